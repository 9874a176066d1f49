import { isSeq, stringify } from "yaml";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { readRules, STUB } from "../../model/rules.js";
import { applyEdits, type Edit } from "../../syntax/text/edits.js";
import { lineEnding, type Source } from "../../syntax/text/source.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import { indentOf } from "../../syntax/yaml/splices.js";
import type { Gaps } from "./gaps.js";

type StubRule = Map<string, string | Map<string, string>>;

/**
 * The descriptions file with a rule of stubs added for each type that has gaps. The new rules come
 * last and have no patterns, so they shadow nothing and apply wherever their type is.
 */
export function withStubs(source: Source, gaps: Gaps): string {
  const rules = new Map<string, StubRule>();
  const add = (type: string, section: string, name: string): void => {
    const rule: StubRule = rules.get(type) ?? new Map([["type", type]]);
    const texts = rule.get(section);
    rules.set(
      type,
      rule.set(section, (texts instanceof Map ? texts : new Map<string, string>()).set(name, STUB)),
    );
  };
  for (const { owner, name } of gaps.properties.keys())
    add(owner.name, "property_descriptions", name);
  for (const { type, value } of gaps.values) add(type.name, "enum_descriptions", value.name);
  if (rules.size === 0) return source.text;

  const text = applyEdits(source.text, [insertion(source, [...rules.values()])]);
  const after = unlessRefused(() => readRules({ ...source, text }));
  if (after?.length === readRules(source).length + rules.size) return text;
  const message =
    "confdoc cannot add stubs to this file safely in its current layout, so it is unchanged.";
  throw new Refusal("unsafe-edit", message, { file: source.file });
}

function insertion(source: Source, rules: readonly StubRule[]): Edit {
  const { text, documents } = parseYaml(source);
  const document = documents.find(({ contents }) => isSeq(contents)) ?? documents[0];
  const list = document?.contents;
  const at = (offset: number, added: string): Edit => {
    return { start: offset, end: offset, text: added.replaceAll("\n", lineEnding(source.text)) };
  };

  if (isSeq(list) && list.flow) {
    const options = {
      collectionStyle: "flow",
      defaultStringType: "QUOTE_DOUBLE",
      lineWidth: 0,
    } as const;
    const items = rules.map(
      (rule) => `\n  ${stringify(rule, options).trim().replace(/\n\s*/g, " ")}`,
    );
    const last = list.items.at(-1);
    return last
      ? at(last.range[1], `,${items.join()}`)
      : at(list.range[0] + 1, `${items.join()}\n`);
  }
  const indent = isSeq(list) ? indentOf(text, list) : "";
  const blocks = rules.map((rule) =>
    stringify([rule], { lineWidth: 0 }).replace(/^(?=.)/gm, indent),
  );
  // The end of the document: a `...` or `---` that follows the rules, else the end of the file.
  const marker = /^(\.\.\.|---)(?=\s|$)/gm;
  marker.lastIndex = isSeq(list) ? list.range[0] : text.length;
  const end = marker.exec(text)?.index ?? text.length;
  const before = text.slice(0, end);
  const gap = before === "" || /\n\r?\n$/.test(before) ? "" : before.endsWith("\n") ? "\n" : "\n\n";
  return at(end, gap + blocks.join("\n"));
}

import { unlessRefused } from "../../../diagnostics/refusal.js";
import { enumValuesOf, type EnumValue } from "../../../model/enum-values.js";
import { removalOf } from "../../../model/history.js";
import { allConstraints, keyFacts } from "../../../model/key-facts.js";
import { describeValue, type SchemaModel } from "../../../model/model.js";
import type { Place } from "../../../model/place.js";
import { factText } from "../../../model/wording/phrase.js";
import { kindsOf } from "../../../schema/normal/json-types.js";
import { visitKeys, type Key } from "../../../stages/annotate/keys.js";
import { scopeOf } from "../../../stages/annotate/scope.js";
import { TOP } from "../../../syntax/text/path.js";
import { summaryOf } from "../../../syntax/text/prose.js";
import { typed } from "../../../syntax/yaml/core-schema.js";
import type { ParsedYaml } from "../../../syntax/yaml/parse.js";
import { inlineYaml } from "../../../syntax/yaml/write.js";
import type { Slugs } from "../../reference/anchors.js";
import { markdown, parseDescription } from "../../reference/description.js";
import { addressOf } from "../shared/addresses.js";
import { breakable, html } from "../shared/html.js";
import { cursorAt } from "./cursor.js";
import type { Completions, Help } from "./protocol.js";

/** Hover help and completions for the editor. */

interface FoundKey {
  readonly place: Place;
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

/** Help for the key at an offset. Unless `exact`, anywhere on the key's line will do. */
export function helpAt(
  format: SchemaModel,
  slugs: Slugs,
  text: string,
  parse: () => ParsedYaml,
  offset: number,
  exact: boolean,
): Help | undefined {
  const model = modelAt(format, text, offset);
  let found: FoundKey | undefined;
  const visit = ({ place, name, range: [from, to] }: Key): void => {
    if (from <= offset && offset <= to) found = { place, name, from, to };
  };
  unlessRefused(() => visitKeys(parse(), format, visit, scopeOf(parse(), format)));
  const cursor = found ? undefined : cursorAt(text, offset, model.top);
  if (cursor?.key && (!exact || (cursor.key.from <= offset && offset <= cursor.key.to)))
    found = { ...cursor.key, place: cursor.place };
  if (!found) return undefined;

  const { place, name, from, to } = found;
  const removal = removalOf(model, place, name);
  const description = removal
    ? `**Removed.** ${removal.text}`
    : [place.describe(name)?.text ?? "", place.behaviorOf(name)].join("\n\n");
  const facts = removal ? undefined : keyFacts(model, place, name);
  const target = place.shape.properties.get(name) ?? place.key(name).shape.types[0];
  if (!facts && description.trim() === "") return undefined;
  const prose = markdown.renderer.render(
    parseDescription(description, () => undefined),
    markdown.options,
    {},
  );
  const lines = [
    facts?.required && "Required",
    facts?.default !== undefined && `Default: ${facts.default}`,
    ...(facts ? [...facts.conditions, ...allConstraints(facts)] : []).map(factText),
  ].filter(Boolean);
  const { markup } = html`<div class="signature">
      <b>${breakable(name)}</b> <span class="form">${facts?.type}</span>
    </div>
    <div class="prose">${{ markup: prose }}</div>
    ${lines.length > 0 && html`<p class="aside">${lines.join(" · ")}</p>`}
    ${target && slugs.of(target) && html`<p><a href="${addressOf(slugs, target)}" target="_blank">Open the entry for ${breakable(name)}</a></p>`}`;
  return { from, to, markup };
}

export function completionsAt(
  format: SchemaModel,
  text: string,
  offset: number,
): Completions | undefined {
  const model = modelAt(format, text, offset);
  const cursor = cursorAt(text, offset, model.top);
  if (!cursor || cursor.isInComment) return undefined;
  const { place, key, from, siblings } = cursor;
  const about = (description: string | undefined): string | undefined =>
    description && summaryOf(description).replaceAll("`", "");
  const values = (listed: readonly EnumValue[]): Completions["options"] =>
    listed.map((each) => ({
      label: inlineYaml(each.value),
      info: about(describeValue(model, each)),
    }));

  const naming = key && place.path === TOP ? valuesNamingKinds(format, key.name) : [];
  if (cursor.isInValue && naming.length > 0) return valueCompletions(text, from, naming);
  if (key && cursor.isInValue) {
    const { shape } = cursor.isInBrackets ? place.key(key.name).item() : place.key(key.name);
    const listed =
      cursor.isInBrackets || shape.holds("array")
        ? shape.declarations.flatMap(enumValuesOf)
        : (keyFacts(model, place, key.name)?.values ?? []);
    const takesBoolean = shape.declarations.some(
      (schema) => kindsOf(schema).includes("boolean") && !kindsOf(schema).includes("array"),
    );
    const options =
      listed.length > 0
        ? values(listed)
        : takesBoolean
          ? [{ label: "true" }, { label: "false" }]
          : values(shape.declarations.flatMap(enumValuesOf));
    return valueCompletions(text, from, [
      ...new Map(options.map((each) => [each.label, each])).values(),
    ]);
  }

  // Under a key that takes a list, what is typed begins an item.
  const needsDash =
    place.shape.properties.size === 0 && place.shape.holds("array") && siblings.size === 0;
  const holder = needsDash ? place.item() : place;
  const dash = needsDash ? "- " : "";
  const keys = [...holder.shape.properties.keys()]
    .filter((name) => !siblings.has(name))
    .map((name) => {
      const facts = keyFacts(model, holder, name);
      const takesBlock =
        holder.key(name).shape.properties.size + holder.key(name).item().shape.properties.size > 0;
      return {
        label: name,
        apply: dash + inlineYaml(name) + (key ? "" : takesBlock ? ":" : ": "),
        detail: facts?.deprecated ? "deprecated" : facts?.required ? "required" : undefined,
        info: about(holder.describe(name)?.text),
        boost: facts?.deprecated ? -1 : Number(facts?.required),
      };
    });
  const items =
    key || !holder.path.endsWith("[]")
      ? []
      : values(holder.shape.declarations.flatMap(enumValuesOf));
  return {
    from,
    to: key?.to,
    options: [...keys, ...items.map((each) => ({ ...each, apply: dash + each.label }))],
  };
}

/** The model of the kind and version that the document around an offset names. It need not be valid YAML yet. */
function modelAt(format: SchemaModel, text: string, offset: number): SchemaModel {
  if (!format.kinds) return format;
  const marker = /^---(?=\s|$)/m;
  const [before, after] = [text.slice(0, offset).split(marker), text.slice(offset).split(marker)];
  const document = (before.at(-1) ?? "") + (after[0] ?? "");
  const valueOf = (key: string): string | undefined =>
    new RegExp(`^${key}: +["']?([^\\s"']+)`, "m").exec(document)?.[1];
  const { model } = format.kinds.choose(valueOf);
  return model ?? { ...format, top: format.top.at(TOP, format.shapes.of([])) };
}

function valuesNamingKinds({ kinds }: SchemaModel, key: string): Completions["options"] {
  const values = (kinds?.all ?? []).flatMap(({ sample }) => sample.base[key] ?? []);
  return [...new Set(values.map(inlineYaml))].map((label) => ({ label }));
}

/** Makes each value replace the word at `from`, inside any quotes and with a space after `:`. */
function valueCompletions(
  text: string,
  from: number,
  options: Completions["options"],
): Completions {
  const [whole = "", quote = "", closing = ""] =
    /^(["']?)[^\s,\]"']*(\1)?/.exec(text.slice(from)) ?? [];
  if (quote === "") {
    const gap = text[from - 1] === ":" ? " " : "";
    const spaced = options.map((each) => ({ ...each, apply: gap + each.label }));
    return { from, to: from + whole.length, options: spaced };
  }
  const strings = options.flatMap((each) => {
    const value = each.label.replace(/^"(.*)"$/, "$1");
    const isString = value !== each.label || typeof typed(value, "1.2") === "string";
    // One that needs an escape, or is no scalar, is offered only outside quotes.
    if (!isString || /["'\\]|^[[{]/.test(value)) return [];
    return { ...each, label: value, apply: closing ? value : value + quote };
  });
  return { from: from + 1, to: from + whole.length - closing.length, options: strings };
}

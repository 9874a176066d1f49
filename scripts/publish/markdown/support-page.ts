import {
  byTypeName,
  membersOf,
  supportOf,
  type Language,
} from "../../stages/languages/language.js";
import { listedTypes } from "../../stages/languages/mismatches.js";
import type { SchemaModel } from "../../model/model.js";
import type { Type } from "../../model/types.js";
import { slugsOf } from "../reference/slugs.js";
import { NOTICE_START } from "./notices.js";
import { anchor, blocks, code, escape, link } from "./syntax.js";

/** The OpenTelemetry website parses this page, so keep its headings, version lines and rows. */
export function supportPage(model: SchemaModel, languages: readonly Language[]): string {
  const slugs = slugsOf(languages.map(({ name }) => name));
  const slugOf = ({ name }: Language): string => slugs.get(name) ?? "";
  const sections = languages.map((language) => {
    const inline = language.entries.flatMap(({ name }) => model.types.byName.get(name) ?? []);
    const types = [...new Set([...listedTypes(model), ...inline])].sort((a, b) =>
      byTypeName(a.name, b.name),
    );
    return blocks(
      `## ${escape(language.name)} ${anchor(slugOf(language))}`,
      `Latest supported file format: ${code(language.latestFormat.name)}`,
      [
        "| Type | Status | Notes | Support Status Details |",
        "|---|---|---|---|",
        ...types.map((type) => row(language, type)),
      ].join("\n"),
    );
  });
  return `${blocks(
    `${NOTICE_START} from the language files. Do not edit: change those, and run "confdoc docs". -->`,
    `# Language Support Status ${anchor("language-support-status")}`,
    "What each language's SDK does with each type of the format, and with each of its properties and values.",
    languages.map((each) => `* ${link(escape(each.name), `#${slugOf(each)}`)}`).join("\n"),
    sections,
  )}\n`;
}

function row(language: Language, type: Type): string {
  const { status, notes = "" } = supportOf(language, type);
  const members = membersOf(type).names.map(
    (name) => `* ${code(name)}: ${supportOf(language, type, name).status}<br>`,
  );
  // Notes are Markdown already. Only an HTML tag could break out of the cell.
  const text = notes.replace(
    /(`+).*?\1|<br ?\/?>|(<)(?=[a-z/!?])(?!https?:)/gi,
    (all, _, tag?: string) => (tag ? "&lt;" : all),
  );
  const cells = [code(type.name), status, text.replace(/\r\n?|\n/g, "<br>"), members.join("")];
  return `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
}

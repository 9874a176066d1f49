import { allConstraints } from "../../model/key-facts.js";
import { rootModels } from "../../model/kinds.js";
import type { Model } from "../../model/model.js";
import { grouped } from "../../syntax/text/grouped.js";
import type { LinkDefinitions } from "../reference/description.js";
import type { Row } from "../reference/table-row.js";
import { rowsOf } from "../reference/table.js";
import { describe, describeInCell, describeInline, relativeLink } from "./description.js";
import { factMarkdown } from "./facts.js";
import { DEFAULTS_NOTICE, FOOTER, SINGLE_NOTICE, TABLE_NOTICE } from "./notices.js";
import { blocks, code, escape, table } from "./syntax.js";

/**
 * The reference as a table of keys: a folder's only page, a file of its own, or a part of one.
 * `links` are the link definitions of the file that it becomes a part of.
 */
export function tablePage(
  model: Model,
  title: string,
  as: "folder" | "file" | "part",
  links: LinkDefinitions = {},
): string {
  const sections = grouped(
    rootModels(model).flatMap((own) =>
      rowsOf(own).map((row) => [own === model ? row.section : own.types?.root.name, row] as const),
    ),
  );
  const named = [...sections].sort(([a], [b]) => Number(a === undefined) - Number(b === undefined));
  const tables = named.flatMap(([section, rows]) => [
    sections.size > 1 || section !== undefined
      ? `${as === "part" ? "###" : "##"} ${describeInline(section ?? "Other values", links)}`
      : "",
    describe(model.defaults?.sectionTexts.get(section ?? "") ?? "", relativeLink, links),
    table(
      ["Key", "Type", "Default", "Description"],
      rows.map((row) => cellsOf(row, links)),
    ),
  ]);
  const notice = as === "folder" ? TABLE_NOTICE : model.defaults ? DEFAULTS_NOTICE : SINGLE_NOTICE;
  return `${blocks(notice, as !== "part" && `# ${escape(title)} reference`, tables, FOOTER)}\n`;
}

/** Whether a generated part is a table of keys. The other form has an anchor for each type. */
export function isTable(part: string): boolean {
  return !/^(- |#+ )?<a id="/m.test(part);
}

const shown = (path: string): string => code(path.replace(/^\.(?=.)/, ""));

/** Without spaces a long list or mapping cannot wrap, and pushes the descriptions out of view. */
function breakable(value: string): string {
  if (value.length <= 80) return value;
  return value.replace(/"(?:\\.|[^"\\])*"|,/g, (found) => (found === "," ? ", " : found));
}

/** A chart's comments often have no full stop. */
function inARow(texts: readonly string[]): string {
  return texts
    .map((text, index) =>
      index < texts.length - 1 && !/[.!?:]\**$/.test(text) ? `${text}.` : text,
    )
    .join(" ");
}

/** `ro` is no word of "from". */
function hasWord(text: string, word: string): boolean {
  const pieces = text.split(word);
  return pieces
    .slice(1)
    .some((after, i) => !/[\p{L}\p{N}_]$/u.test(pieces[i] ?? "") && !/^[\p{L}\p{N}_]/u.test(after));
}

function cellsOf(row: Row, links: LinkDefinitions): string[] {
  const { path, type, description = "", defaultText, values, facts, sameAs, mustBeGiven } = row;
  const isListed = values.every((value) => hasWord(description, value));
  const sentences = [
    facts?.deprecated && "**Deprecated.**",
    facts?.experimental && "**Experimental.**",
    mustBeGiven && "**Required.**",
    (row.isInline ? describeInline : describeInCell)(description, links),
    !isListed && `${facts?.isOpen ? "For instance" : "Values"}: ${values.map(code).join(", ")}.`,
    ...(facts ? [...allConstraints(facts, type), ...facts.conditions] : []).map(
      (each) => `${factMarkdown(each, ({ name }) => escape(name))}.`,
    ),
    sameAs !== undefined && `Its keys are those of ${shown(sameAs)}.`,
  ];
  const fallback =
    defaultText === undefined
      ? row.default && code(breakable(row.default))
      : describeInline(defaultText, links);
  return [
    shown(path),
    escape(type),
    fallback ?? "",
    inARow(sentences.filter((each) => typeof each === "string" && each !== "") as string[]),
  ];
}

import { severalKinds } from "../../model/kinds.js";
import { summaryOf } from "../../syntax/text/prose.js";
import { typeLink } from "./entry.js";
import { phraseMarkdown } from "./facts.js";
import type { Page } from "./page.js";
import { table } from "./syntax.js";

/** A row for each of several kinds. Empty for any other format. */
export function kindTable(page: Page): string {
  const kinds = severalKinds(page.reference.model);
  const labels = [...new Set(kinds.flatMap(({ facts }) => facts.map(({ label }) => label)))];
  const rows = kinds.map(({ facts, model: { types } }) => [
    typeLink(page, types.root),
    ...labels.map((label) =>
      phraseMarkdown(facts.find((each) => each.label === label)?.phrase ?? [], () => ""),
    ),
    page.describe(summaryOf(page.reference.entry(types.root).description ?? "")),
  ]);
  return rows.length > 0 ? table(["Kind", ...labels, "About"], rows) : "";
}

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { parse } from "yaml";
import { copyOf } from "../harness/command.js";
import { render, textOf } from "../harness/markdown.js";
import { foldersIn, inCorpus } from "./corpus.js";

/** The rows of a page's tables of values, as a reader sees them, by key. */
function rowsIn(page) {
  const rows = new Map();
  for (const [table] of render(page).matchAll(/<table>[^]*?<\/table>/g)) {
    const [header, ...body] = [...table.matchAll(/<tr>[^]*?<\/tr>/g)].map(([row]) =>
      [...row.matchAll(/<t[hd]\b[^>]*>(.*)<\/t[hd]>/g)].map(([, cell]) =>
        textOf(cell.replace(/<br ?\/?>/g, " "))
          .replace(/\s+/g, " ")
          .trim(),
      ),
    );
    const fallback = header.findIndex((name) => /^(Default|Value)$/.test(name));
    const text = header.indexOf("Description");
    if (fallback < 0 || text < 0) continue;
    // Each tool has its own way to write a key with a dot.
    for (const cells of body)
      rows.set(cells[0].replace(/["\\]/g, ""), { default: cells[fallback], text: cells[text] });
  }
  return rows;
}

/** helm-docs writes JSON with sorted keys and `nil`, and Bitnami's generator quotes no string. */
function isSameDefault(ours, theirs) {
  if (ours === theirs) return true;
  try {
    const value = parse(ours);
    return value === theirs || isDeepStrictEqual(value, theirs === "nil" ? null : parse(theirs));
  } catch {
    return false;
  }
}

/** With a schema, our cell also says what the schema asks of the value. */
function isSameText(ours, theirs, hasSchema) {
  const FACTS = /^\.? ?((Values|Range|Items): .*)?$/;
  const own = ours.replace(/^Required\. /, "");
  return hasSchema
    ? own.startsWith(theirs) && FACTS.test(own.slice(theirs.length))
    : ours === theirs;
}

const isIn = (values, key) =>
  key
    .split(/[.[\]]+/)
    .filter(Boolean)
    .reduce((value, step) => value?.[step], values) !== undefined;

test("the charts' tables have the rows, defaults and texts that their READMEs publish", (t) => {
  const total = { charts: 0, published: 0, differing: [], extra: [], ofSchema: 0 };
  for (const path of [...foldersIn("charts"), inCorpus("projects/external-dns-chart")]) {
    const readme = readFileSync(join(path, "README.md"), "utf8");
    const theirs = rowsIn(readme);
    if (theirs.size === 0) continue;

    const chart = copyOf(path, ["."]);
    chart.write("README.md", `${readme}\n\n<!-- confdoc:start -->\n<!-- confdoc:end -->\n`);
    assert.equal(chart.run(["docs", "--table", "--inject", "README.md"]).status, 0);
    const ours = rowsIn(chart.read("README.md").slice(readme.length));
    const hasSchema = existsSync(join(path, "values.schema.json"));
    const values = parse(chart.read("values.yaml"));

    total.charts++;
    total.published += theirs.size;
    for (const [key, row] of theirs) {
      const own = ours.get(key);
      if (
        !own ||
        !isSameDefault(own.default, row.default) ||
        !isSameText(own.text, row.text, hasSchema)
      )
        total.differing.push(`${basename(path)} ${key}: ${JSON.stringify([row, own])}`);
    }
    for (const key of [...ours.keys()].filter((each) => !theirs.has(each))) {
      // A key that only the schema knows keeps its row.
      if (hasSchema && !isIn(values, key)) total.ofSchema++;
      else total.extra.push(`${basename(path)} ${key}`);
    }
  }

  const { charts, published, differing, extra, ofSchema } = total;
  t.diagnostic(
    `${published} rows of ${charts} charts: ${differing.length} missing or different, ${extra.length} extra, and ${ofSchema} for keys that only a schema knows`,
  );
  for (const each of [...differing, ...extra]) t.diagnostic(each);
  assert.ok(charts >= 4, "charts with a published table");
  assert.ok(differing.length <= published / 100, "rows that are missing or different");
  assert.ok(extra.length <= published / 100, "extra rows");
});

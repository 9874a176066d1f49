import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { attempt } from "../../scripts/diagnostics/refusal.js";
import { compileProject } from "../../scripts/system/jobs/compile.js";
import { projectOf } from "../harness/model.js";
import { validated } from "../harness/validation.js";
import { foldersIn } from "./corpus.js";

/** The manual's two choices: formats are asserted, and keywords beside `$ref` apply. */
const CHOSEN = /^format\.json|ref overrides any sibling|\$ref prevents a sibling \$id/;

function verdictOf(schema, data, formats) {
  const judge = () => {
    const project = projectOf({
      "schema.json": JSON.stringify(schema),
      "confdoc.yaml": { formats, substitution: false },
    });
    const { verdict, diagnostics } = validated(project, JSON.stringify(data));
    const isTold = diagnostics.some(({ code }) => /unchecked|unresolved-ref/.test(code));
    return { verdict, isTold };
  };
  return attempt(judge, () => undefined) ?? { verdict: "refused", isTold: true };
}

for (const folder of foldersIn("json-schema-test-suite")) {
  test(`${basename(folder)}: no verdict is wrong in silence`, (t) => {
    const tally = { right: 0, told: 0, chosen: 0 };
    const wrong = [];
    for (const file of readdirSync(folder).filter((name) => name.endsWith(".json"))) {
      for (const { description, schema, tests } of JSON.parse(
        readFileSync(join(folder, file), "utf8"),
      )) {
        for (const each of tests) {
          const name = `${file}: ${description}: ${each.description}`;
          const expected = each.valid ? "valid" : "invalid";
          const { verdict, isTold } = verdictOf(schema, each.data, true);
          if (isTold) {
            // Only what the suite keeps on a server of its own may go unjudged.
            assert.match(JSON.stringify(schema), /localhost:1234/, name);
            tally.told++;
          } else if (verdict === expected) tally.right++;
          else if (CHOSEN.test(name)) tally.chosen++;
          else wrong.push(name);
          if (!isTold) {
            const compiled = JSON.parse(
              compileProject(projectOf({ "schema.json": JSON.stringify(schema) })),
            );
            assert.equal(
              verdictOf(compiled, each.data, true).verdict,
              verdict,
              `compiled: ${name}`,
            );
          }
          if (file === "format.json")
            assert.equal(verdictOf(schema, each.data, false).verdict, expected, name);
        }
      }
    }
    t.diagnostic(JSON.stringify(tally));
    assert.deepEqual(wrong, []);
  });
}

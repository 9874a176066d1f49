import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { compat } from "../../scripts/stages/compat/compat.js";
import { modelOf } from "../harness/model.js";
import { compileWithAjv } from "./ajv.js";
import { foldersIn } from "./corpus.js";

/** The pairs named `harmless-` leave every file valid (model-labelled). Most of the others do not. */
const pairs = foldersIn("schema-history").map((folder) => {
  const texts = ["old.json", "new.json"].map((name) => readFileSync(join(folder, name), "utf8"));
  return {
    name: basename(folder),
    isHarmless: basename(folder).startsWith("harmless-"),
    releases: texts.map((text) => ({ model: modelOf(text) })),
    validators: texts.map((text) => compileWithAjv(JSON.parse(text))),
  };
});

const breaksOf = ({ releases }, policy) =>
  compat(...releases, policy).filter(({ severity }) => severity === "error");

for (const pair of pairs.filter(({ isHarmless }) => isHarmless)) {
  test(`${pair.name} passes under files`, () => assert.deepEqual(breaksOf(pair, "files"), []));
}

for (const policy of ["strict", "files"]) {
  test(`under ${policy}, most breaks have an example, and ajv agrees with each`, (t) => {
    const shares = pairs.flatMap((pair) => {
      const breaks = breaksOf(pair, policy);
      const shown = breaks.filter((each) => "example" in each);
      for (const { example, message } of shown) {
        const text = JSON.stringify(example);
        const verdicts = pair.validators.map((validate) => validate(example));
        assert.deepEqual(verdicts, [true, false], `${pair.name}: ${message} ${text}`);
        assert.ok(text.length <= 2000);
      }
      return pair.isHarmless ? [] : [shown.length / (breaks.length || 1)];
    });
    const proved = shares.filter((share) => share > 0).length;
    const mean = shares.reduce((sum, share) => sum + share) / shares.length;
    t.diagnostic(
      `${proved} of ${shares.length} pairs have one, for ${mean.toFixed(2)} of their breaks`,
    );
    assert.ok(proved >= 0.85 * shares.length && mean >= 0.6);
  });
}

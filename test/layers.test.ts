import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { Linter } from "eslint";
import { layers } from "../eslint/layers.js";
import { ROOT } from "./harness/command.js";

const ORDER = { "": [["text"], ["compat"]], compat: [["normal"], ["word"]] };

for (const [file, target, expected] of [
  ["compat/word/new.ts", "../normal/form.js", /^$/],
  ["compat/normal/new.ts", "../word/terms.js", /point back/],
  ["text/new.ts", "../compat/policy.js", /point back/],
  ["compat/other/new.ts", "../normal/form.js", /its row/],
  ["compat/normal/form.ts", "./choices.js", /circle/],
]) {
  test(`ESLint on ${file}, if it imports ${target}`, () => {
    const config = {
      files: ["**/*.ts"],
      plugins: { local: { rules: { layers } } },
      rules: { "local/layers": ["error", ORDER] },
    };
    const found = new Linter({ cwd: ROOT }).verify(
      `import "${target}";`,
      config,
      join(ROOT, "scripts", file),
    );
    assert.match(found.map(({ message }) => message).join(), expected);
  });
}

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { ESLint, Linter } from "eslint";
import { layers } from "../eslint/layers.js";
import { ROOT } from "./harness/command.js";

const ORDER = { "": [["syntax"], ["schema"]], schema: [["read"], ["normal"]] };

for (const [file, target, expected] of [
  ["schema/normal/new.ts", "../read/schema.js", /^$/],
  ["schema/read/new.ts", "../normal/form.js", /point back/],
  ["syntax/new.ts", "../schema/read/schema.js", /point back/],
  ["schema/other/new.ts", "../normal/form.js", /its row/],
  ["schema/normal/form.ts", "./unions.js", /circle/],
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

for (const [file, code, isAllowed] of [
  ["system/jobs/lint.ts", 'import "../../ecosystems/ecosystems.js";', false],
  ["commands/run.ts", 'await import("../ecosystems/helm/helm.js");', false],
  ["system/project/project.ts", 'import "../../ecosystems/helm/helm.js";', false],
  ["system/project/project.ts", 'import "../../ecosystems/ecosystems.js";', true],
  ["playground/worker.ts", 'import "../ecosystems/ecosystems.js";', true],
]) {
  test(`ESLint ${isAllowed ? "allows" : "refuses"} ${code} in ${file}`, async () => {
    const { rules } = await new ESLint({ cwd: ROOT }).calculateConfigForFile(`scripts/${file}`);
    const rule = "no-restricted-syntax";
    const found = new Linter().verify(code, { rules: { [rule]: rules[rule] } });
    assert.deepEqual(
      found.map(({ ruleId }) => ruleId),
      isAllowed ? [] : [rule],
    );
  });
}

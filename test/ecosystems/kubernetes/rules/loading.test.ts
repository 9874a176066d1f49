import assert from "node:assert/strict";
import { test } from "node:test";
import { folder } from "../../../harness/command.js";
import { buildSite, faultsIn, filesIn } from "../../../publish/site/built-site.js";
import { definition, KILN, object, version } from "../fixtures.js";

const pump = (rule) => {
  const flow = { type: "integer", "x-kubernetes-validations": [{ rule, message: "Too slow." }] };
  return definition("Pump", [version("v1", object({ flow }))]);
};
const projectOf = (schema) => folder({ "confdoc.yaml": { schema: "a.yaml" }, "a.yaml": schema });

for (const [name, schema, scripts] of [
  ["a plain schema", "properties: {a: {}}", ["core"]],
  ["a definition without rules", KILN, ["kinds"]],
  ["a definition whose rules are for updates", pump("self >= oldSelf"), ["kinds"]],
  ["a definition with rules", pump("self > 1"), ["kinds", "rules"]],
]) {
  test(`the site of ${name} has only the code that it can use`, () => {
    const files = filesIn(buildSite(projectOf(schema).path));
    const has = (script) => files.has(`assets/playground-${script}.js`);
    assert.deepEqual(["core", "kinds", "rules"].filter(has), scripts);
    const withEngine = [...files.keys()].filter((each) => files.get(each).includes("cel.expr."));
    assert.deepEqual(withEngine, has("rules") ? ["assets/playground-rules.js"] : []);
    assert.deepEqual(faultsIn(files), []);
  });
}

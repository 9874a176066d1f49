import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { folder, ROOT } from "../../../harness/command.js";
import { buildSite, faultsIn, filesIn } from "../../../publish/site/built-site.js";
import { definition, KILN, object, resource, version } from "../fixtures.js";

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

const files = projectOf(pump("self > 1"));
const [SLOW, IDLE] = [resource("Pump", "spec: {flow: 0}"), resource("Pump", "spec: {}")];
const IS_LOADED = 'Object.keys(require.cache).some((name) => name.endsWith("rule-engine.cjs"))';

test("the command loads the engine only when a rule is reached", () => {
  files.write("probe.cjs", `process.on("exit", () => console.log(${IS_LOADED}));`);
  const run = (input) =>
    files.run(["validate", "-"], { input, node: ["-r", "./probe.cjs"] }).stdout;
  assert.match(run(IDLE), /false\n$/);
  assert.match(run(SLOW), /error: "flow" fails a rule: Too slow\.[^]*true\n$/);
});

test("so does the library, without a promise", () => {
  const library = pathToFileURL(join(ROOT, "dist/lib/index.js")).href;
  const script = `import(${JSON.stringify(library)}).then(({ openProject, validate }) => {
    for (const text of ${JSON.stringify([IDLE, SLOW])})
      console.log(validate(text, { project: openProject() }).diagnostics.length, ${IS_LOADED});
  })`;
  const { stdout } = spawnSync(process.execPath, ["-e", script], { cwd: files.path, env: {} });
  assert.equal(String(stdout), "0 false\n1 true\n");
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { compileProject } from "../../scripts/system/jobs/compile.js";
import { projectOf } from "../harness/model.js";

const CHART = { "Chart.yaml": "name: a\n", "values.yaml": "port: 80\n" };
const CONVENTIONS = { conventions: "opentelemetry" };
const SCHEMA = { properties: { port: {} } };

for (const [title, files, expected] of [
  ["a plain project", { "values.yaml": "port: 80\n" }, [false, false, false]],
  ["a chart", CHART, [true, false, false]],
  ["a project with the conventions", { "confdoc.yaml": CONVENTIONS }, [false, true, true]],
  ["a chart with the conventions", { ...CHART, "confdoc.yaml": CONVENTIONS }, [true, true, true]],
  [
    "a schema under OpenTelemetry's name",
    {
      "confdoc.yaml": { schema: "opentelemetry_configuration.yaml" },
      "opentelemetry_configuration.yaml": SCHEMA,
    },
    [false, true, false],
  ],
]) {
  test(`the ecosystem of ${title}`, () => {
    const project = projectOf({ "schema.json": SCHEMA, ...files });
    const hasDefaults = project.model.defaults !== undefined;
    const isNamed = project.model.types.root.name === "OpenTelemetryConfiguration";
    const hasLayout = "$defs" in JSON.parse(compileProject(project));
    assert.deepEqual([hasDefaults, isNamed, hasLayout], expected);
  });
}

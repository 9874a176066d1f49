import assert from "node:assert/strict";
import { test } from "node:test";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { explain } from "../../../scripts/stages/explain/explain.js";
import { compileProject } from "../../../scripts/system/jobs/compile.js";
import { lintProject } from "../../../scripts/system/jobs/lint.js";
import { folder } from "../../harness/command.js";
import { annotated, projectOf } from "../../harness/model.js";
import { edited, FILES } from "./format.js";

const findings = (project) =>
  lintProject(project, project.model)
    .filter(({ code }) => code !== "stale-language-file")
    .map(({ file, line, severity, message }) => `${file}:${line} ${severity} ${message}`);

test("the format keeps every convention", () =>
  assert.deepEqual(lintProject(edited(), edited().model), []));

for (const [number, part, from, to, expected, more] of [
  [1, "root", "    description: The oven.\n", "", /root.yaml:3 error .*oven needs a description/],
  [
    1,
    "idle",
    "    maxProperties: 1",
    "    properties: { a: { defaultBehavior: x } }",
    /idle.yaml:4 error .*needs a description/,
  ],
  [2, "parts", "      low: Gentle.\n", "", /parts.yaml:3 error .*"low" needs a description/],
  [
    2,
    "parts",
    "Gentle.",
    "Gentle.\n      off: Cold.",
    /parts.yaml:6 error "off" has a description/,
  ],
  [3, "oven.y", "minProperties: 1", "minProperties: 0", /oven.yaml:2 error .*minProperties: 1/],
  [4, "root", 'type: [integer, "null"]', "items: { type: object }", /root.yaml:7 error .*inline/],
  [
    5,
    "root",
    "    defaultBehavior: 1 is used\n",
    "",
    /root.yaml:6 error .*needs a defaultBehavior/,
  ],
  [
    5,
    "root",
    "The oven.",
    "The oven.\n    defaultBehavior: x",
    /root.yaml:6 error .*no defaultBehavior/,
  ],
  [5, "root", "The oven.", "The oven.\n    nullBehavior: x", /root.yaml:6 error .*no nullBehavior/],
  [
    5,
    "parts",
    "        nullBehavior: all are lit\n",
    "",
    /parts.yaml:11 error .*needs a nullBehavior/,
  ],
  [6, "root", "tray/development", "tray/gamma", /root.yaml:6 error The name/],
  [6, "parts", /low/g, "very-low", /parts.yaml:3 error The value/],
  [7, "idle", "ExperimentalIdle", "Idle_type", /idle.yaml:2 error The type name/],
  [
    7,
    "idle",
    "ExperimentalIdle",
    "Heat",
    /idle.yaml:2 error Heat is defined already, at schema\/parts.yaml:2/,
  ],
  [
    7,
    "parts",
    "    enum:",
    "    properties: { a: { description: A., defaultBehavior: x } }\n    enum:",
    /parts.yaml:2 error .*both/,
  ],
  [8, "root", "minimum", "minimun", /root.yaml:8 error .*Did you mean "minimum"/],
  [9, "snippets", "    # SNIPPET_START\n", "", /two.yaml:1 error .*SNIPPET_START/],
  [
    9,
    "snippets",
    "oven:\n",
    "oven:\n  # SNIPPET_START\n",
    /two.yaml:3 error The snippet is not a valid GasOven/,
  ],
  [9, "snippets", "oven:", "heat: mild\noven:", /two.yaml:1 error "heat" must be/],
  [
    9,
    undefined,
    "",
    "",
    /Stove_a.yaml:1 error .*must be named/,
    { "snippets/Stove_a.yaml": FILES["snippets/GasOven_two.yaml"] },
  ],
]) {
  test(`convention ${number}: ${expected.source}`, () => {
    const [first] = findings(edited(part, from, to, more));
    assert.match(first ?? "", expected);
  });
}

test("without the conventions, a snippet that is not of its type is a warning", () => {
  const project = projectOf({
    "schema.json": {
      properties: { a: { $ref: "#/$defs/A", description: "A." } },
      $defs: { A: { type: "array" } },
    },
    "snippets/A_one.yaml": "# SNIPPET_START\na: []\n",
  });
  assert.match(
    findings(project).join(),
    /^snippets\/A_one.yaml:2 warning The snippet is not a valid A/,
  );
});

test("the compiled schema has that repository's layout and sentences", () => {
  const text = compileProject(edited("root", "1 is used", "1 is used\n    nullBehavior: none is"));
  const { properties, $defs, ...top } = JSON.parse(text);
  assert.match(
    text,
    /^\{\n {2}"\$schema": .*2020-12.*\n {2}"title": "OpenTelemetryConfiguration",\n[^]*\}$/,
  );
  assert.deepEqual(Object.keys(top), ["$schema", "title", "type", "required"]);
  assert.deepEqual(Object.keys($defs), ["ExperimentalIdle", "GasOven", "Heat", "Oven"]);
  assert.deepEqual(
    [...Object.values(properties), $defs.GasOven.properties.jets].map(
      ({ description }) => description,
    ),
    [
      "The oven.\nProperty is required and must be non-null.\n",
      "Trays to fill.\nIf omitted, 1 is used. If present and null, none is.\n",
      "How hot.\nValues include:\n* high: Fierce.\n* low: Gentle.\nIf omitted, ignore.\n",
      "Jets to light.\nProperty must be present, but if null all are lit.\n",
    ],
  );
  assert.doesNotMatch(text, /Behavior|enumDescriptions|isSdk|\.yaml/);
});

test("the four keywords reach comments and explain", () => {
  const { model } = edited();
  assert.equal(
    annotated("tray/development: 1\nheat: low\n", model),
    "# :: Trays to fill.\n# :: If omitted or null, 1 is used.\ntray/development: 1\n# :: How hot.\nheat: low\n",
  );
  assert.match(annotated("heat: low\n", model, { detail: "full" }), /# :: \* high: Fierce/);
  assert.equal(explain(model, ".oven.gas.jets").result.behavior, "If null, all are lit.");
  assert.deepEqual(
    ["Oven", "ExperimentalIdle"].map((type) => explain(model, type).result.extensionPoint),
    [true, false],
  );
});

const compiled = projectOf({ "schema.json": compileProject(edited()) });
for (const [title, before, after, ...expected] of [
  ["the move to the source", compiled, edited()],
  ["the move back", edited(), compiled],
  [
    "another default",
    edited(),
    edited("parts", "all are lit", "none is lit"),
    /^warning behavior-change GasOven.jets.*"none is lit"/,
  ],
  [
    "one that is exempt",
    edited(),
    edited("root", "1 is used", "2 is used"),
    /^info experimental-change .*judge\.$/,
  ],
  [
    "a plugin that is none any more",
    edited(),
    edited("oven.y", "Plugin: true", "Plugin: false"),
    /^error breaking-change Oven .*isSdkExtensionPlugin/,
  ],
  [
    "a deprecated type",
    edited(),
    edited("parts", "  Heat:", "  Heat:\n    deprecated: true"),
    /^info deprecation Heat /,
  ],
  [
    "an experimental break",
    edited(),
    edited("root", "minimum: 0", "minimum: 1"),
    /^info experimental-change .*would be breaking/,
  ],
  [
    "another enum",
    edited(),
    edited("root", "parts.yaml#/$defs/Heat", "more.yaml#/$defs/Fire", {
      "schema/more.yaml": "$defs: { Fire: { enum: [low] } }",
    }),
    /"high" is removed. The type is now Fire, in place of Heat/,
  ],
  [
    "another type",
    edited(),
    edited("root", "parts.yaml#/$defs/Heat", "idle.yaml#/$defs/ExperimentalIdle"),
    /^error .*from Heat \(string\) to ExperimentalIdle \(mapping\)/,
  ],
]) {
  test(`compat: ${title}`, () => {
    const lines = compat(before, after).map(
      ({ severity, code, message }) => `${severity} ${code} ${message}`,
    );
    assert.equal(lines.length, expected.length, lines.join("\n"));
    expected.forEach((pattern, index) => assert.match(lines[index], pattern));
  });
}

test("check holds the compiled schema, the page and the language files, and its remedy mends them", () => {
  const files = folder({ ...FILES, "root.json": "{}", "support.md": "# Written by a script\n" });
  files.edit("schema/idle.yaml", "Idle", "Spare");
  const { status, stdout } = files.run(["check"]);
  assert.deepEqual(
    [status, ...new Set(stdout.match(/(?<=\[)[\w-]+(?=\]$)/gm))],
    [1, "stale-language-file", "stale-schema", "stale-page"],
  );
  assert.match(stdout, /confdoc lint --fix; confdoc compile; confdoc docs\n$/);
  for (const command of [["lint", "--fix"], ["compile"], ["docs"]])
    assert.equal(files.run(command).status, 0);
  assert.equal(files.run(["check"]).stdout, "No drift.\n");
  for (const source of ["schema/parts.yaml", "confdoc.yaml"]) {
    assert.deepEqual(
      [files.run(["compile", "--out", source]).status, files.read(source)],
      [2, FILES[source]],
    );
  }
});

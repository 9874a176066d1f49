import assert from "node:assert/strict";
import { test } from "node:test";
import { explain } from "../../../scripts/stages/explain/explain.js";
import { mend } from "../../../scripts/stages/languages/mend.js";
import { mismatches } from "../../../scripts/stages/languages/mismatches.js";
import { supportPage } from "../../../scripts/publish/markdown/support-page.js";
import { languagesOf } from "../../../scripts/system/project/languages.js";
import { validateOptions } from "../../../scripts/system/project/options.js";
import { referenceInput } from "../../../scripts/system/project/reference-input.js";
import { formatExplanation } from "../../../scripts/system/report/explanation.js";
import { buildReference } from "../../../scripts/publish/reference/reference.js";
import { siteFiles } from "../../../scripts/publish/site/site.js";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { validate } from "../../../scripts/stages/validate/validate.js";
import { parseYaml } from "../../../scripts/syntax/yaml/parse.js";
import { projectOf, refusalOf } from "../../harness/model.js";
import { brief } from "../../harness/validation.js";
import { edited, FILES } from "../../ecosystems/opentelemetry/format.js";

const NAME = "schema/meta_schema_language_go.yaml";
const GOOD = FILES[NAME];
const entry = (type) => new RegExp(`  - type: ${type}\n(    .*\n)+`).exec(GOOD)[0];
const TRAY = "      - property: tray/development\n        status: not_implemented\n";
const OVEN = "      - property: oven\n        status: ignored\n";

for (const [title, spoilt, expected = GOOD] of [
  [
    "a missing type",
    GOOD.replace(entry("Oven"), ""),
    GOOD.replace("Oven\n    status: supported", "Oven\n    status: unknown"),
  ],
  [
    "a missing last type, and no last newline",
    GOOD.replace(entry("ExperimentalIdle"), "").trimEnd(),
  ],
  [
    "a type that is gone",
    `${GOOD}  # Mine.\n  - type: Grill # Too.\n    status: unknown\n`,
    `${GOOD}  # Mine.\n  # Too.\n`,
  ],
  [
    "a member that is gone",
    GOOD.replace(TRAY, `      - property: lid\n        status: ignored\n${TRAY}`),
  ],
  [
    "the last member",
    GOOD.replace(
      "Overrides: []\n    notes",
      "Overrides:\n      - { property: lid, status: ignored }\n    notes",
    ),
  ],
  [
    "a member in a flow list",
    GOOD.replace("[]\n    notes", "[{ property: lid, status: ignored }]\n    notes"),
  ],
  ["a missing list", GOOD.replace("    propertyOverrides: []\n    notes", "    notes")],
  ["an empty value for a list", GOOD.replace(" []\n    notes", "\n    notes")],
  [
    "the other kind of list",
    GOOD.replace("propertyOverrides: []\n    notes", "enumOverrides: []\n    notes"),
  ],
  ["members in another order", GOOD.replace(TRAY, TRAY + OVEN), GOOD.replace(TRAY, OVEN + TRAY)],
  ["another order", GOOD.replace(entry("GasOven"), "") + entry("GasOven")],
]) {
  for (const ending of ["\n", "\r\n"]) {
    test(`mends ${title} (${JSON.stringify(ending)})`, () => {
      const project = projectOf({ ...FILES, [NAME]: spoilt.replaceAll("\n", ending) });
      const [language] = languagesOf(project);
      assert.ok(mismatches(project.model, language).length > 0);
      assert.equal(mend(project.model, language), expected.replaceAll("\n", ending));
    });
  }
}

test("fills a new file, and leaves a doubled entry to its author", () => {
  const fresh = projectOf({
    ...FILES,
    [NAME]: "latestSupportedFileFormat: 1.0.0\ntypeSupportStatuses:\n",
  });
  assert.match(
    mend(fresh.model, languagesOf(fresh)[0]),
    /Statuses:\n {2}- type: GasOven\n {4}status: unknown\n {4}propertyOverrides: \[\]\n/,
  );
  const doubled = edited("language", entry("Oven"), entry("Oven").repeat(2));
  const [language] = languagesOf(doubled);
  assert.equal(mend(doubled.model, language), language.source.text);
  assert.match(mismatches(doubled.model, language)[0].message, /twice/);
});

test("a status that does not exist is refused at its line, and so is a glob without files", () => {
  assert.equal(refusalOf(() => languagesOf(edited("language", "ignored", "soon"))).line, 4);
  assert.match(
    refusalOf(() => languagesOf(edited("confdoc", "meta_", "no_"))).message,
    /matches no file/,
  );
});

test("a language is named by what the glob matches", () => {
  const names = (languages, file) =>
    languagesOf(projectOf({ "confdoc.yaml": { languages }, "schema.json": {}, [file]: GOOD })).map(
      ({ name }) => name,
    );
  assert.deepEqual(
    [
      names("sdk-*-status.yaml", "sdk-go-status.yaml"),
      names("*/status.yaml", "go/status.yaml"),
      names([NAME], NAME),
    ],
    [["go"], ["go"], ["go"]],
  );
});

const project = edited();
const languages = languagesOf(project);

test("validate warns of each key and value that the SDK does not act on", () => {
  const text =
    "tray/development: 2\nheat: high\noven:\n  gas:\n    jets: 1\n---\nheat: low\noven: { gas: }\n";
  const { diagnostics } = validate(
    parseYaml(sourceOf("f", text)),
    project.model,
    validateOptions(project, {}, "go"),
  );
  assert.deepEqual(
    brief(diagnostics).map((line) => line.split(" has no")[0]),
    [
      '1:1 unsupported-key "tray/development"',
      '2:7 unsupported-key The value high of "heat"',
      '5:5 unsupported-key "jets"',
      '8:9 unsupported-key "gas"',
    ],
  );
  assert.match(diagnostics[2].message, /The same goes for all of "gas"\. .*Set it in code/);
  assert.doesNotMatch(diagnostics[0].message, /The same goes/);
  assert.match(refusalOf(() => validateOptions(project, {}, "ada")).message, /files for go/);
});

test("the page, the site and explain show the statuses", () => {
  assert.match(
    supportPage(project.model, languages),
    /^## go <a id="go"><\/a>\n\nLatest supported file format: `1.0.0`\n\n.*\n.*\n\| `GasOven` \| ignored \| Set it in code \\\| or not. \| \* `jets`: ignored<br> \|$/m,
  );
  const site = siteFiles(buildReference(referenceInput(project, assert.fail)));
  assert.match(site.get("type/heat.html"), /value.high[^]*<b>go<\/b> not applicable/);
  assert.match(
    site.get("support.html"),
    /type="radio"[^]*>jets<[^]*Set it|type="radio"[^]*Set it in code[^]*>jets</,
  );
  const { support, values } = explain(project.model, ".heat", languages).result;
  assert.deepEqual(
    [support[0].status, values[1].support],
    ["supported", [{ language: "go", status: "not_applicable" }]],
  );
});

test("explain and the site do not call a key supported whose value's type is not", () => {
  const site = siteFiles(buildReference(referenceInput(project, assert.fail)));
  assert.equal(/id="gas"[^]*?<b>go<\/b> (\w+)/.exec(site.get("type/oven.html"))[1], "ignored");
  assert.match(
    site.get("support.html"),
    />gas<(?:(?!<tr)[^])*>ignored<(?:(?!<tr)[^])*like its type/,
  );
  const [{ status, type }] = explain(project.model, ".oven.gas", languages).result.support;
  assert.deepEqual([status, type], ["ignored", "GasOven"]);
});

test("a key keeps its status if the SDK supports a part of the type that it holds", () => {
  const override = "Overrides: [{ property: jets, status: supported }]\n    notes";
  const partly = edited("language", "Overrides: []\n    notes", override);
  const { support } = explain(partly.model, ".oven.gas", languagesOf(partly)).result;
  assert.equal(support[0].status, "supported");
});

test("explain says which type a key's notes are about", () => {
  const shown = (query) =>
    formatExplanation(explain(project.model, query, languages).result, (_, text) => text);
  assert.match(
    shown(".oven.gas.jets"),
    /go {2}ignored \(notes on the type GasOven: Set it in code/,
  );
  assert.match(shown("GasOven"), /go {2}ignored: Set it in code/);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv2020 } from "ajv/dist/2020.js";
import { parse, parseAllDocuments } from "yaml";
import { BASE_ECOSYSTEM, customResources } from "../../../scripts/ecosystems/ecosystems.js";
import { resourcesOf } from "../../../scripts/ecosystems/kubernetes/resources.js";
import { referencePages, singlePage } from "../../../scripts/publish/markdown/pages.js";
import { tablePage } from "../../../scripts/publish/markdown/table-page.js";
import { buildReference } from "../../../scripts/publish/reference/reference.js";
import { serviceFor } from "../../../scripts/publish/site/playground/service.js";
import { searchOver } from "../../../scripts/publish/site/search/engine.js";
import { siteFiles } from "../../../scripts/publish/site/site.js";
import { annotate } from "../../../scripts/stages/annotate/annotate.js";
import { compile } from "../../../scripts/stages/compile/compile.js";
import { explain } from "../../../scripts/stages/explain/explain.js";
import { lint } from "../../../scripts/stages/lint/lint.js";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { parseYaml } from "../../../scripts/syntax/yaml/parse.js";
import { sampleOf } from "../../../scripts/system/jobs/sample.js";
import { referenceInput } from "../../../scripts/system/project/reference-input.js";
import { annotated, DEFAULTS } from "../../harness/model.js";
import { brief, validated } from "../../harness/validation.js";
import { dataIn } from "../../publish/site/built-site.js";
import { definition, KILN, LAMP, object, projectWith, resource, version } from "./fixtures.js";

const rules = (...all) => ({ "x-kubernetes-validations": all });
const pipe = { type: "string", ...rules({ rule: "self != '//' // why\n  && true" }) };
const PUMP = definition("Pump", [
  version(
    "v1",
    object(
      {
        pipes: { type: "array", items: pipe, "x-kubernetes-list-type": "set" },
        serial: { type: "string", ...rules({ rule: "self == oldSelf" }) },
        pause: { type: "string", format: "duration" },
        net: { type: "string", format: "cidr" },
      },
      rules({ rule: "has(self.serial)", message: "Needs a <b>*serial*</b>." }),
    ),
  ),
]);
const OLD_LAMP = resource("Lamp", "spec:\n  power: 40W", "shop.example/v1beta1");
const DEPLOYMENT = resource("Deployment", "spec:\n  # :: Theirs.\n  shelves: 1", "apps/v1");
const FILE = [OLD_LAMP, DEPLOYMENT, resource("Kiln", "spec:\n  shelves: 2")].join("---\n");
const shop = projectWith([KILN, LAMP, PUMP], { "examples/all.yaml": FILE });
const referenceOf = (project) => buildReference(referenceInput(project, assert.fail));

test("comments come from each document's kind and version, and another group's stay", () => {
  const { text, diagnostics } = annotate(parseYaml(sourceOf("a", FILE)), shop.model, DEFAULTS);
  assert.deepEqual(text.match(/# ::.*/g), [
    "# :: With its unit.",
    "# :: Theirs.",
    "# :: How many shelves.",
  ]);
  assert.match(brief(diagnostics).join(), /^7:1 unchecked This "Deployment" is skipped[^,]*$/);
});

test("comments build only the kinds that the file has", () => {
  const { model } = projectWith([KILN, LAMP, PUMP]);
  annotated(resource("Kiln", "spec:\n  shelves: 2"), model, { detail: "full" });
  assert.equal(resourcesOf(model).models.size, 1);
});

test("a rule of the descriptions file names a type with its kind, and lint sees every kind", () => {
  const descriptions = [{ type: "LampSpec", property_descriptions: { power: "Brightness." } }];
  const { model } = projectWith([KILN, LAMP], { "schema/type_descriptions.yaml": descriptions });
  assert.match(annotated(OLD_LAMP, model), /# :: Brightness/);
  assert.deepEqual(
    lint(model).map(({ message }) => message),
    ["Kiln", "Lamp"].map((kind) => `.spec has no description. It is a property of ${kind}.`),
  );
});

test("lint asks for descriptions of enum values only where there is a file to put them in", () => {
  const spec = { type: "string", description: "A mode.", enum: ["a"] };
  const fan = definition("Fan", [version("v1", spec)]);
  const codes = (files) => lint(projectWith([fan], files).model).map(({ code }) => code);
  const descriptions = [{ type: "Fan", property_descriptions: { spec: "The mode." } }];
  assert.deepEqual(codes({}), []);
  assert.deepEqual(codes({ "schema/type_descriptions.yaml": descriptions }), [
    "missing-enum-description",
  ]);
});

for (const [query, expected] of [
  ["Lamp", /Group: shop.example.*v1beta1 \(deprecated\).*Scope: Cluster/],
  ["Lamp.spec.power", /In watts/],
  ["LampSpec", /"places":\[".spec"\]/],
  [".spec.shelves", /How many shelves/],
  ["Pump.spec.pipes", /Rule for each item: self != '\/\/' && true/],
  [".spec", /Name the kind too: Kiln.spec, Lamp.spec or Pump.spec/],
  ["Klin.spec", /Did you mean \\"Kiln/],
  ["Lamp.spec.pwoer", /Did you mean .spec.power/],
]) {
  test(`explain ${query}`, () =>
    assert.match(JSON.stringify(explain(shop.model, query)), expected));
}

const sampled = (project, ...paths) => sampleOf(project, paths, DEFAULTS, assert.fail);
const head = (kind) => ({ apiVersion: "shop.example/v1", kind, metadata: { name: "example" } });

test("a sample has a document for each kind that is named, or for all", () => {
  const project = projectWith([KILN, LAMP, PUMP]);
  const data = (...paths) =>
    parseAllDocuments(sampled(project, ...paths).text).map((d) => d.toJS());
  assert.deepEqual(data(), [head("Kiln"), head("Lamp"), head("Pump")]);
  assert.deepEqual(data("Lamp", ".spec.power"), [{ ...head("Lamp"), spec: { power: 0 } }]);
  assert.match(sampled(project, ".spec").diagnostics[0].message, /Name the kind too/);
});

test("a sample meets Kubernetes' formats, and warns at the line of a rule that it breaks", () => {
  const { text, diagnostics } = sampled(shop, "Kiln", "Pump.spec.pause", ".spec.net");
  const [{ line, code, message }, ...others] = diagnostics;
  assert.deepEqual([text.split("\n")[line - 1], code, others], ["spec:", "unfilled-sample", []]);
  assert.match(message, /Needs a <b>/);
});

test("a sample has a served version, and a name that the schema allows", () => {
  const metadata = object({ name: { type: "string", enum: ["cluster"] } });
  const schema = { openAPIV3Schema: object({ metadata }) };
  const versions = [version("v1", object(), { served: false }), version("v2", {}, { schema })];
  const project = projectWith([definition("Kiln", versions)]);
  const { text } = sampled(project);
  const expected = { apiVersion: "shop.example/v2", kind: "Kiln", metadata: { name: "cluster" } };
  assert.deepEqual([parse(text), validated(project, text).verdict], [expected, "valid"]);
});

test("the compiled schema sends each document to its own kind", () => {
  const accepts = new Ajv2020({ strict: false, logger: false }).compile(
    JSON.parse(compile(shop.model)),
  );
  const spec = { power: "high" };
  assert.deepEqual(
    ["Kiln", "Lamp"].map((kind) => accepts({ ...head(kind), spec })),
    [true, false],
  );
});

test("the reference has a page for each kind, and each rule at its place", () => {
  const pages = referencePages(referenceOf(shop));
  assert.deepEqual([...pages.keys()], ["README.md", "kiln.md", "lamp.md", "pump.md"]);
  assert.match(
    pages.get("README.md"),
    /\[Lamp\]\(lamp.md#lamp\) \| `shop.example` .*not served.* Cluster/,
  );
  assert.match(pages.get("kiln.md"), /\*\*Example\*\*[^#]*shelves: 2/);
  assert.deepEqual(pages.get("pump.md").match(/^## .*|^ *- Rule.*|\*\*`\w+`\*\*/gm), [
    "## Pump",
    "**`spec`**",
    "## PumpSpec",
    "- Rule: `has(self.serial)` (Needs a &lt;b>\\*serial\\*&lt;/b>.)",
    "**`pipes`**",
    "  - Rule for each item: `self != '//' && true`",
    "**`serial`**",
    "  - Rule on update: `self == oldSelf`",
    "**`pause`**",
    "**`net`**",
  ]);
});

test("the keys of every resource are shown as required, and need no description", () => {
  const schema = { openAPIV3Schema: object({ kind: { type: "string" }, metadata: object() }) };
  const project = projectWith([definition("Kiln", [version("v1", {}, { schema })])]);
  const page = singlePage(referenceOf(project), "file");
  assert.match(page, /`kind`\*\* · string · Required by a cluster, as `Kiln`\n/);
  assert.match(page, /`metadata`\*\* · mapping · Required by a cluster, with a `name`/);
  assert.deepEqual(lint(project.model), []);
});

test("a single page and a table have every kind too", () => {
  for (const text of [singlePage(referenceOf(shop), "file"), tablePage(shop.model, "T", "file")])
    assert.match(text, /## Kiln\n[^]*shelves[^]*## Lamp\n[^]*In watts[^]*has\(self.serial\)/);
});

test("the site has every kind at the top of its tree, and an example links to its own", () => {
  const files = siteFiles(referenceOf(shop));
  const page = (name) => [...files].find(([file]) => file.endsWith(`/${name}.html`))[1];
  assert.match(files.get("index.html"), /Kinds[^]*\/kiln.html[^]*\/lamp.html[^]*Cluster/);
  assert.match(page("pumpspec"), /has\(self.serial\)<\/code> \(Needs a &lt;b&gt;/);
  assert.match(page("all"), /lampspec.html#power[^]*kilnspec.html#shelves/);
});

test("search keeps the same key of two kinds apart, and shows its kind", () => {
  const twins = projectWith([KILN, KILN.replace("Kiln", "Oven")]);
  const search = searchOver(dataIn(siteFiles(referenceOf(twins)).get("assets/search.js")));
  assert.deepEqual(
    search("shelves", true).map(({ path }) => path),
    ["Kiln.spec.shelves", "Oven.spec.shelves"],
  );
});

test("the playground judges, explains and completes each document by its own kind", () => {
  const snapshot = {
    title: "Shop",
    schemaFiles: [KILN, LAMP].map((text, at) => ({ name: `${at}.yaml`, file: `${at}.yaml`, text })),
    areAllMain: true,
    ...{ namespace: [], refs: [], extensions: [], languages: [], plainComments: [] },
    comments: DEFAULTS,
    validation: { formats: true },
  };
  const ecosystems = { ...BASE_ECOSYSTEM, ...customResources, ecosystemOf: () => BASE_ECOSYSTEM };
  const service = serviceFor(snapshot, ecosystems);
  const labelsAtEnd = (text) => service.complete(text, text.length).options.map((o) => o.label);
  assert.equal(service.check(FILE, "").verdict, "valid");
  assert.equal(service.check(FILE.replace("shelves: 2", "power: 2"), "").verdict, "invalid");
  assert.match(service.help(FILE, FILE.indexOf("power"), true).markup, /With its unit/);
  assert.deepEqual(labelsAtEnd(`${OLD_LAMP}---\n${resource("Kiln", "spec:")}  `), ["shelves"]);
  assert.deepEqual(labelsAtEnd("kind: "), ["Kiln", "Lamp"]);
});

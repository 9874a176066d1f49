import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { severalKinds } from "../../scripts/model/kinds.js";
import { bytesOf, LARGEST_PAGE } from "../../scripts/publish/markdown/notices.js";
import { referencePages } from "../../scripts/publish/markdown/pages.js";
import { Disk } from "../../scripts/system/files/disk.js";
import { sampleOf } from "../../scripts/system/jobs/sample.js";
import { openProject } from "../../scripts/system/project/project.js";
import { copyOf } from "../harness/command.js";
import { brokenLinks } from "../harness/markdown.js";
import { DEFAULTS } from "../harness/model.js";
import { validated } from "../harness/validation.js";
import { assertWhole, buildSite, filesIn, referenceOf } from "../publish/site/built-site.js";
import { inCorpus, yamlIn } from "./corpus.js";

const operator = copyOf(inCorpus("definitions/prometheus-operator"), ["."]);
operator.write("confdoc.yaml", "schema: crds\n");
const project = openProject(Disk.open(), { project: operator.path }, operator.path);
const kinds = severalKinds(project.model);

test("an operator's examples get no finding but those that a cluster would have", () => {
  const verdicts = { valid: 0, unchecked: 0, invalid: 0 };
  const found = yamlIn(operator.at("examples")).flatMap((path) => {
    const { verdict, diagnostics } = validated(project, project.tree.read(path).text);
    verdicts[verdict]++;
    return diagnostics
      .filter(({ message }) => !message.includes("is skipped"))
      .map((each) => `${path.replace(/.*-/, "")} ${each.severity} ${each.path}`);
  });
  assert.deepEqual(found.sort(), [
    "definition.yaml warning .metadata.name",
    "podmonitor.yaml error .spec.selector",
    "podmonitor.yaml warning .metadata.name",
    "servicemonitor.yaml error .spec.selector",
  ]);
  // Three Services, a Deployment, and Alertmanager's own configuration.
  assert.deepEqual(verdicts, { valid: 14, unchecked: 5, invalid: 2 });
});

test("the reference has every kind and rule, in pages that GitHub shows and links that work", () => {
  const pages = referencePages(referenceOf(project));
  assert.equal(kinds.length, readdirSync(operator.at("crds")).length);
  for (const [name, text] of pages) assert.ok(bytesOf(text) <= LARGEST_PAGE, name);
  assert.deepEqual(brokenLinks(pages), []);
  for (const { name, file } of kinds) {
    const own = [...pages].filter(([page]) => page.startsWith(`${name.toLowerCase()}.`)).join();
    const count = (text, pattern) => text.match(pattern)?.length ?? 0;
    assert.match(own, /Group: `monitoring.coreos.com` · Versions: `v1\w*` · Scope: Namespaced/);
    assert.equal(count(own, /^ *- Rule\b/gm), count(file.source.text, /^[- ]+rule: /gm), name);
  }
});

test("the site of ten kinds is whole", () =>
  assertWhole(filesIn(buildSite(operator.path)), project));

test("the sample of each kind is valid, unless it says that it is not", () => {
  for (const { name } of kinds) {
    const { text, diagnostics } = sampleOf(project, [name], DEFAULTS, assert.fail);
    assert.match(text, new RegExp(`^kind: ${name}$`, "m"));
    assert.equal(validated(project, text).verdict === "valid", diagnostics.length === 0, name);
  }
});

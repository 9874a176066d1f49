import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { Ajv } from "ajv";
import AjvDraft04 from "ajv-draft-04";
import { Ajv2020 } from "ajv/dist/2020.js";
import { parse } from "yaml";
import { confdoc, copyOf, ROOT } from "../harness/command.js";
import { foldersIn, inCorpus, variations, yamlIn } from "./corpus.js";

test("v1.2.0-pre gets the files that its scripts made", () => {
  const project = copyOf(inCorpus("otel-releases/v1.2.0-pre"), ["."]);
  project.write(
    "confdoc.yaml",
    /```yaml\n([^`]*)/.exec(
      readFileSync(join(ROOT, "docs/guides/opentelemetry-repository.md"), "utf8"),
    )[1],
  );
  const json = project.read("opentelemetry_configuration.json");
  const rows = () => project.read("language-support-status.md").match(/^(#|\||Latest).*/gm);
  const before = rows();
  assert.equal(project.run(["compile", "--out", "-"]).stdout, json);
  assert.equal(project.run(["lint", "--fix"]).stdout, "There was nothing for --fix to change.\n");
  project.run(["docs"]);
  assert.deepEqual(rows(), before);
  assert.equal(project.run(["check"]).stdout, "No drift.\n");
  assert.equal(project.run(["compat", "opentelemetry_configuration.json"]).stdout, "No changes.\n");
});

for (const cwd of foldersIn("other-formats")) {
  test(`${basename(cwd)}: the compiled schema gives plain ajv the source's verdicts`, (t) => {
    const [source, compiled] = [
      readFileSync(join(cwd, "schema.json"), "utf8"),
      confdoc(["compile"], { cwd }).stdout,
    ].map((text) => {
      const { $schema, ...schema } = JSON.parse(text);
      const Class = /2020/.test($schema) ? Ajv2020 : /draft-04/.test($schema) ? AjvDraft04 : Ajv;
      return new Class({ strict: false, logger: false, unicodeRegExp: false }).compile(schema);
    });
    const tally = { true: 0, false: 0 };
    for (const file of yamlIn(cwd)) {
      const written = parse(readFileSync(file, "utf8"), { merge: true, logLevel: "silent" });
      for (const data of [
        written,
        ...[null, -1, "text", { unknown: 1 }].flatMap((each) => [...variations(written, each)]),
      ]) {
        assert.equal(compiled(data), source(data), file);
        tally[source(data)]++;
      }
    }
    assert.ok(tally.true > 0 && tally.false > 0);
    t.diagnostic(JSON.stringify(tally));
  });
}

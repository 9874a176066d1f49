import assert from "node:assert/strict";
import { test } from "node:test";
import { copyOf } from "../harness/command.js";
import { inCorpus } from "./corpus.js";

const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");

for (const path of ["projects/external-dns-chart", "other-formats/helm-traefik"]) {
  test(`${path}: lint --fix and annotate --write keep every line and double none`, (t) => {
    const chart = copyOf(inCorpus(path), ["."]);
    chart.write("Chart.yaml", "name: chart\n");
    const before = chart.read("values.yaml");
    chart.run(["lint", "--fix"]);
    assert.match(chart.read("confdoc.yaml"), /style: marked/);
    assert.equal(chart.run(["annotate", "--write"]).status, 0);
    const after = chart.read("values.yaml");
    assert.equal(after.replace(/^ *# ::.*\n/gm, ""), before);

    const blocks = [...after.matchAll(/((?:^ *# ::.*\n)+)((?:^ *#.*\n)*)/gm)];
    for (const [, own, theirs] of blocks) assert.ok(!letters(theirs).includes(letters(own)), own);
    assert.doesNotMatch(after, /^ *# --.*\n( *#.*\n)* *# ::/m);
    t.diagnostic(`${blocks.length} comments added`);

    const plain = chart.run(["annotate", "values.yaml", "--style", "plain"]).stdout;
    const toolLines = (text) => text.match(/^ *# (--|@).*/gm);
    assert.deepEqual(toolLines(plain), toolLines(before));
  });
}

test("a CustomResourceDefinition validates, annotates and documents its example", () => {
  const project = copyOf(inCorpus("projects/external-dns-crd"), ["."]);
  project.write("confdoc.yaml", "schema: crd.yaml\nexamples: example.yaml\n");
  assert.equal(project.run(["validate"]).stdout, "Valid: 1 file.\n");
  assert.match(project.run(["annotate"]).stdout, /# :: .*\n +recordTTL/);
  assert.equal(project.run(["docs"]).status, 0);
  assert.match(project.read("docs/reference/README.md"), /^# DNSEndpoint[^]*example\.yaml/m);
});

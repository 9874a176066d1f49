import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { Disk } from "../../scripts/system/files/disk.js";
import { openProject } from "../../scripts/system/project/project.js";
import { copyOf } from "../harness/command.js";
import { assertWhole, buildSite, filesIn } from "../publish/site/built-site.js";
import { overflowOf, PHONE, served, violationsOn, visit } from "../publish/site/visit.js";
import { foldersIn } from "./corpus.js";

/** Another format's folder, as a project whose examples are its YAML files. */
function withExamples(path) {
  const copy = copyOf(path, readdirSync(path));
  copy.write("confdoc.yaml", { examples: ["!(confdoc).yaml"] });
  return copy.path;
}

const projects = [
  ...foldersIn("otel-releases").map((path) => [basename(path), path]),
  ...foldersIn("other-formats").map((path) => [basename(path), withExamples(path)]),
];

const built = await Promise.all(
  projects.map(async ([name, path]) => {
    const site = buildSite(path);
    return { name, path, site, base: await served(site) };
  }),
);

for (const { name, path, site, base } of built) {
  const files = filesIn(site);

  test(`the site of ${name} is whole, and the same on a second run`, (t) => {
    const project = openProject(Disk.open(), { project: path }, path);
    assert.ok(project.examples.files().length > 0);
    assertWhole(files, project);
    assert.deepEqual(filesIn(buildSite(path)), files);
    const main = `download/${basename(project.schemaFiles[0].path)}`;
    const downloaded = openProject(Disk.open(), { schema: main }, site);
    assert.equal(downloaded.schemaFiles.length, project.schemaFiles.length);
    const bytes = [...files.values()].reduce((sum, text) => sum + Buffer.byteLength(text), 0);
    t.diagnostic(`${files.size} files, ${bytes} bytes`);
  });

  visit(`the site of ${name} fits a phone, and passes axe`, base, PHONE, async (page, open) => {
    const bySize = (folder) =>
      [...files.keys()]
        .filter((file) => file.startsWith(folder))
        .sort((a, b) => files.get(b).length - files.get(a).length);
    for (const file of ["index.html", ...bySize("type/").slice(0, 2), bySize("example/").at(-1)]) {
      await open(file);
      assert.equal(await overflowOf(page), 0, file);
      assert.deepEqual(await violationsOn(page), []);
    }
  });
}

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { Disk } from "../../scripts/system/files/disk.js";
import { openProject } from "../../scripts/system/project/project.js";
import { folder } from "../harness/command.js";
import { brokenLinks, render, textOf } from "../harness/markdown.js";
import { foldersIn } from "./corpus.js";

for (const project of [...foldersIn("otel-releases"), ...foldersIn("other-formats")]) {
  test(`the reference of ${project} is whole, linked and the same each time`, () => {
    const [pages, again] = [folder(), folder()].map((out) => {
      assert.equal(out.run(["docs", "--project", project, "--out", "."]).status, 0);
      return new Map(readdirSync(out.path).map((name) => [name, out.read(name)]));
    });
    assert.deepEqual(again, pages);
    assert.deepEqual(brokenLinks(pages), []);
    const entries = [...pages.values()].flatMap((page) => render(page).split("<h2>").map(textOf));
    for (const type of openProject(Disk.open(), { project }, project).model.types.byName.values()) {
      const entry = entries.find((text) => text.startsWith(`${type.name}\n`));
      for (const name of ["", ...type.properties.keys()])
        assert.ok(entry?.includes(name), `${type.name} ${name}`);
    }
  });
}

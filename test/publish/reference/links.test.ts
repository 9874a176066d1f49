import assert from "node:assert/strict";
import { test } from "node:test";
import { referencePages, singlePage } from "../../../scripts/publish/markdown/pages.js";
import { referenceInput } from "../../../scripts/system/project/reference-input.js";
import { buildReference } from "../../../scripts/publish/reference/reference.js";
import { siteFiles } from "../../../scripts/publish/site/site.js";
import { closed, projectOf } from "../../harness/model.js";

const ROOT = "../type/configuration.html";

for (const [href, inFolder, inOnePage, onSite] of [
  ["#web.port", "web.md#web.port", "#web.port", "../type/web.html#port"],
  ["types.html#w%65b", "web.md#web", "#web", "../type/web.html"],
  ["web.md", "web.md", "#configuration.web", `${ROOT}#web`],
  ["./name.md", "#configuration.name", "#configuration.name", `${ROOT}#name`],
  ["index.html", "README.md", "#configuration", "../index.html"],
  ["examples/a.yaml", "../../examples/a.yaml", "examples/a.yaml", "../example/a.html"],
  ["other.md#web"],
  ["#nothing"],
]) {
  test(`a link to ${href} means the same in every output`, () => {
    const project = projectOf({
      "schema.json": closed({
        name: { description: `See [this](${href}).` },
        web: closed({ port: {} }),
      }),
      "examples/a.yaml": "name: a\n",
    });
    const reference = buildReference(referenceInput(project, assert.fail));
    const inMarkdown = (text) => /\[this\]\((.*?)\)/.exec(text)?.[1];
    const page = siteFiles(reference).get("type/configuration.html");
    assert.deepEqual(
      [
        inMarkdown(referencePages(reference, "../..").get("README.md")),
        inMarkdown(singlePage(reference, "file", "")),
        /href="([^"]*)">this</.exec(page)?.[1],
      ],
      [inFolder, inOnePage, onSite],
    );
  });
}

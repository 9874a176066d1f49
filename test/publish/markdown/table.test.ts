import assert from "node:assert/strict";
import { test } from "node:test";
import { explain } from "../../../scripts/stages/explain/explain.js";
import { lint } from "../../../scripts/stages/lint/lint.js";
import { tablePage } from "../../../scripts/publish/markdown/table-page.js";
import { folder } from "../../harness/command.js";
import { annotated, closed, modelOf, projectOf, ref } from "../../harness/model.js";
import { doublingSchema } from "../../harness/validation.js";

const values = `# -- (int) Pods
# to run.
# @section -- Scale
copies:
disk:
  # @schema
  # type: string
  # @schema
  # -- Its class. | Or none.
  # @default -- the _cluster's_
  class: ""
  size: big
## @param labels.app.io/name [string] Named by its path.
labels: {app.io/name: web}
# hosts[0].name -- A host's name.
hosts:
  - # -- Its port.
    port: 80
# @ignored
secret: {key: 1}
`;
const schema = {
  properties: {
    disk: {
      description: "A disk.",
      properties: {
        class: { type: "string" },
        size: { default: "1Gi", description: "Room." },
        mode: { enum: ["ro", "rw"], description: "Mode." },
      },
    },
    secret: { properties: { key: {} } },
  },
};
const files = { "Chart.yaml": "name: web\n", "values.schema.json": schema, "values.yaml": values };
const noChart = { ...files, "Chart.yaml": undefined, "confdoc.yaml": "defaults: values.yaml\n" };
const { model } = projectOf(noChart);
const rowsIn = (page) => page.split("\n").filter((line) => /^(\| `|## )/.test(line));

test("outside a chart, each key has a row, with its default and its comment", () => {
  assert.deepEqual(rowsIn(tablePage(model, "Web", "file")), [
    "## Scale",
    "| `copies` | int | `null` | Pods to run. |",
    "## Other values",
    '| `disk` | mapping | `{"class":"","size":"big"}` | A disk. |',
    "| `disk.class` | string | the _cluster's_ | Its class. \\| Or none. |",
    "| `disk.size` | string | `big` | Room. |",
    "| `disk.mode` | string |  | Mode. Values: `ro`, `rw`. |",
    "| `labels.app\\.io/name` | string | `web` | Named by its path. |",
    '| `hosts` | list | `[{"port":80}]` |  |',
    "| `hosts[].port` |  |  | Its port. |",
  ]);
});

test("every output takes the defaults and their comments, and lint asks for none again", () => {
  assert.equal(explain(model, ".disk.size").result.default, "big");
  assert.equal(explain(model, ".disk.class").result.source.comment, true);
  assert.equal(annotated("copies: 3\n", model), "# :: Pods\n# :: to run.\ncopies: 3\n");
  assert.doesNotMatch(annotated(values, model), /:: (Pods|Its|Named)/);
  assert.deepEqual(
    lint(model).filter(({ code }) => code === "missing-description"),
    [],
  );
});

test("a number keeps its spelling, and a key its parent's section", () => {
  const own = projectOf({
    ...noChart,
    "values.yaml": "## @section All\n# -- Files.\n# @section -- Disk\nfiles: {mode: 0644}\n",
  }).model;
  assert.deepEqual(rowsIn(tablePage(own, "T", "file")).slice(0, 3), [
    "## Disk",
    '| `files` | mapping | `{"mode":0644}` | Files. |',
    "| `files.mode` | integer | `0644` |  |",
  ]);
  assert.equal(explain(own, ".files.mode").result.default, "0644");
});

for (const [description, cell] of [
  ["Either fast or safe.", "Either fast or safe."],
  ["Try fast first.", "Try fast first. Values: `fast`, `safe`."],
]) {
  test(`the values are listed unless the description names them all: ${description}`, () => {
    const own = modelOf(closed({ mode: { enum: ["fast", "safe"], description } }));
    assert.deepEqual(rowsIn(tablePage(own, "T", "part")), [`| \`mode\` | string |  | ${cell} |`]);
  });
}

test("recursion and shared types end", () => {
  const tree = modelOf({
    ...closed({ root: ref("N") }),
    $defs: { N: closed({ id: {}, kids: { items: ref("N") } }) },
  });
  assert.deepEqual(rowsIn(tablePage(tree, "T", "part")), [
    "| `root.id` | any |  |  |",
    "| `root.kids` | any |  | Its keys are those of `root`. |",
  ]);
  assert.equal(rowsIn(tablePage(modelOf(doublingSchema()), "T", "part")).length, 31);
});

test("a folder stays a table, under its user's front matter, and check holds it", () => {
  const chart = folder(files);
  assert.equal(chart.run(["docs", "--table"]).status, 0);
  const matter = "---\ntitle: Mine\n---\n\n";
  chart.write("docs/reference/README.md", matter + chart.read("docs/reference/README.md"));
  assert.equal(chart.run(["check"]).status, 0);
  chart.edit("values.yaml", "big", "huge");
  assert.match(chart.run(["check"]).stdout, /stale-page/);
  chart.run(["docs"]);
  assert.match(
    chart.read("docs/reference/README.md"),
    /^---\ntitle: Mine\n---\n\n<!-- Generated[^]*\| `huge` \|/,
  );
});

test("a chart needs no schema for its table", () => {
  const chart = folder({ "Chart.yaml": "name: web\n", "values.yaml": values });
  assert.equal(chart.run(["docs", "--table", "--single-file", "t.md"]).status, 0);
  assert.match(chart.read("t.md"), /`disk.size` \| string \| `big`/);
});

test("the notice sends an editor to the values file, where the table has one", () => {
  assert.match(tablePage(model, "Web", "part"), /^<!--.*change the values file/);
  assert.match(tablePage(modelOf(closed({ a: {} })), "T", "part"), /^<!--.*change the schema/);
});

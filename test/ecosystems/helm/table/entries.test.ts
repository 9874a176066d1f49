import assert from "node:assert/strict";
import { test } from "node:test";
import { tablePage } from "../../../../scripts/publish/markdown/table-page.js";
import { folder } from "../../../harness/command.js";
import { annotated, projectOf } from "../../../harness/model.js";

const chartOf = (values, schema = {}) =>
  projectOf({ "Chart.yaml": "name: web\n", "values.schema.json": schema, "values.yaml": values })
    .model;

/** The headings, and the rows as `key | type | default | description`, without their code marks. */
const rowsIn = (page) =>
  page
    .split("\n")
    .filter((line) => /^(\| `|###)/.test(line))
    .map((line) => line.replaceAll("`", "").replace(/^\| |[ |]+$/g, ""));

const CASES = [
  [
    "beneath a described mapping, only a described key has a row",
    "# -- Probe.\nprobe:\n  port: 80\n  http:\n    # -- Path.\n    path: /a\n    tls: false\nimage:\n  tag: v1\n",
    [
      'probe | mapping | {"port":80,"http":{"path":"/a","tls":false}} | Probe.',
      "probe.http.path | string | /a | Path.",
      "image.tag | string | v1",
    ],
  ],
  [
    "lists are entered, at any depth",
    "grid: [[1, 2], [], {a: ~}, {}]\n",
    [
      "grid[0][0] | integer | 1",
      "grid[0][1] | integer | 2",
      "grid[1] | list | []",
      "grid[2].a | any | null",
      "grid[3] | mapping | {}",
    ],
  ],
  [
    "a comment above a dash is the item's, and one after it is the key's, of that item alone",
    "hosts:\n  # -- First.\n  - name: a\n  - # -- Second.\n    name: b\n  - name: c\n",
    [
      'hosts[0] | mapping | {"name":"a"} | First.',
      "hosts[1].name | string | b | Second.",
      "hosts[2].name | string | c",
    ],
  ],
  [
    "a comment above a flow collection is not its first key's",
    "# -- Both.\na: {b: 1}\nc: [\n  # -- One.\n  1, 2 ]\n",
    ['a | mapping | {"b":1} | Both.', "c[0] | integer | 1 | One.", "c[1] | integer | 2"],
  ],
  [
    "an alias and a merge key bring their comments, and an aliased item has its own",
    "a: &a\n  # -- Port.\n  port: 1\nb:\n  <<: *a\n  on-call: x\nc:\n  # -- Item.\n  - *a\n",
    [
      "a.port | integer | 1 | Port.",
      "b.port | integer | 1 | Port.",
      "b.on-call | string | x",
      'c[0] | mapping | {"port":1} | Item.',
      "c[0].port | integer | 1 | Port.",
    ],
  ],
  [
    "a block scalar holds no comments",
    "a: |\n  # -- Not one.\nb: 1\n",
    ['a | string | "# -- Not one.\\n"', "b | integer | 1"],
  ],
  [
    "@ignore leaves its parent's default, later items move up, and an emptied mapping has a row",
    "# -- Who.\nwho:\n  - ann\n  # @ignored\n  - bob\nl:\n  # see @ignore\n  - a: 1\n  - a: 2\nm:\n  # -- X. @ignore\n  x: 1\n",
    ['who | list | ["ann"] | Who.', "l[0].a | integer | 2", "m | mapping | {}"],
  ],
  [
    "a description needs no space, reaches over a blank line, and the last one counts",
    "# --One.\na: 1\n\n# -- Two.\n\n# @default -- _some_\nb: 1\n# -- Old.\n# @default -- 3\n# old: 1\n# -- New.\nc: 1\n",
    ["a | integer | 1 | One.", "b | integer | _some_ | Two.", "c | integer | 1 | New."],
  ],
  [
    "the file's heading, a ruler, and a comment that trails or is under the key before are no one's",
    "# -- Heading.\n\na:\n  b: 1\n  # -- Under.\n  # c: 1\nd: {}\n  # -- Under.\ne: 1\n# -- Trails.\n\nf: 1\n# -----\n# -- Title --\ng: 1\n",
    [
      "a.b | integer | 1",
      "d | mapping | {}",
      "e | integer | 1",
      "f | integer | 1",
      "g | integer | 1",
    ],
  ],
  [
    "lines are joined with spaces, unless they are @raw",
    "# -- 1. Modes:\n# - fast -- quick\n# safe -- slow\n# @since 2\na: 1\n# -- Modes:\n# @raw\n#\n# - fast\n# - safe\nb: 1\n",
    [
      "a | integer | 1 | 1. Modes: - fast -- quick safe -- slow @since 2",
      "b | integer | 1 | Modes:<br />• fast<br />• safe",
    ],
  ],
  [
    "a type in brackets wins over the value's, and so does @notationType",
    '# -- (tpl/list)Hosts.\na: "x"\n# -- Text.\n# @notationType -- tpl\nb: "x"\n# -- (list)\nc: [1]\n',
    ["a | tpl/list | x | Hosts.", "b | tpl | x | Text.", "c[0] | integer | 1"],
  ],
  [
    "a path wins over `# --`, stands anywhere, and may have a quoted key or an item",
    'a:\n  # -- Loses.\n  b.c/d: 1\n  e f: 2\nl: [x, z]\n# a."b.c/d" -- Dots\n# and more.\n# a."e f" -- Space.\n# l[1] --Item.\n# @default -- none\n# TODO -- later\n',
    [
      "a.b\\.c/d | integer | 1 | Dots and more.",
      "a.e f | integer | 2 | Space.",
      "l[0] | string | x",
      "l[1] | string | none | Item. TODO -- later",
    ],
  ],
  [
    "text stays text",
    "# -- <b>a</b> | [x] [y](javascript:z)\na: 1\n",
    ["a | integer | 1 | &lt;b>a&lt;/b> \\| \\[x\\] \\[y\\](javascript:z)"],
  ],
  [
    "Bitnami's rows are in the order of their tags, under their sections",
    "## @section Redis&reg;\n## @param b B\n## @extra new New\n## @param a.x.y/z A\na:\n  x.y/z: [s, t]\n## @section Rest\nb: 1\nc: 2\n",
    [
      "### Redis®",
      "b | integer | 1 | B",
      "new | any |  | New",
      'a.x\\.y/z | list | ["s","t"] | A',
      "### Rest",
      "c | integer | 2",
    ],
  ],
  [
    "the last modifier gives the default, and other brackets are text",
    "## @param a [array] A\na: [{b: 1}]\n## @param c [string, nullable] C\nc: x\n## @param d [nullable,object] D\nd: ~\n## @param e [string,default: X] E\ne: x\n## @param f [nullable] F\n## @param g [beta] G\ng: 1\n",
    [
      "a | list | [] | A",
      "c | string | x | C",
      "d | mapping | {} | D",
      "e | string | X | E",
      "f | any | null | F",
      "g | integer | 1 | \\[beta\\] G",
    ],
  ],
  [
    "@skip covers all beneath it that has no tag, and @extra hides nothing",
    "## @skip a\n## @param a.c C\na: {b: 1, c: 2}\n## @extra p P\n## @param p[0].n N\np: [{n: 1, m: 2}]\n",
    [
      "a.c | integer | 2 | C",
      "p | list |  | P",
      "p[0].n | integer | 1 | N",
      "p[0].m | integer | 2",
    ],
  ],
  [
    "the schema's description wins, and it adds the keys that it describes or alone knows",
    "# -- Loses.\na: {b: 1, c: 2}\nl:\n  - n: 1\nz: 1\n",
    [
      'a | mapping | {"b":1,"c":2} | Wins.',
      "a.c | integer | 2 | C.",
      "a.d | string",
      "l[0].n | integer | 1 | N. Range: at least 1.",
      "l[].m | string",
      "z | integer | 1",
    ],
    {
      properties: {
        a: {
          description: "Wins.",
          properties: { b: { type: "integer" }, c: { description: "C." }, d: { type: "string" } },
        },
        l: {
          items: {
            properties: {
              n: { type: "integer", minimum: 1, description: "N." },
              m: { type: "string" },
            },
          },
        },
      },
    },
  ],
  [
    "a recursive key still says whose keys it has",
    "next: {}\n",
    ["next | mapping | {} | Its keys are those of .."],
    { properties: { next: { $ref: "#" } } },
  ],
  [
    "a long default has spaces at which it can wrap",
    `# -- A.\na: [1, 'b,"c",', ${"d".repeat(80)}]\n`,
    [`a | list | [1, "b,\\"c\\",", "${"d".repeat(80)}"] | A.`],
  ],
];

for (const [name, values, rows, schema] of CASES) {
  test(name, () => {
    for (const text of [values, `\ufeff${values.replaceAll("\n", "\r\n")}`, values.trimEnd()])
      assert.deepEqual(rowsIn(tablePage(chartOf(text, schema), "T", "part")), rows);
  });
}

test("a section has Bitnami's text under its heading", () => {
  const values =
    "## @section A\n## @descriptionStart One\n##\n## <two>\n## @descriptionEnd\n## @param a B\na: 1\n";
  assert.match(tablePage(chartOf(values), "T", "part"), /^### A\n\nOne\n\n&lt;two>\n\n<!--/m);
});

test("annotate does not repeat a description that stands further up", () => {
  const values = "a: 1\n\n# -- Far.\n\nb: 1\n";
  assert.equal(annotated(values, chartOf(values, { properties: { b: {} } })), values);
});

test("a reference link is a link where the README defines it, in texts and defaults", () => {
  const chart = folder({
    "Chart.yaml": "name: web\n",
    "values.schema.json": { properties: { b: { description: "[Own] [guide]\n\n[own]: own.md" } } },
    "values.yaml": "# -- [Guide], [it][guide], [old], [code]\n# @default -- [guide]\na: 1\nb: 1\n",
    "README.md":
      "<!-- confdoc:start -->\n[old]: old.md\n<!-- confdoc:end -->\n[guide]: g.md\n\n```\n[code]: c.md\n```\n",
  });
  chart.run(["docs", "--table", "--inject", "README.md"]);
  assert.deepEqual(rowsIn(chart.read("README.md")), [
    "a | integer | [guide](g.md) | [Guide](g.md), [it](g.md), \\[old\\], \\[code\\]",
    "b | integer | 1 | [Own](own.md) [guide](g.md)",
  ]);
  assert.equal(chart.run(["docs", "--table", "--inject", "README.md", "--check"]).status, 0);
});

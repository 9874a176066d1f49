import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { closed } from "../../harness/model.js";
import { found, inCharts, judged } from "./charts.js";

const [string, integer, boolean] = ["string", "integer", "boolean"].map((type) => ({ type }));

function table(title, files, rows) {
  describe(title, () => {
    for (const [name, text, ...expected] of rows) {
      const own = typeof expected[0] === "object" ? expected.shift() : {};
      it(name, () => assert.deepEqual(found({ ...files, ...own }, text), expected));
    }
  });
}

table(
  "a chart's scalars and documents",
  {
    "values.schema.json": closed({ flag: boolean, mode: { maximum: 511 }, name: string }),
    "values.yaml": "flag: no\n",
  },
  [
    ["booleans and octal numbers", "flag: on\nmode: 0644\nname: 1:30\n"],
    ["the defaults are read so too", "name: a\n"],
    ["a bare no is not a string", "name: no\n", "1 error wrong-type .name"],
    ["of a duplicate key the last counts", "name: 1\nname: a\n", "2 warning duplicate-key .name"],
    [
      "also where the last is wrong",
      "name: a\nname: 1\n",
      "2 warning duplicate-key .name",
      "2 error wrong-type .name",
    ],
    ["an empty file is no values", "# Nothing.\n"],
    ["and so is a null, which `helm get values` prints", "null\n"],
    ["a list is not values", "- a\n", "1 error wrong-type ."],
    [
      "only Helm 4 reads a second document",
      "name: a\n---\nflag: 1\n",
      "3 warning wrong-type .flag",
    ],
    ["there it can mend the first", "name: 1\n---\nname: a\n", "1 warning wrong-type .name"],
    ["both read the first", "name: 1\n---\nflag: true\n", "1 error wrong-type .name"],
    [
      "only Helm 4 reads the second document of the defaults",
      "flag: true\n",
      { "values.yaml": "name: 1\n---\nname: a\n" },
      "1 warning wrong-type .name",
    ],
  ],
);

table(
  "a null",
  {
    "values.schema.json": {
      required: ["name"],
      properties: {
        name: string,
        top: string,
        image: { properties: { tag: string, digest: string, unset: string } },
        other: { properties: { a: string } },
        list: { items: { properties: { a: string } } },
      },
    },
    "values.yaml": "name: a\nimage: {tag: a, unset: null}\nlist: [{a: a}]\n",
  },
  [
    ["deletes a default", "image: {tag: null}\n"],
    ["that may be required", "top: a\nname: null\n", "2 error missing-key .name"],
    ["stays at the top", "top: null\n", "1 error wrong-type .top"],
    ["stays where the defaults lack its mapping", "other: {a: }\n", "1 error wrong-type .other.a"],
    ["stays in a list", "list: [{a: null}]\n", "1 error wrong-type .list[].a"],
    ["may stay beside defaults", "image: {digest: }\n", "1 warning wrong-type .image.digest"],
    ["may stay over a null", "image: {unset: }\n", "1 warning wrong-type .image.unset"],
    ["over a null at the top is deleted", "top: null\n", { "values.yaml": "name: a\ntop:\n" }],
    [
      "may stay in values.yaml",
      "name: a\ntop:\n",
      { "values.yaml": "name: a\ntop:\n" },
      "2 warning wrong-type .top",
    ],
    [
      "is an error if it is refused both kept and deleted",
      "top: a\n",
      { "values.yaml": "name:\n" },
      "1 error wrong-type .name",
    ],
  ],
);

const depending = (...dependencies) => ({ "Chart.yaml": { name: "shelf", dependencies } });
const store = {
  "Chart.yaml": "name: store\nversion: 1.0.0\n",
  "values.yaml": "port: 1\nuser: a\nglobal: {zone: east}\n",
  "values.schema.json": {
    required: ["port", "user"],
    properties: {
      port: integer,
      global: { required: ["zone"], properties: { zone: { enum: ["east", "west"] } } },
    },
  },
};
const parent = { "values.schema.json": { type: "object" }, "values.yaml": "copies: 1\n" };
const BAD = "store: {port: high}\n";
const REFUSED = "1 error wrong-type .store.port";

table("a subchart", { ...parent, ...inCharts("folder", store) }, [
  ["judges its part, under its own name, though it is not listed", BAD, REFUSED],
  ["gives its defaults", "store: {user: b}\n"],
  [
    "also those in a later document",
    "store: {user: b}\n",
    { "charts/folder/values.yaml": "global: {zone: east}\n---\nport: 1\n" },
    "1 warning missing-key .store.port",
  ],
  ["loses one to a null", "copies: 2\nstore: {user: }\n", "2 error missing-key .store.user"],
  [
    "or to its parent's null",
    "copies: 2\n",
    { "values.yaml": "store: {user: }\n" },
    "1 error missing-key .store.user",
  ],
  ["gets its defaults back after a null over all", "store: null\n", { "values.yaml": BAD }],
  ["takes only a mapping", "store: off\n", "1 error wrong-type .store"],
  ["judges global", "a: 1\nglobal: {zone: north}\n", "2 error invalid-value .store.global.zone"],
  ["where its parent's wins", "global: {zone: west}\nstore: {global: {zone: north}}\n"],
  [
    "keeps its global default where a null deletes the parent's",
    "global: {zone: null}\n",
    { "values.yaml": "global: {zone: west}\n" },
  ],
  [
    "is in the values that its parent's schema judges",
    "copies: 2\n",
    { "values.schema.json": closed({ copies: integer }) },
    "1 error unknown-key .store",
  ],
  [
    "must allow global",
    "copies: 2\n",
    { "charts/folder/values.schema.json": closed({ port: integer, user: string }) },
    "1 error unknown-key .store.global",
  ],
  [
    "stands under each alias alone",
    `${BAD}a: {port: high}\nb: {port: high}\n`,
    depending({ name: "store", alias: "a" }, { name: "store", alias: "b" }),
    "2 error wrong-type .a.port",
    "3 error wrong-type .b.port",
  ],
  [
    "can be listed in requirements.yaml",
    "a: {port: high}\n",
    { "requirements.yaml": { dependencies: [{ name: "store", alias: "a" }] } },
    "1 error wrong-type .a.port",
  ],
  [
    "is chosen by its version",
    "store: {port: high}\n",
    {
      ...depending({ name: "store", version: "2.0.0" }),
      ...inCharts("newer", { "Chart.yaml": "name: store\nversion: 2.0.0\n" }),
    },
  ],
  [
    "has subcharts of its own, which get global too",
    "store: {disk: {size: big}}\nglobal: {tier: 1}\n",
    inCharts("folder/charts/disk", {
      "Chart.yaml": "name: disk\n",
      "values.schema.json": {
        properties: { size: integer, global: { properties: { tier: string } } },
      },
    }),
    "1 error wrong-type .store.disk.size",
    "2 error wrong-type .store.disk.global.tier",
  ],
  [
    "lets its parent import its values",
    "copies: 2\n",
    {
      ...depending({
        name: "store",
        "import-values": ["shared", { child: "db", parent: "in.db" }],
      }),
      "charts/folder/values.yaml": `${store["values.yaml"]}db: {host: a}\nexports: {shared: {key: a}}\n`,
      "values.schema.json": {
        required: ["key", "in"],
        properties: { in: { properties: { db: { required: ["host"] } } } },
      },
    },
  ],
  [
    "is not checked where its schema is remote",
    "store: {port: 2}\n",
    { "charts/folder/values.schema.json": { $ref: "https://example.com/a.json" } },
    "1 warning unchecked .store",
  ],
  [
    "is not checked if it cannot be read",
    BAD,
    { "charts/folder/values.yaml": "a: [\n" },
    "1 warning unchecked .store",
  ],
]);

table("a folder that is no subchart", parent, [
  ["starts with _", BAD, inCharts("_store", store)],
  ["has no Chart.yaml", BAD, inCharts("store", { ...store, "Chart.yaml": undefined })],
]);

table(
  "conditions and tags",
  {
    ...parent,
    ...inCharts("store", store),
    ...depending({ name: "store", condition: "store.enabled,use", tags: ["a", "b"] }),
  },
  [
    ["without any, it is on", BAD, REFUSED],
    ["a condition turns it off", "store: {port: high, enabled: no}\n"],
    ["the first that is a boolean counts", "store: {port: high, enabled: 'x'}\nuse: false\n"],
    ["and not a later one", "store: {port: high, enabled: true}\nuse: false\n", REFUSED],
    ["its own default counts", BAD, { "charts/store/values.yaml": "enabled: false\n" }],
    ["a false tag turns it off", `${BAD}tags: {a: false}\n`],
    ["unless another is true", `${BAD}tags: {a: false, b: true}\n`, REFUSED],
    ["a condition wins over tags", `${BAD}tags: {a: false}\nuse: true\n`, REFUSED],
    [
      "one that is off gives no defaults",
      "store: {enabled: false}\n",
      { "values.schema.json": { properties: { store: closed({ enabled: boolean }) } } },
    ],
  ],
);

table(
  "a dependency that cannot be read",
  { ...parent, ...depending({ name: "store", condition: "store.enabled" }) },
  [
    ["is missing", BAD, "1 warning unchecked .store"],
    ["is packed", BAD, { "charts/store-1.0.0-rc.1.tgz": "" }, "1 warning unchecked .store"],
    ["also gets global", "copies: 2\nglobal: {a: 1}\n", "2 warning unchecked .store"],
    ["is not named where the file gives it nothing", "copies: 2\n", { "values.yaml": BAD }],
    ["nor where it is off", "store: {enabled: false, port: high}\n"],
    [
      "may have the default that its parent requires",
      "store: {}\n",
      { "values.schema.json": { properties: { store: { required: ["port"] } } } },
      "1 warning unchecked .store.port",
    ],
    [
      "or that a null deletes",
      "store: {port: null}\n",
      { "values.schema.json": { properties: { store: { properties: { port: integer } } } } },
      "1 warning unchecked .store",
      "1 warning wrong-type .store.port",
    ],
    [
      "also where its parent imports that default",
      "db: {port: null}\n",
      {
        ...depending({ name: "store", "import-values": [{ child: "db", parent: "db" }] }),
        "values.schema.json": { properties: { db: { properties: { port: integer } } } },
      },
      "1 warning wrong-type .db.port",
    ],
    ["Chart.yaml is malformed", "a: 1\n", { "Chart.yaml": "a: [\n" }, "1 warning unchecked ."],
  ],
);

describe("messages", () => {
  const message = (files, text) => judged(files, text).diagnostics[0].message;

  it("name the file that an inherited value is in", () => {
    const files = {
      ...parent,
      ...inCharts("store", { ...store, "values.yaml": "port: a\nglobal: {zone: east}\n" }),
    };
    assert.match(message(files, "store: {user: a}\n"), /as charts\/store\/values\.yaml has it/);
  });

  it("name the subchart that refuses a global value", () => {
    const files = { ...parent, ...inCharts("store", store) };
    assert.match(message(files, "global: {zone: north}\n"), /east or west.*subchart "store"/);
  });

  it("say that a packed subchart is packed, and never call its values valid", () => {
    const files = { ...parent, "charts/store-1.0.0.tgz": "" };
    assert.match(message(files, BAD), /"store".*packed, in charts\/store-1\.0\.0\.tgz/);
    assert.equal(judged(files, BAD).verdict, "unchecked");
  });

  it("warn that Helm does not find a schema's other files", () => {
    const files = {
      "values.schema.json": { $ref: "other.json" },
      "other.json": { type: "object" },
    };
    assert.match(message(files, "a: 1\n"), /Helm reads it alone/);
  });
});

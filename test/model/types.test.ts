import assert from "node:assert/strict";
import { test } from "node:test";
import { isExtensionPoint } from "../../scripts/model/extension-points.js";
import { isExperimental } from "../../scripts/model/stability/stability.js";
import { usesOf } from "../../scripts/model/usage.js";
import { phraseText } from "../../scripts/model/wording/phrase.js";
import { typePhrase } from "../../scripts/model/wording/value-type.js";
import { closed, modelOf, projectOf, ref } from "../harness/model.js";
import { doublingSchema, ownProject } from "../harness/validation.js";

const outline = ({ types }) =>
  Object.fromEntries(
    [...types.byName].map(([name, type]) => [name, [...type.properties.keys()].join()]),
  );

test("inline types are named from their title or place", () => {
  const model = modelOf(
    closed({
      http_server: closed({ tls: closed({ key: {} }), mode: { enum: ["a"] } }),
      users: { items: closed({ name: {} }) },
      pools: { additionalProperties: closed({ size: {} }) },
      db: closed({ url: {} }, { title: "Database settings" }),
      build: { oneOf: [{ type: "string" }, closed({ context: {} })], then: closed({ file: {} }) },
    }),
  );
  assert.deepEqual(outline(model), {
    Configuration: "http_server,users,pools,db,build",
    HttpServer: "tls,mode",
    HttpServerTls: "key",
    HttpServerMode: "",
    UsersItem: "name",
    PoolsEntry: "size",
    DatabaseSettings: "url",
    Build: "context,file",
  });
});

test("a file takes the name of the definition that points at it, and no name is used twice", () => {
  const { model } = projectOf({
    "schema.json": closed({ a: ref("Alpha") }, { $defs: { Alpha: { $ref: "a.json" }, Same: {} } }),
    "a.json": closed({ x: {} }, { $defs: { Same: {} } }),
  });
  assert.deepEqual(outline(model), { Configuration: "a", Alpha: "x", Same: "", ASame: "" });
});

for (const [schema, expected] of [
  [{ type: ["integer", "null"] }, "integer or null"],
  [{}, "any"],
  [{ type: "array", items: ref("A") }, "list of A"],
  [
    { type: "object", additionalProperties: { type: ["string", "number"] } },
    "mapping of (string or number)",
  ],
  [{ oneOf: [ref("A"), { type: "string", pattern: "^x" }] }, "A or string (pattern: ^x)"],
  [{ type: "array", prefixItems: [{ type: "string" }, ref("A")] }, "list [string, A]"],
]) {
  test(`the form of ${JSON.stringify(schema)}`, () => {
    const model = modelOf(closed({ k: schema }, { $defs: { A: closed({}) } }));
    assert.equal(
      phraseText(typePhrase(model, model.types.root.properties.get("k").schema)),
      expected,
    );
  });
}

test("a type is experimental by name, or if only unstable keys lead to it", () => {
  const model = modelOf(
    closed(
      {
        "a/development": ref("Only"),
        "b/beta": ref("Both"),
        c: ref("Both"),
        d: ref("ExperimentalD"),
      },
      {
        $defs: {
          Only: closed({ deep: ref("Deep") }),
          Deep: {},
          Both: {},
          ExperimentalD: {},
          Unused: {},
        },
      },
    ),
  );
  const experimental = [...model.types.byName.values()].filter((type) =>
    isExperimental(model, type),
  );
  assert.deepEqual(
    experimental.map(({ name }) => name),
    ["Only", "Deep", "ExperimentalD"],
  );
});

test("the shortest places are found among a billion", () => {
  const model = modelOf(doublingSchema());
  const paths = usesOf(model, model.types.byName.get("T30")).map(({ place }) => place.path);
  assert.equal(new Set(paths).size, 21);
  assert.equal(paths[0], ".left".repeat(30));
});

test("the OpenTelemetry format has its types, properties and extension points", () => {
  const types = [...ownProject().model.types.byName.values()];
  assert.equal(types.length, 115);
  assert.equal(types.flatMap((type) => [...type.properties.keys()]).length, 285);
  const points = types.filter(({ schema }) => isExtensionPoint(schema)).map(({ name }) => name);
  assert.equal(points.length, 12);
  assert.deepEqual([points.includes("Sampler"), points.includes("Aggregation")], [true, false]);
});

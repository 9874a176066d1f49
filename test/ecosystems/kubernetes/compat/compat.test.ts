import assert from "node:assert/strict";
import { test } from "node:test";
import { compare, compat } from "../../../../scripts/stages/compat/compat.js";
import { modelOf } from "../../../harness/model.js";
import { definition, KILN, LAMP, object, projectWith, version } from "../fixtures.js";

const release = (texts) => ({ model: projectWith([texts].flat()).model });
const kiln = (spec, rest = {}) => definition("Kiln", [version("v1", spec, rest)]);
const withX = (x) => kiln(object({ x }));
const withRoot = (openAPIV3Schema, rest = {}) => kiln({}, { schema: { openAPIV3Schema }, ...rest });

const [STRING, INTEGER] = [{ type: "string" }, { type: "integer" }];
const PRESERVE = { "x-kubernetes-preserve-unknown-fields": true };
const SUBRESOURCE = { subresources: { status: {} } };
const list = (type, ...keys) => ({
  type: "array",
  items: object({ a: STRING, b: STRING }, { required: ["a", "b"] }),
  ...(type && { "x-kubernetes-list-type": type }),
  ...(keys.length > 0 && { "x-kubernetes-list-map-keys": keys }),
});
const ruled = (schema, ...rules) => ({
  ...schema,
  "x-kubernetes-validations": rules.map((rule) => (typeof rule === "string" ? { rule } : rule)),
});
const PAIR = object({ a: STRING, b: STRING });
const status = (phase) => withRoot(object({ status: object(phase && { phase }) }), SUBRESOURCE);
const old = (rest) =>
  definition("Kiln", [version("v1", object({ x: PAIR }))], rest).replace(
    "k8s.io/v1",
    "k8s.io/v1beta1",
  );

const [BREAK, ADDED, RELAXED] = ["breaking-change", "addition", "relaxation"];
const X = "Kiln v1 (at .spec.x):";

// A name, the two sides, and for each change its code, its message and its code under `files`.
// prettier-ignore
const ROWS = [
  ["a kind goes", [KILN, LAMP], KILN, [BREAK, "Lamp: The kind is removed (it was served as shop.example/v1beta1 and shop.example/v1)."]],
  ["a kind comes", LAMP, [KILN, LAMP], [ADDED, "Kiln: The kind is added, as shop.example/v1."]],
  ["the kinds are in another order", [KILN, LAMP], `${LAMP}---\n${KILN}`],
  ["the group changes", KILN, KILN.replace("shop.example", "b.example"),
    [BREAK, "Kiln of shop.example: The kind is removed (it was served as shop.example/v1)."],
    [ADDED, "Kiln of b.example: The kind is added, as b.example/v1."]],
  ["a group and a scope are written down", KILN.replace(/.*(group|scope).*\n/g, ""), KILN],
  ["the scope changes", KILN, KILN.replace("Namespaced", "Cluster"), [BREAK, "Kiln: The scope changes from Namespaced to Cluster, for shop.example/v1."]],
  ["an alpha version is no longer served", LAMP.replace("served: false", "served: true"), LAMP, [BREAK, "Lamp v1alpha1: The version is no longer served."]],
  ["a version is renamed", LAMP, LAMP.replace("v1beta1", "v1beta2"), [BREAK, "Lamp v1beta1: The version is removed."], [ADDED, "Lamp v1beta2: The version is now served."]],
  ["an unserved version goes", LAMP, LAMP.replace("v1alpha1", "v0")],
  ["a version is deprecated", KILN, KILN.replace("served: true", "deprecated: true"), ["deprecation", "Kiln v1: It is now deprecated."]],
  ["another version is stored", LAMP, LAMP.replace("storage: true", "storage: false").replace(/(v1beta1[^]*?storage: )false/, "$1true")],
  ["a version that is not stored changes", LAMP, LAMP.replace("type: string", "type: boolean"), [BREAK, "Lamp v1beta1 (at .spec.power): The type changes from string to boolean."]],
  ["a version gains a schema", definition("Kiln", [version("v1", PAIR), { name: "v2" }]), definition("Kiln", [version("v1", PAIR), version("v2", {}, { schema: { openAPIV3Schema: object() } })]),
    [BREAK, "Kiln v2 (at .): Unknown fields are no longer preserved."]],

  ["a field goes", withX(STRING), kiln(object()), [BREAK, `${X} The property is removed (it was string).`]],
  ["a field goes, and is preserved", kiln(object({ x: STRING }, PRESERVE)), kiln(object({}, PRESERVE)), [BREAK, `${X} The property is removed (it was string).`, "behavior-change"]],
  ["a field is now required", withX(STRING), kiln(object({ x: STRING }, { required: ["x"] })), [BREAK, `${X} The property is now required.`]],
  ["a required field comes with a default", kiln(object()), kiln(object({ x: { ...STRING, default: "a" } }, { required: ["x"] })), [ADDED, `${X} The property is added (string).`]],
  ["the keys of every resource are listed", withRoot(object()), withRoot(object({ kind: STRING, metadata: { type: "object" } }, { required: ["metadata"] }))],
  ["a format is added", withX(STRING), withX({ ...STRING, format: "cidr" }), [BREAK, `${X} format: "cidr" is added.`]],
  ["a format that a cluster ignores is added", withX(STRING), withX({ ...STRING, format: "time" }), [BREAK, `${X} format: "time" is added.`, "compatible-change"]],
  ["a format is respelt", withX({ ...STRING, format: "datetime" }), withX({ ...STRING, format: "date-time" }), [BREAK, `${X} format changes from "datetime" to "date-time".`, "compatible-change"]],
  ["int64 is written down", withX(INTEGER), withX({ ...INTEGER, format: "int64" }), [BREAK, `${X} format: "int64" is added.`, "compatible-change"]],
  ["a duration is asked for", withX(STRING), withX({ ...STRING, format: "duration" }), [BREAK, `${X} format: "duration" is added.`]],
  ["the name is listed", withRoot(object()), withRoot(object({ metadata: object({ name: STRING }) }))],
  ["the name gets a bound", withRoot(object()), withRoot(object({ metadata: object({ name: { ...STRING, maxLength: 9 } }) })), [BREAK, "Kiln v1 (at .metadata.name): maxLength: 9 is added."]],
  ["a default is added", withX(STRING), withX({ ...STRING, default: "a" }), [ADDED, `${X} The default "a" is now written down.`]],
  ["a rule reads a new default", ...[{}, { default: 1 }].map((rest) => kiln(ruled(object({ x: { ...INTEGER, ...rest } }), "!has(self.x)"))),
    ["behavior-change", `${X} The default 1 is added, and the rule \`!has(self.x)\` reads this key, so a file that leaves it out may be refused.`]],
  ["a oneOf reads a new default", ...[{}, { default: 1 }].map((rest) => kiln(object({ x: { ...INTEGER, ...rest }, z: INTEGER }, { oneOf: [{ required: ["x"] }, { required: ["z"] }] }))),
    ["behavior-change", `${X} The default 1 is added, and a oneOf reads this key, so a file that leaves it out may be refused.`]],
  ["the status is required", status(), withRoot(object({ status: object() }, { required: ["status"] }), SUBRESOURCE), [BREAK, "Kiln v1 (at .status): The property is now required."]],
  ["unknown fields are pruned", withX(object({}, PRESERVE)), withX(object()), [BREAK, `${X} Unknown fields are no longer preserved.`]],
  ["unknown fields are preserved", withX(object()), withX(object({}, PRESERVE)), [RELAXED, `${X} Unknown fields are now preserved.`]],
  ["a list's items are pruned", withX({ ...list(), ...PRESERVE }), withX(list()), [BREAK, "Kiln v1 (at .spec.x[]): Unknown fields are no longer preserved."]],
  ["an old definition starts to prune", old({}), old({ preserveUnknownFields: false }), [BREAK, "Kiln v1 (at .): Unknown fields are no longer preserved."]],
  ["the status asks more", status(STRING), status({ ...STRING, maxLength: 3 }), [BREAK, "Kiln v1 (at .status.phase): maxLength: 3 is added.", "compatible-change"]],
  ["the status loses a field", status(STRING), status(), [BREAK, "Kiln v1 (at .status.phase): The property is removed (it was string)."]],
  ["the status is no subresource", kiln(PAIR, SUBRESOURCE), kiln(PAIR), [BREAK, "Kiln v1 (at .status): It is no longer a subresource, so a file's status is validated and stored."]],

  ["atomic is written down", withX(list()), withX(list("atomic"))],
  ["a list becomes a set", withX(list()), withX(list("set")), [BREAK, `${X} The list changes from atomic to a set.`]],
  ["a map loses a key", withX(list("map", "a", "b")), withX(list("map", "a")), [BREAK, `${X} The list changes from a map by "a" and "b" to a map by "a".`]],
  ["a map gains a key", withX(list("map", "a")), withX(list("map", "a", "b")), [BREAK, `${X} The list changes from a map by "a" to a map by "a" and "b".`, "compatible-change"]],
  ["a map's keys are in another order", withX(list("map", "a", "b")), withX(list("map", "b", "a"))],
  ["a set becomes atomic", withX(list("set")), withX(list()), [RELAXED, `${X} The list changes from a set to atomic.`]],

  ["a rule is added", withX(INTEGER), withX(ruled(INTEGER, "self > 1")), [BREAK, `${X} The rule \`self > 1\` is added.`]],
  ["a rule changes", withX(ruled(STRING, "self != 'a b'")), withX(ruled(STRING, "self != 'a  b'")), [BREAK, `${X} The rule \`self != 'a b'\` becomes \`self != 'a  b'\`.`]],
  ["a rule goes", withX(ruled(INTEGER, "self > 1")), withX(INTEGER), [RELAXED, `${X} The rule \`self > 1\` is removed.`]],
  ["rules are respaced, reworded and reordered", withX(ruled(INTEGER, "self > 1", "self < 9")), withX(ruled(INTEGER, { rule: "self<9", message: "No." }, "self\n  > 1 // why\n"))],
  ["a rule is inside a new field", kiln(object()), withX(ruled(INTEGER, "self > 1")), [ADDED, `${X} The property is added (integer).`]],
  ["a rule for updates is added", withX(INTEGER), withX(ruled(INTEGER, "self == oldSelf")), [BREAK, `${X} The rule \`self == oldSelf\` is added, for updates.`, "behavior-change"]],
  ["a rule gets optionalOldSelf", withX(ruled(INTEGER, "oldSelf.hasValue()")), withX(ruled(INTEGER, { rule: "oldSelf.hasValue()", optionalOldSelf: true })), [BREAK, `${X} The rule \`oldSelf.hasValue()\` now also runs when a resource is created.`]],
];

for (const [name, before, after, ...expected] of ROWS) {
  test(`compat, where ${name}`, () => {
    const sides = [before, after].map(release);
    const found = (policy) => compat(...sides, policy).map(({ code, message }) => [code, message]);
    assert.deepEqual(
      found("strict"),
      expected.map(([code, message]) => [code, message]),
    );
    assert.deepEqual(
      found("files"),
      expected.map(([code, message, own = code]) => [own, message]),
    );
  });
}

const HEAD = { apiVersion: "shop.example/v1", kind: "Kiln", metadata: { name: "example" } };
const examples = (before, after) =>
  compat(release(before), release(after)).map(({ example }) => example);

test("an example is a whole resource, which a cluster accepts before and refuses after", () => {
  const only = (before, after) => examples(withX(before), withX(after))[0];
  assert.deepEqual(only({ ...INTEGER, maximum: 9 }, { ...INTEGER, maximum: 8 }), {
    ...HEAD,
    spec: { x: 9 },
  });
  const [first, second] = only(list(), list("map", "a")).spec.x;
  assert.deepEqual(first, second);
  assert.equal(Object.keys(only(object({}, PRESERVE), object()).spec.x).length, 1);
  assert.deepEqual(Object.keys(only(PAIR, ruled(PAIR, "!has(self.a) || !has(self.b)")).spec.x), [
    "a",
    "b",
  ]);
  const fuel = object({ a: { ...STRING, enum: ["gas", "wood"] } });
  assert.deepEqual(only(fuel, ruled(fuel, "!has(self.a) || self.a != 'wood'")).spec.x, {
    a: "wood",
  });
});

test("no example is shown that a rule refused before, or that fails for another change", () => {
  const bounded = (maximum) => withX(ruled({ ...INTEGER, maximum }, "self < 5"));
  assert.deepEqual(examples(bounded(9), bounded(8)), [undefined]);
  assert.deepEqual(examples(status(STRING), status({ ...STRING, maxLength: 3 })), [undefined]);
  const [harmless, refusing] = examples(withX(PAIR), withX(ruled(PAIR, "true", "has(self.a)")));
  assert.deepEqual([harmless, refusing], [undefined, { ...HEAD, spec: { x: {} } }]);
});

test("a break without a path is accepted by its kind and version", () => {
  const acceptedBreaks = [{ path: "Lamp v1beta1", reason: "Nobody uses it.", location: {} }];
  const after = { ...release(LAMP.replace("v1beta1", "v2")), acceptedBreaks };
  const { diagnostics, unaccepted } = compare(release([KILN, LAMP]), after);
  assert.deepEqual(unaccepted, ["Kiln"]);
  assert.equal(diagnostics[1].code, "accepted-break");
});

test("several definitions cannot be compared with a plain schema", () => {
  const plain = { model: modelOf({ type: "object" }) };
  assert.throws(() => compat(release([KILN, LAMP]), plain), /old version is several/);
  assert.throws(() => compat(plain, release([KILN, LAMP])), /new version is several/);
});

test("a rule on the values of a map is new to a key that was listed", () => {
  const map = { type: "object", additionalProperties: ruled(STRING, "self != 'a'") };
  const found = compat(release(withX(STRING)), release(kiln(map)), "files");
  assert.deepEqual(
    found.filter(({ code }) => code === BREAK).map(({ message }) => message),
    [`${X} The rule \`self != 'a'\` is added.`],
  );
});

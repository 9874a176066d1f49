import assert from "node:assert/strict";
import { test } from "node:test";
import { brief, validated } from "../../harness/validation.js";
import { definition, object, projectWith, resource, version } from "./fixtures.js";

const [string, integer, boolean] = ["string", "integer", "boolean"].map((type) => ({ type }));
const list = (items, rest = {}) => ({ type: "array", items, ...rest });
const PRESERVE = { "x-kubernetes-preserve-unknown-fields": true };
const EMBEDDED = object({}, { "x-kubernetes-embedded-resource": true });
const SET = { "x-kubernetes-list-type": "set" };
const PORTS = list(object({ port: integer, protocol: { ...string, default: "TCP" } }), {
  "x-kubernetes-list-type": "map",
  "x-kubernetes-list-map-keys": ["port", "protocol"],
});
const rule = (text) => ({ "x-kubernetes-validations": [{ rule: text, message: "Broken." }] });
const needing = (a) => object({ a }, { required: ["a"] });
const kiln = (spec, rest = {}) => definition("Kiln", [version("v1", spec, rest)]);

function assertFinds(crd, text, expected) {
  const found = brief(validated(projectWith([crd]), text).diagnostics);
  assert.equal(found.length, expected.length, found.join("\n"));
  expected.forEach((pattern, index) => assert.match(found[index], pattern));
}

// prettier-ignore
for (const [title, spec, value, ...expected] of [
  ["kubectl's scalars", object({ a: boolean, b: { ...integer, maximum: 511 }, c: string }), "{a: yes, b: 0644, c: 12:30}"],
  ["a word that is a boolean", string, "NO", /wrong-type .*Put it in quotes/],
  ["a key that is a boolean", object({ on: string }), "{on: a}", /unknown-key .*unless it is quoted/],
  ["a bare object takes no keys", { type: "object" }, "{a: null}", /^4:8 unknown-key/],
  ["a misspelt key is not also missing", object({ colour: string }, { required: ["colour"] }), "{color: a}", /unknown-key .*Did you mean "colour"/],
  ["a union declares no key", object({}, { anyOf: [{ properties: { a: {} } }] }), "{a: 1}", /unknown-key/],
  ["a union closes no key", object({ a: string, b: string }, { oneOf: [{ properties: { a: {} } }] }), "{a: x, b: x}"],
  ["preserved, until a listed property", object({ a: object() }, PRESERVE), "{b: {c: 1}, a: {d: 1}}", /unknown-key .*"d"/],
  ["preserved in a list's items", list(object(), PRESERVE), "[{a: 1}]"],
  ["additionalProperties: true takes no keys below", { type: "object", additionalProperties: true }, "{a: 1, b: {c: 1}}", /unknown-key .*"c"/],
  ["a list in the wrong place", object({ a: string }), "[{a: x}]", /wrong-type/],
  ["a key named like a method", object({ a: string }), "{constructor: x}", /unknown-key/],
  ["a null is dropped", object({ a: integer, b: { type: "object", additionalProperties: string } }), "{a: null, b: {c: null}}"],
  ["a required null is missing, at its line", needing(string), "\n  a:", /^5:3 missing-key .*drops/],
  ["a null in a list stays", list(string), "[null]", /wrong-type/],
  ["a nullable null meets no union", needing({ nullable: true, "x-kubernetes-int-or-string": true, anyOf: [integer, string] }), "{a: null}"],
  ["a default fills a missing key", needing({ ...string, default: "x" }), "{}"],
  ["a default fills a null, in a list too", needing(list({ ...string, default: "x" })), "{a: [null]}"],
  ["a default inside a default", object({ b: { ...needing({ ...string, default: "x" }), default: {} } }), "{}"],
  ["a missing parent is not made", object({ b: object({ a: { ...integer, default: 1 } }, rule("false")) }), "{}"],
  ["a nullable null gets no default", object({ a: { ...integer, nullable: true, default: 1 } }, rule("!has(self.a)")), "{a: null}"],
  ["a format has the name that the definition gives it", { ...string, format: "duration" }, "soon", /a valid duration, such as 30s/],
  ["a number's format on a string", { ...string, format: "float" }, "'1e50'"],
  ["integers of 64 bits", list(integer), "[9223372036854775807, -9223372036854775808]"],
  ["larger integers", object({ a: integer, b: { "x-kubernetes-int-or-string": true }, c: { ...integer, format: "int64" }, d: { type: "number" } }), "{a: 9223372036854775808, b: 1e30, c: 1e30, d: 1e30}", /"a" is an integer of 64 bits/, /"b" is an/, /"c" must be/],
  ["a set", list(string, SET), "[a, b, a]", /^4:14 invalid-value Item 3 .* same as item 1/],
  ["a set of mappings, in any order", list({ type: "object", ...PRESERVE }, SET), "[{a: 1, b: 2}, {b: 2, a: 1}]", /Item 2/],
  ["a set with unknown values", list(string, SET), "[!Ref a, !Ref a]", /unchecked/, /unchecked/],
  ["a map, with its defaults", PORTS, "[{port: 1, protocol: UDP}, {port: 1}, {port: 1, protocol: TCP}]", /Item 3 .*"port" and "protocol" as item 2, once the defaults/],
  ["an embedded resource", EMBEDDED, "{apiVersion: v1, kind: Pod, metadata: {name: Any_Name}}"],
  ["an embedded resource without a kind", EMBEDDED, "{apiVersion: a/b/c, metadata: {nmae: a}}", /^4:1 missing-key "spec" needs the key "kind"/, /invalid-value "apiVersion"/, /Did you mean "name"/],
  ["a rule runs after a lesser fault", object({ a: { ...integer, maximum: 1 } }, rule("false")), "{a: 2}", /Broken/, /at most 1/],
  ["no rule runs after a wrong type", object({ a: integer }, rule("false")), "{a: x}", /wrong-type/],
  ["no rule runs after too long a string", object({ a: { ...string, maxLength: 1 } }, rule("false")), "{a: xx}", /at most 1/],
  ["no rule runs after a value outside an enum", object({ a: { enum: ["a"] } }, rule("false")), "{a: x}", /must be a/],
]) {
  test(`the server's steps: ${title}`, () =>
    assertFinds(kiln(spec), resource("Kiln", `spec: ${value}`), expected));
}

test("a definition is read as kubectl reads it", () => {
  const spec = object(
    { KEY: integer, lit: { ...boolean, default: "YES_" } },
    { required: ["KEY"] },
  );
  const crd = kiln(spec).replaceAll("KEY", "y").replace("YES_", "yes");
  assertFinds(crd, resource("Kiln", "spec: {y: 1}"), []);
});

test("a list named required is data inside a default, and names keys in a schema", () => {
  const fields = { required: list(object({ a: integer })), default: needing(integer) };
  const crd = kiln(object(fields, { default: { required: [{ a: 1 }] } })).replace(
    /"?\ba\b"?/g,
    "y",
  );
  assertFinds(crd, resource("Kiln", ""), []);
  assertFinds(crd, resource("Kiln", "spec: {default: {y: 1}}"), []);
});

test("a definition of v1beta1 prunes only if it says so", () => {
  const crd = kiln(object()).replace("k8s.io/v1", "k8s.io/v1beta1");
  assertFinds(crd, resource("Kiln", "spec: {a: 1}"), []);
  assertFinds(`${crd}  preserveUnknownFields: false`, resource("Kiln", "spec: {a: 1}"), [/"a"/]);
});

test("a status that is a subresource is only pruned", () => {
  const schema = { openAPIV3Schema: object({ status: { ...needing(string), ...rule("false") } }) };
  const text = resource("Kiln", "status: {zone: 1}");
  assertFinds(kiln({}, { schema, subresources: { status: {} } }), text, [/unknown-key/]);
  assertFinds(kiln({}, { schema }), text, [/missing-key/, /unknown-key/]);
});

test("a status that is a subresource cannot be required", () => {
  const schema = { openAPIV3Schema: object({ status: object() }, { required: ["status"] }) };
  const crd = kiln({}, { schema, subresources: { status: {} } });
  for (const rest of ["", "status: {}"]) assertFinds(crd, resource("Kiln", rest), [/drops it/]);
  assertFinds(kiln({}, { schema }), resource("Kiln", "status: {}"), []);
});

test("the replicas of a kind that scales are not negative", () => {
  const subresources = { scale: { specReplicasPath: ".spec.size" } };
  const crd = kiln(object({ size: integer }), { subresources });
  assertFinds(crd, resource("Kiln", "spec: {size: -1}"), [/counts replicas/]);
});

// prettier-ignore
for (const [metadata, ...expected] of [
  ["{name: a.b, namespace: c, creationTimestamp: null, labels: {a.b/c: '', d: null}, annotations: {A.b/C: any text}, finalizers: [a.b/c]}"],
  ["{generateName: a-}"],
  ["{name: Big_Kiln}", /^3:18 invalid-value "name" must be .*lower-case/],
  ["{name: a, namespace: a.b}", /"namespace" must be/],
  ["{name: a, lables: {}}", /Did you mean "labels"/],
  ["{name: a, labels: {tier: 1}, annotations: {a: yes}}", /wrong-type "tier"/, /wrong-type "a"/],
  ["{name: a, labels: {a b: c, d: e f}}", /A key of "labels" must be/, /"d" must be/],
  ["{name: a, ownerReferences: [{apiVersion: v1, kind: Pod, name: a}]}", /needs the key "uid"/],
  [`{name: a, annotations: {a: ${"x".repeat(256 * 1024)}}}`, /256 KiB/],
  ["{name: a, ownerReferences: [{apiVersion: v1, kind: Pod, name: a, uid: ''}]}", /invalid-value "uid"/],
  ["a", /wrong-type "metadata"/],
  ["null", /missing-key .*"generateName"/],
]) {
  test(`metadata: ${metadata.slice(0, 60)}`, () =>
    assertFinds(kiln(object()), resource("Kiln").replace("{name: a}", metadata), expected));
}

test("a rule sees a generated name, and is not run without any", () => {
  const schema = { openAPIV3Schema: object({}, rule("self.metadata.name.startsWith('a-')")) };
  const text = (metadata) => resource("Kiln").replace("name: a", metadata);
  assertFinds(kiln({}, { schema }), text("generateName: a-"), []);
  assertFinds(kiln({}, { schema }), text("generateName: b-"), [/Broken/]);
  assertFinds(kiln({}, { schema }), text(""), [/unchecked/, /missing-key/]);
});

// prettier-ignore
for (const [format, good, bad] of [
  ["uri", ["/healthz", "mailto:a", "https://a/b c?%", "http://[::1]:80/"], ["a/b", "", "http://a b/", "http://a:b/", "/%zz"]],
  ["email", ["a@b", "Name <a@example.com>", '"a b"@c'], ["a", "a b@c", "a@b, c@d"]],
  ["hostname", ["a", "bücher.example"], ["a_b", "-a.b", "a..b"]],
  ["ipv4", ["010.0.0.1", "::ffff:1.2.3.4"], ["1.2.3", "256.0.0.1", "::1"]],
  ["ipv6", ["::1"], ["1.2.3.4", "fe80::1%eth0", ":::"]],
  ["cidr", ["10.0.0.0/8", "::/128"], ["10.0.0.0/33", "10.0.0.0"]],
  ["mac", ["00-00-5E-00-53-01", "0000.5e00.5301"], ["00:00:5e:00:53", "00:00-5e:00:53:01"]],
  ["uuid", ["0123456789ABCDEF0123456789abcdef"], ["0123"]],
  ["uuid4", ["123e4567-e89b-42d3-a456-426614174000"], ["123e4567-e89b-12d3-a456-426614174000"]],
  ["isbn", ["080442957X", "978-0306406157"], ["0306406153", "9780306406158"]],
  ["credit-card", ["4111-1111-1111-1111"], ["4111111111111112"]],
  ["rgbcolor", ["rgb(0, 1,255)"], ["rgb(0,1,256)"]],
  ["byte", ["aGk="], ["aGk", "a=Gk"]],
  ["date", ["2024-02-29"], ["2023-02-29"]],
  ["datetime", ["2024-02-29t10:00:00.5+01:00"], ["2024-02-29 10:00:00Z", "2024-02-29T10:00:00"]],
  ["duration", ["0", "-1.5h", "1d", "22 ns", "2 weeks"], ["overnight", "5", "1y", "3 months"]],
  ["k8s-short-name", ["a-b"], ["a.b", "A"]],
  ["regex", ["("], []],
  ["int32", [2 ** 31 - 1], [2 ** 31]],
  ["float", [1e38], [1e39]],
]) {
  test(`the format ${format}`, () => {
    const project = projectWith([kiln({ format })]);
    const isValid = (value) =>
      validated(project, resource("Kiln", `spec: ${JSON.stringify(value)}`)).verdict === "valid";
    assert.deepEqual([...good, ...bad].filter(isValid), good);
  });
}

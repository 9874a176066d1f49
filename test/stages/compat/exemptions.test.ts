import { test } from "node:test";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { closed, projectOf, ref } from "../../harness/model.js";
import { assertChanges, bothWays } from "./changes.js";

const text = { type: "string" };
const full = closed({ a: text, inner: closed({ b: text }) });
const less = closed({ inner: closed({ b: text }) });
const format = (properties, $defs = {}, rest = {}) => closed(properties, { $defs, ...rest });
/** The type `name` loses its property `a`. */
const shrinks = (properties, name, others = {}) =>
  [full, less].map((type) => format(properties, { [name]: type, ...others }));

// prettier-ignore
bothWays([
  ["an Experimental type changes", ...shrinks({ p: ref("ExperimentalA") }, "ExperimentalA"), "exempt removed", "exempt added"],
  ["an inline part of an Experimental type changes", format({ p: ref("ExperimentalA") }, { ExperimentalA: full }), format({ p: ref("ExperimentalA") }, { ExperimentalA: closed({ a: text, inner: closed({ b: { ...text, minLength: 1 } }) }) }), "exempt minLength", "exempt minLength"],
  ["an Experimental type is promoted", format({ p: ref("ExperimentalA") }, { ExperimentalA: full }), format({ p: ref("A") }, { A: full }), "exempt renamed", "breaking renamed"],
  ["a stable key to an Experimental type is removed", format({ p: ref("ExperimentalA") }, { ExperimentalA: full }), format({}, { ExperimentalA: full }), "breaking removed", "added"],
  ["a name made up from a key", format({ experimental: full }), format({ experimental: less }), "breaking removed", "added"],
  ...["development", "alpha", "beta"].flatMap((stage) => [
    [`a key that ends in /${stage} is removed`, format({ [`p/${stage}`]: text }), format({}), "exempt removed", "exempt added"],
    [`a value that ends in /${stage} is removed`, { enum: ["a", `b/${stage}`] }, { enum: ["a"] }, "exempt removed", "exempt added"],
  ]),
  ["a key that only has /beta in it is removed", format({ "p/betas": text }), format({}), "breaking", "added"],
  ["an unstable key changes type", format({ "p/beta": text }), format({ "p/beta": full }), "exempt type", "exempt type"],
  ["an unstable key becomes required", format({ "p/beta": text }), format({ "p/beta": text }, {}, { required: ["p/beta"] }), "breaking required", "exempt required"],
  ["a type behind an unstable key changes", ...shrinks({ "p/beta": ref("B") }, "A", { B: closed({ q: ref("A") }) }), "exempt .p/beta.q.a", "exempt"],
  ["a type behind an unstable key is removed", format({ "p/beta": ref("A") }, { A: full }), format({}), ["exempt type", "exempt property"], ["exempt type", "exempt property"]],
  ["a type that is also at a deeper, stable place changes", ...shrinks({ "p/beta": ref("A"), q: closed({ r: ref("A") }) }, "A"), "breaking .q.r.a", "added .q.r.a"],
  ["a type changes as it loses its stable place", format({ p: ref("A"), "q/beta": ref("A") }, { A: full }), format({ "q/beta": ref("A") }, { A: less }), ["breaking A.a", "breaking .p)"], ["exempt A.a", "added .p)"]],
  ["an unstable key is pointed at another stable type", format({ p: ref("A"), q: ref("B"), "r/beta": ref("A") }, { A: full, B: less }), format({ p: ref("A"), q: ref("B"), "r/beta": ref("B") }, { A: full, B: less }), "exempt removed", "exempt added"],
  ["a test lists a stable value beside an unstable one", format({ p: text }), format({ p: { ...text, not: { enum: ["a", "b/beta"] } } }), "breaking not", "relaxed not"],
  ["an experimental change that cannot be judged", format({ "p/beta": { not: { pattern: "a" } } }), format({ "p/beta": { not: { pattern: "b" } } }), "exempt cannot judge", "exempt cannot judge"],
], (schema) => schema);

const word = { enum: ["a", "b"] };
const other = closed({ z: text }, { required: ["z"] });
const twins = {
  A: full,
  ExperimentalA: full,
  W: word,
  ExperimentalW: word,
  B: other,
  C: closed({ y: text }, { required: ["y"] }),
};
const at = (p, $defs = {}) => format({ p }, { ...twins, ...$defs }, { title: "Root" });
const mixed = (own, base) =>
  at({ properties: own, allOf: [ref("ExperimentalB")] }, { ExperimentalB: { properties: base } });
const group = { ExperimentalG: { anyOf: [ref("A"), ref("C")] } };
const left = "was stable, and is now left to the exempt type";

// prettier-ignore
bothWays([
  ["a stable place is pointed at an Experimental type", at(ref("A")), at(ref("ExperimentalA")), `breaking Root.p (at .p): It ${left} ExperimentalA`, []],
  ["an inline type moves into an Experimental one", at(full), at(ref("ExperimentalA")), `breaking ${left}`, []],
  ["a stable type becomes an alias of an Experimental one", at(ref("A")), at(ref("A"), { A: ref("ExperimentalA") }), `breaking ${left}`, []],
  ["an inline type is titled Experimental", at(full), at({ ...full, title: "ExperimentalC" }), `breaking ${left} ExperimentalC`, "exempt title"],
  ["items are pointed at an Experimental type", at({ items: ref("W") }), at({ items: { allOf: [ref("ExperimentalW")] } }), `breaking .p[]): It ${left}`, []],
  ["a branch is pointed at an Experimental type", at({ anyOf: [ref("A"), ref("B")] }), at({ anyOf: [ref("ExperimentalA"), ref("B")] }), `breaking ${left} ExperimentalA`, []],
  ["a branch moves into an Experimental union", at({ anyOf: [ref("A"), ref("B"), ref("C")] }, group), at({ anyOf: [ref("ExperimentalG"), ref("B")] }, group), [`breaking (A) ${left}`, `breaking (C) ${left}`], []],
  ["values move into an Experimental enum", at({ anyOf: [ref("W"), { const: "c" }] }), at({ anyOf: [ref("ExperimentalW"), { const: "c" }] }), [`breaking "a" ${left}`, `breaking "b" ${left}`], []],
  ["a property moves into an Experimental base", mixed({ a: text }, { b: text }), mixed({}, { a: text, b: text }), `breaking .p.a): It ${left} ExperimentalB`, []],
  ["an Experimental branch is added", at(ref("B")), at({ anyOf: [ref("B"), ref("ExperimentalA")] }), "exempt added", "exempt removed"],
  ["an Experimental type's property is pointed at another", ...["A", "ExperimentalA"].map((name) => at(ref("ExperimentalB"), { ExperimentalB: closed({ q: ref(name) }) })), [], []],
  ["an Experimental type narrows a stable one", ...[ref("W"), { ...ref("W"), maxLength: 1 }].map((q) => at(ref("ExperimentalB"), { ExperimentalB: closed({ q }) })), "exempt maxLength", "exempt maxLength"],
  ["an unstable key is pointed at an Experimental type", ...["A", "ExperimentalA"].map((name) => at(closed({ "q/beta": ref(name) }))), [], []],
  ["an exempt place and then a stable one are pointed at an Experimental type", ...["A", "ExperimentalA"].map((name) => format({ p: ref("ExperimentalB"), r: closed({ s: ref(name) }) }, { ...twins, ExperimentalB: closed({ q: ref(name) }) })), "breaking .r.s)", []],
], (schema) => schema);

/** An extension point with these built-in components, and these of third parties. */
function exporters(builtIn, listed = {}) {
  const Exporter = {
    maxProperties: 1,
    additionalProperties: { type: ["object", "null"] },
    properties: builtIn,
  };
  const names = Object.keys(listed);
  return projectOf({
    "schema.json": format({ exporter: ref("Exporter") }, { Exporter }),
    "confdoc.yaml": {
      extensions: names.map((name) => ({ type: "Exporter", name, schema: `${name}.json` })),
    },
    ...Object.fromEntries(names.map((name) => [`${name}.json`, listed[name]])),
  });
}
const using = (type) => ({ ...closed({ q: ref("Part") }), $defs: { Part: type, Spare: type } });

// prettier-ignore
for (const [name, before, after, expected] of [
  ["a built-in component is added", exporters({}), exporters({ own: full }), "added"],
  ["a built-in component is removed", exporters({ own: full }), exporters({}), "breaking removed"],
  ["a built-in component changes", exporters({ own: full }), exporters({ own: less }), "breaking removed"],
  ["a built-in component is left to a third party", exporters({ own: full }), exporters({}, { own: full }), "breaking removed"],
  ["a third party's component is built in", exporters({}, { acme: full }), exporters({ acme: less }), "exempt removed"],
  ["a third party's component is listed", exporters({}), exporters({}, { acme: full }), "exempt added"],
  ["a third party's component is dropped", exporters({}, { acme: using(full) }), exporters({}), ["exempt property", "exempt Part", "exempt Spare"]],
  ["a third party's types change", exporters({}, { acme: using(full) }), exporters({}, { acme: using(less) }), ["exempt Part.a", "exempt Spare.a"]],
]) {
  test(name, () => assertChanges(compat(before, after), expected));
}

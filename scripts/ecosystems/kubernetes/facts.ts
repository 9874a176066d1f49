import { codes, joined, type Phrase } from "../../model/wording/phrase.js";
import { closure, subschemas, type Schema, type StatedFact } from "../../schema/read/schema.js";
import { isObject, type Json } from "../../syntax/yaml/data.js";
import { apiVersionOf, type Definition, type Version } from "./definitions.js";
import { listKeysOf } from "./keywords.js";
import { oneLine, rulesOf, runsOnCreate, type CelRule } from "./rules/rule.js";

/** Gives the schemas of a version what there is to say of them, beyond JSON Schema. */
export function addFacts(root: Schema, definition: Definition): void {
  for (const each of closure([root], subschemas)) each.facts = keywordFacts(each.raw);
  root.facts = [...definitionFacts(definition), ...keywordFacts(root.raw)];

  // A definition leaves these three open and optional, and may not even describe `metadata`.
  const served = definition.versions.filter((each) => each.served);
  const as = (values: string[]): Phrase => (values[0] ? [", as ", ...codes(values, " or ")] : []);
  const needs = {
    apiVersion: as(served.flatMap((each) => apiVersionOf(definition, each) ?? [])),
    kind: as([definition.kind ?? []].flat()),
    metadata: [", with a ", ...codes(["name", "generateName"], " or a ")],
  };
  for (const [key, need] of Object.entries(needs)) {
    const schema = root.properties.get(key);
    if (!schema) continue;
    const fact = { label: "Required", phrase: ["by a cluster", ...need], runsOn: true };
    schema.facts = [fact as StatedFact, ...keywordFacts(schema.raw)];
    schema.isBuiltIn = true;
  }
}

/** A kind's group, versions and scope. */
export function definitionFacts({ group, scope, versions, storage }: Definition): StatedFact[] {
  const versionPhrase = (version: Version): Phrase => {
    const marks = [
      version === storage && versions.length > 1 && "stored, and shown here",
      version.deprecated && "deprecated",
      !version.served && "not served",
    ].filter(Boolean);
    if (version.name === undefined) return [];
    return [{ code: version.name }, marks.length > 0 ? ` (${marks.join("; ")})` : ""];
  };
  return [
    { label: "Group", phrase: codes(group === undefined ? [] : [group], "") },
    { label: "Versions", phrase: joined(versions.map(versionPhrase), ", ") },
    { label: "Scope", phrase: scope === undefined ? [] : [scope] },
  ].filter(({ phrase }) => phrase.length > 0) as StatedFact[];
}

/** What a schema's list type and rules ask. */
function keywordFacts(raw: Json | undefined): StatedFact[] {
  const keys = isObject(raw) ? listKeysOf(raw) : undefined;
  const phrase = keys?.[0]
    ? ["map, so no two items have the same ", ...codes(keys, " and ")]
    : ["set, so no two items are the same"];
  const ofList = keys ? [{ label: "List type", phrase } as StatedFact] : [];
  return [...ofList, ...rulesOf(raw).map(ruleFact)];
}

function ruleFact(each: CelRule): StatedFact {
  const { rule, message, messageExpression } = each;
  const text = typeof message === "string" ? oneLine(message) : "";
  const computed = typeof messageExpression === "string" ? codeOf(messageExpression) : "";
  const said = text ? [` (${text})`] : computed ? [" (message: ", { code: computed }, ")"] : [];
  const label = runsOnCreate(each) ? "Rule" : "Rule on update";
  return { label, phrase: [{ code: codeOf(rule) }, ...said], hasOwnLine: true };
}

/** On one line, a comment would swallow the rest of the expression. */
function codeOf(expression: string): string {
  return oneLine(
    expression.replace(/(["'])(?:\\.|[^\\\n])*?\1|(\/\/.*)/g, (all, _, comment) =>
      comment ? "" : all,
    ),
  );
}

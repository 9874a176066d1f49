import { series } from "../../../diagnostics/phrases.js";
import { Refusal } from "../../../diagnostics/refusal.js";
import type { Ecosystem } from "../../../model/ecosystem.js";
import { severalKinds } from "../../../model/kinds.js";
import { below, type SchemaLocation } from "../../../schema/read/document.js";
import type { Change } from "../../../stages/compat/judge/change.js";
import { change, type Term } from "../../../stages/compat/pair/difference.js";
import type { Parts } from "../../../stages/compat/parts.js";
import type { ChangeKind } from "../../../stages/compat/policy.js";
import { both, match, type Sides } from "../../../stages/compat/sides.js";
import { apiVersionOf, type Definition, type Version } from "../definitions.js";
import { resourcesOf, type Resources } from "../resources.js";
import { isUnchanged, versionPart } from "./versions.js";

/** Compares each served version of each kind with itself. */
export const changesToResources: Ecosystem = {
  partsOf(models) {
    const [before, after] = both(models, resourcesOf);
    if (before && after)
      return partsOf({ before, after }, !!(models.before.defaults ?? models.after.defaults));
    if (both(models, severalKinds).flat().length === 0) return undefined;
    const [several, other] = before ? ["old", "new"] : ["new", "old"];
    const message = `The ${several} version is several CustomResourceDefinitions, and the ${other} one is not a definition, so they cannot be compared.`;
    throw new Refusal("invalid-schema", message);
  },
};

/** A name that a definition leaves out matches any. Pairs with a negative score are never made. */
const agree = (a: string | undefined, b: string | undefined): number =>
  a === undefined || b === undefined || a === b ? 0 : -1;

const servedBy = ({ versions }: Definition): Version[] => versions.filter(({ served }) => served);

/** A change that is at no path. `name` is as in `Lamp` or `Lamp v1`. */
function changeOf(
  name: string,
  location: Change["location"],
  kind: ChangeKind,
  ...terms: Term[]
): Change {
  const difference = change(kind, {}, ...terms);
  return { difference, exempt: false, subject: name, part: name, path: undefined, location };
}

function partsOf(resources: Sides<Resources>, hasDefaults: boolean): Parts {
  const lists = both(resources, ({ definitions }) => definitions);
  const { pairs, removed, added } = match(
    lists,
    [({ group, kind }) => [group, kind].join("/")],
    (old, now) => agree(old.group, now.group) + agree(old.kind, now.kind),
  );
  // A kind that two groups have is named with its group.
  const nameOf = ({ kind = "The resource", group }: Definition): string =>
    lists.flat().some((each) => each.kind === kind && agree(each.group, group) < 0)
      ? `${kind} of ${group ?? ""}`
      : kind;
  const isServed = (each: Definition): boolean => servedBy(each).length > 0;

  const changes = [
    ...removed
      .filter(isServed)
      .map((each) => changeOf(nameOf(each), undefined, "resource-removed", versionsText(each))),
    ...added
      .filter(isServed)
      .map((each) => changeOf(nameOf(each), each.at, "resource-added", versionsText(each))),
    ...pairs.flatMap((pair) => [...diffDefinition(nameOf(pair.after), pair)]),
  ];
  const parts = pairs.flatMap((kind) =>
    matchVersions(kind).pairs.flatMap(({ before, after }) => {
      const served = {
        before: { resources: resources.before, definition: kind.before, version: before },
        after: { resources: resources.after, definition: kind.after, version: after },
      };
      const name = withVersion(nameOf(kind.after), after);
      return hasDefaults || !isUnchanged(served) ? versionPart(name, served) : [];
    }),
  );
  return { parts, changes };
}

function matchVersions(definitions: Sides<Definition>): ReturnType<typeof match<Version>> {
  return match(both(definitions, servedBy), [], (old, now) => agree(old.name, now.name));
}

const withVersion = (kind: string, { name }: Version): string =>
  name === undefined ? kind : `${kind} ${name}`;

/** Compares a kind's scope, and which of its versions are served and deprecated. */
function* diffDefinition(name: string, definitions: Sides<Definition>): Generator<Change> {
  const { before: old, after: now } = definitions;
  const inSpec = (...steps: (string | number)[]): SchemaLocation =>
    steps.reduce<SchemaLocation>(below, below(now.at, "spec"));
  const at = (version: Version, key: string): SchemaLocation =>
    inSpec("versions", now.versions.indexOf(version), key);
  if (agree(old.scope, now.scope) < 0)
    yield changeOf(name, inSpec("scope"), "scope-changed", old.scope, now.scope, versionsText(old));

  const { pairs, removed, added } = matchVersions(definitions);
  for (const each of removed) {
    const unserved = now.versions.find((version) => version.name === each.name);
    yield unserved
      ? changeOf(withVersion(name, each), at(unserved, "served"), "version-unserved")
      : changeOf(withVersion(name, each), inSpec("versions"), "version-removed");
  }
  for (const each of added)
    yield changeOf(withVersion(name, each), at(each, "name"), "version-added");
  for (const { before, after } of pairs) {
    const kind = after.deprecated ? "deprecated" : "undeprecated";
    if (before.deprecated !== after.deprecated)
      yield changeOf(withVersion(name, after), at(after, "deprecated"), kind);
  }
}

function versionsText(definition: Definition): string {
  const names = servedBy(definition).map((each) => apiVersionOf(definition, each) ?? each.name);
  return series(
    names.map((name) => name ?? "its only version"),
    "and",
  );
}

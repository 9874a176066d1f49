import { series } from "../../../diagnostics/phrases.js";
import { Refusal } from "../../../diagnostics/refusal.js";
import type { Ecosystem } from "../../../model/ecosystem.js";
import { severalKinds } from "../../../model/kinds.js";
import type { Change } from "../../../stages/compat/judge/change.js";
import { change, type Term } from "../../../stages/compat/pair/difference.js";
import type { Part, Parts } from "../../../stages/compat/parts.js";
import type { ChangeKind } from "../../../stages/compat/policy.js";
import { both, mapSides, match, type Sides } from "../../../stages/compat/sides.js";
import { apiVersionOf, type Definition, type Version } from "../definitions.js";
import { resourcesOf, type Resources } from "../resources.js";
import type { ServedVersion } from "./accepted.js";
import { isUnchanged, versionPart } from "./versions.js";

/** Compares each served version of each kind with itself. */
export const changesToResources: Ecosystem = {
  partsOf(models) {
    const [before, after] = both(models, resourcesOf);
    const hasDefaults = both(models, ({ defaults }) => defaults).some(Boolean);
    if (before && after) return partsOf({ before, after }, hasDefaults);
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

function partsOf(resources: Sides<Resources>, hasDefaults: boolean): Parts {
  const lists = both(resources, ({ definitions }) => definitions);
  const kinds = match(
    lists,
    [({ group, kind }) => [group, kind].join("/")],
    (old, now) => agree(old.group, now.group) + agree(old.kind, now.kind),
  );
  const [parts, changes]: [Part[], Change[]] = [[], []];

  /** `Lamp`, or `Lamp v1`. A kind that two groups have is named with its group. */
  function nameOf({ kind, group }: Definition, version?: Version): string {
    const isShared = lists
      .flat()
      .some((each) => each.kind === kind && agree(each.group, group) < 0);
    const words = [kind ?? "The resource", isShared && `of ${group ?? ""}`, version?.name];
    return words.filter(Boolean).join(" ");
  }
  function report(
    name: string,
    location: Change["location"],
    kind: ChangeKind,
    ...terms: Term[]
  ): void {
    const difference = change(kind, {}, ...terms);
    changes.push({
      difference,
      exempt: false,
      subject: name,
      part: name,
      path: undefined,
      location,
    });
  }

  for (const [kind, all] of [
    ["resource-removed", kinds.removed],
    ["resource-added", kinds.added],
  ] as const) {
    for (const each of all.filter((definition) => servedBy(definition).length > 0))
      report(
        nameOf(each),
        kind === "resource-added" ? each.at : undefined,
        kind,
        versionsText(each),
      );
  }
  for (const definitions of kinds.pairs) {
    const { before: old, after: now } = definitions;
    const at = (pointer: string): Change["location"] => ({
      ...now.at,
      pointer: now.at.pointer + pointer,
    });
    const atVersion = (version: Version | undefined, key: string): Change["location"] =>
      at(version ? `/spec/versions/${now.versions.indexOf(version)}/${key}` : "/spec/versions");
    if (agree(old.scope, now.scope) < 0)
      report(
        nameOf(now),
        at("/spec/scope"),
        "scope-changed",
        old.scope,
        now.scope,
        versionsText(old),
      );

    const versions = match(both(definitions, servedBy), [], (a, b) => agree(a.name, b.name));
    for (const version of versions.removed) {
      const unserved = now.versions.find(({ name }) => name === version.name);
      report(
        nameOf(old, version),
        atVersion(unserved, "served"),
        unserved ? "version-unserved" : "version-removed",
      );
    }
    for (const version of versions.added)
      report(nameOf(now, version), atVersion(version, "name"), "version-added");
    for (const pair of versions.pairs) {
      const name = nameOf(now, pair.after);
      if (pair.before.deprecated !== pair.after.deprecated)
        report(
          name,
          atVersion(pair.after, "deprecated"),
          pair.after.deprecated ? "deprecated" : "undeprecated",
        );
      const served = mapSides(
        { before: "before", after: "after" } as const,
        (side): ServedVersion => ({
          resources: resources[side],
          definition: definitions[side],
          version: pair[side],
        }),
      );
      if (hasDefaults || !isUnchanged(served)) parts.push(versionPart(name, served));
    }
  }
  return { parts, changes };
}

function versionsText(definition: Definition): string {
  const names = servedBy(definition).map((each) => apiVersionOf(definition, each) ?? each.name);
  return series(
    names.map((name) => name ?? "its only version"),
    "and",
  );
}

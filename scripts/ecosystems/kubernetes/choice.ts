import { distance } from "fastest-levenshtein";
import type { Code, Severity } from "../../diagnostics/diagnostic.js";
import { quote, series } from "../../diagnostics/phrases.js";
import type { KindChoice } from "../../model/kinds.js";
import type { Siblings } from "../../model/shape.js";
import { joinLines } from "../../syntax/text/prose.js";
import { apiVersionOf, type Definition, type Version } from "./definitions.js";

export interface Choice extends Pick<KindChoice, "note"> {
  readonly definition?: Definition;
  /** Undefined if the document cannot be judged. */
  readonly version?: Version;
}

const note = (key: string, severity: Severity, code: Code, message: string): Choice => ({
  note: { key, severity, code, message },
});

/** The definition and the version that judge a document, by its `apiVersion` and `kind`. */
export function choose(definitions: readonly Definition[], valueOf: Siblings): Choice {
  const [apiVersion, kind] = ["apiVersion", "kind"]
    .map(valueOf)
    .map((value) => (typeof value === "string" && value !== "" ? value : undefined));
  const [group, name] = apiVersion === undefined ? [] : splitApiVersion(apiVersion);
  const ofGroup = definitions.filter((each) => matches(each.group, group));
  if (ofGroup.length === 0) return ofOtherGroup(definitions, group ?? "", kind);

  if (kind === undefined) return ofFragment(definitions, apiVersion !== undefined);
  const [definition, rival] = ofGroup.filter((each) => matches(each.kind, kind));
  if (!definition) return ofUnknownKind(ofGroup, kind, group !== undefined);
  if (name !== undefined) return { definition, ...ofVersion(definition, kind, name) };
  if (rival) {
    const message = `This document is skipped: several groups have a ${kind}, and it has no "apiVersion".`;
    return note("kind", "warning", "unchecked", message);
  }
  const message = `A cluster needs the key "apiVersion". Without it, this ${kind} is checked as the storage version.`;
  return {
    definition,
    version: definition.storage,
    ...note("kind", "warning", "missing-key", message),
  };
}

/** The core group has no name, as in `v1`. Any other has a dot, and may have lost its version. */
function splitApiVersion(text: string): [group: string, version: string] {
  const [first = "", ...rest] = text.split("/");
  return rest.length > 0 || first.includes(".") ? [first, rest.join("/")] : ["", first];
}

function ofFragment([only, another]: readonly Definition[], hasApiVersion: boolean): Choice {
  if (!only || another) {
    const message = 'This document is skipped: it has no "kind" to pick a definition by.';
    return note("kind", "warning", "unchecked", message);
  }
  const message = 'A cluster needs the key "kind". Without it, only the JSON Schema is checked.';
  return {
    definition: only,
    version: only.storage,
    ...(hasApiVersion && note("kind", "warning", "missing-key", message)),
  };
}

function matches(defined: string | undefined, named: string | undefined): boolean {
  return defined === undefined || named === undefined || defined === named;
}

const CORE_KIND =
  /^(Binding|ConfigMap|Endpoints|Event|LimitRange|List|Namespace|Node|PersistentVolume(Claim)?|Pod(Template)?|ReplicationController|ResourceQuota|Secret|Service(Account)?)$/;

function ofOtherGroup(definitions: readonly Definition[], group: string, kind?: string): Choice {
  const what = kind === undefined ? "This document" : `This ${quote(kind)}`;
  const which = group === "" ? "the core group" : `the group ${quote(group)}`;
  const message = `${what} is skipped: the schema defines nothing of ${which}.`;
  const meant = definitions.find((each) => each.kind === kind)?.group;
  if (meant === undefined) return note("apiVersion", "info", "unchecked", message);
  // Groups share kinds, such as `Gateway` and `Service`, so only a slip is worth a warning.
  const isSlip =
    group === ""
      ? !CORE_KIND.test(kind ?? "")
      : group.toLowerCase() === meant || isOneSlipFrom(group, meant);
  return isSlip
    ? note("apiVersion", "warning", "unchecked", `${message} Did you mean ${quote(meant)}?`)
    : note("apiVersion", "info", "unchecked", `${message} It has that kind in ${quote(meant)}.`);
}

/** The group may have more kinds than the schema was given, so only a slip is an error. */
function ofUnknownKind(ofGroup: readonly Definition[], kind: string, hasGroup: boolean): Choice {
  const known = ofGroup.flatMap((each) => each.kind ?? []);
  const near = known.filter((each) => isOneSlipFrom(kind, each));
  const meant = [...near, ...known.filter((each) => each.toLowerCase() === kind.toLowerCase())];
  const hint = meant[0] ? ` Did you mean ${series([...new Set(meant)].map(quote), "or")}?` : "";
  if (near.length > 0 && hasGroup)
    return note("kind", "error", "invalid-value", `There is no kind ${quote(kind)}.${hint}`);
  const message = `This document is skipped: the schema has no definition of ${quote(kind)}.${hint}`;
  return note("kind", "warning", "unchecked", message);
}

/** One letter more, less or wrong, or two letters swapped. */
function isOneSlipFrom(typed: string, meant: string): boolean {
  const differing = typed.split("").flatMap((letter, at) => (letter === meant[at] ? [] : at));
  const [a = 0, b = 0] = differing;
  const isSwap = differing.length === 2 && typed[a] === meant[b] && typed[b] === meant[a];
  return (isSwap && typed.length === meant.length) || distance(typed, meant) === 1;
}

function ofVersion(definition: Definition, kind: string, name: string): Choice {
  const version = definition.versions.find((each) => matches(each.name, name));
  if (!version?.served) {
    const served = definition.versions
      .filter((each) => each.served)
      .map((each) => quote(apiVersionOf(definition, each) ?? each.name ?? ""));
    const unknown = name ? `${kind} has no version ${quote(name)}.` : "The version is missing.";
    const problem = version ? `The version ${quote(name)} of ${kind} is not served.` : unknown;
    const advice = served.length > 0 ? ` Use ${series(served, "or")}.` : "";
    return note("apiVersion", "error", "version-mismatch", problem + advice);
  }
  if (!version.schema) {
    const message = `This document is skipped: the version ${quote(name)} of ${kind} has no schema.`;
    return note("apiVersion", "warning", "unchecked", message);
  }
  if (!version.deprecated) return { version };
  const reason = joinLines([version.deprecationWarning ?? ""]);
  const message = `The version ${quote(name)} of ${kind} is deprecated. ${reason}`.trimEnd();
  return { version, ...note("apiVersion", "warning", "deprecated-key", message) };
}

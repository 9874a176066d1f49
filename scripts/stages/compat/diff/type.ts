import { choicesOf } from "../../../schema/normal/choices.js";
import type { NormalForms } from "../../../schema/normal/form.js";
import { JSON_TYPES, jsonTypesOf, statedKinds, takes } from "../../../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  isBare,
  listedBy,
  type Schema,
} from "../../../schema/read/schema.js";
import {
  found,
  type Difference,
  type Differences,
  type Findings,
  type FormSides,
  type SchemaSides,
} from "../pair/difference.js";
import { both, inBoth, mapSides } from "../sides.js";
import { definitionName } from "../version.js";
import { ofAnnotations } from "./annotations.js";
import { valueAdded, valueRemoved, wholeEnum } from "./enum.js";
import { branchAdded, branchRemoved } from "./unions.js";

/** Compares what holds for a value of any type, and links the types that both versions allow. */
export function* ofValue(heads: SchemaSides, maker: NormalForms): Findings {
  if (isSameRemote(heads.before, heads.after) || isSameRemote(heads.after, heads.before)) return;
  const types = jsonTypesOf(heads.before).concat(jsonTypesOf(heads.after));
  const pairs = JSON_TYPES.filter((type) => types.includes(type)).map((type) =>
    mapSides(heads, (side) => maker.of(side, type)),
  );
  const shared = pairs.filter((pair) => inBoth(pair, ({ never }) => !never));
  const retyped = ofType(heads, shared);
  if (retyped) yield retyped;
  else for (const pair of pairs) if (!shared.includes(pair)) yield* ofUnsharedType(heads, pair);
  yield* ofAnnotations(heads);
  for (const pair of shared) yield { pair };
}

/** One version has a copy of the remote schema that the other only names. */
function isSameRemote(naming: readonly Schema[], copying: readonly Schema[]): boolean {
  const [[named, more], [copied, second]] = [naming, copying];
  if (!named?.remote || copied?.copyOf !== named.remote || (more ?? second)) return false;
  return isBare({ ...named, remote: undefined }) && isBare(copied);
}

function nearest(heads: readonly Schema[], has: (schema: Schema) => unknown): Schema | undefined {
  return closure(heads, conjuncts).find(has);
}

const isUnion = (schema: Schema): boolean => branches(schema).length > 0;
const isEnum = ({ checks }: Schema): boolean => !!listedBy(checks);

function ofType(heads: SchemaSides, shared: readonly FormSides[]): Difference | undefined {
  const [was, is] = both(heads, statedKinds);
  if (was.join() === is.join()) return undefined;
  const [before, after] = both(heads, (side) => nearest(side, ({ checks }) => checks.type));
  const numbers = shared.find((pair) => pair.before.type === "number");
  const isRenumbered =
    numbers &&
    was.includes("number") !== is.includes("number") &&
    !inBoth(numbers, (form) => choicesOf(form).listed);

  // With `type` as it was, a kind that comes or goes is a matter of branches or of enum values.
  const isSame = before?.checks.type?.toSorted().join() === after?.checks.type?.toSorted().join();
  const byBranch = inBoth(heads, (side) => nearest(side, (each) => isUnion(each) || isEnum(each)));
  const byEnum = !before && nearest([...heads.before, ...heads.after], isEnum);
  if (isSame && (byBranch ? !isRenumbered : byEnum)) return undefined;

  // A property that is pointed at another definition has changed; neither definition has.
  const isOneDefinition = before && after && before.definedAs === after.definedAs;
  const origin = isOneDefinition ? { before, after } : mapSides(heads, ([first]) => first);
  const gained = is.filter((kind) => !was.includes(kind)).join();
  const wider = gained === "null" ? "type-gained-null" : "type-widened";
  const kind = was.every((k) => is.includes(k)) ? wider : gained ? "type-changed" : "type-narrowed";
  const names = both(heads, definitionName);
  const telling = names[0] === names[1] ? [] : names;
  const terms = [was, is].map((kinds, side) => ({ kinds, name: telling[side] }));
  return found(kind, { ...origin, at: ["type"] }, ...terms);
}

/** A type that only one version allows, which `ofType` has left to branches or enum values. */
function ofUnsharedType(heads: SchemaSides, pair: FormSides): Differences {
  const isLost = pair.after.never;
  const [own, other] = isLost ? (["before", "after"] as const) : (["after", "before"] as const);
  const { type, cache } = pair[own];
  const { listed } = choicesOf(pair[own]);
  if (listed) return [...listed.values()].map(isLost ? valueRemoved : valueAdded);
  const [holder, lister] = [nearest(heads[own], isUnion), nearest(heads[other], isEnum)];
  if (!holder) return lister ? [wholeEnum(isLost ? "enum-added" : "enum-removed", lister)] : [];
  const taking = branches(holder).filter((schema) => takes(schema, type));
  const changed = isLost ? branchRemoved : branchAdded;
  return taking.map((schema) => changed({ schema, form: cache.of([schema], type) }));
}

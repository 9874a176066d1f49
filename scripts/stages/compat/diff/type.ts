import { unionsAndEnumOf } from "../../../schema/normal/unions.js";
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
  change,
  type Difference,
  type Differences,
  type Findings,
  type FormSides,
  type SchemaSides,
} from "../pair/difference.js";
import { both, inBoth, mapSides } from "../sides.js";
import { definitionName } from "../version.js";
import { diffAnnotations } from "./annotations.js";
import { valueAdded, valueRemoved, enumChanged } from "./enum.js";
import { branchAdded, branchRemoved } from "./unions.js";

/** Compares `type` and annotations, and links a pair for each JSON type that both allow. */
export function* diffValue(schemas: SchemaSides, cache: NormalForms): Findings {
  if (isSameRemote(schemas.before, schemas.after) || isSameRemote(schemas.after, schemas.before))
    return;
  const types = jsonTypesOf(schemas.before).concat(jsonTypesOf(schemas.after));
  const pairs = JSON_TYPES.filter((type) => types.includes(type)).map((type) =>
    mapSides(schemas, (side) => cache.of(side, type)),
  );
  const shared = pairs.filter((pair) => inBoth(pair, ({ never }) => !never));
  const typeChange = diffType(schemas, shared);
  if (typeChange) yield typeChange;
  else for (const pair of pairs) if (!shared.includes(pair)) yield* diffUnsharedType(schemas, pair);
  yield* diffAnnotations(schemas);
  for (const pair of shared) yield { pair };
}

/** Whether one version refers to a remote schema, and the other to a local copy of it. */
function isSameRemote(naming: readonly Schema[], copying: readonly Schema[]): boolean {
  const [[named, more], [copied, second]] = [naming, copying];
  if (!named?.remote || copied?.copyOf !== named.remote || (more ?? second)) return false;
  return isBare({ ...named, remote: undefined }) && isBare(copied);
}

function nearest(schemas: readonly Schema[], has: (schema: Schema) => unknown): Schema | undefined {
  return closure(schemas, conjuncts).find(has);
}

const isUnion = (schema: Schema): boolean => branches(schema).length > 0;
const isEnum = ({ checks }: Schema): boolean => !!listedBy(checks);

function diffType(schemas: SchemaSides, shared: readonly FormSides[]): Difference | undefined {
  const [was, is] = both(schemas, statedKinds);
  if (was.join() === is.join()) return undefined;
  const [before, after] = both(schemas, (side) => nearest(side, ({ checks }) => checks.type));
  const numbers = shared.find((pair) => pair.before.type === "number");
  const integerChanged =
    numbers &&
    was.includes("number") !== is.includes("number") &&
    !inBoth(numbers, (form) => unionsAndEnumOf(form).listed);

  // If `type` itself is unchanged, report the branch or enum value that made the difference.
  const isSame = before?.checks.type?.toSorted().join() === after?.checks.type?.toSorted().join();
  const byBranch = inBoth(schemas, (side) =>
    nearest(side, (each) => isUnion(each) || isEnum(each)),
  );
  const byEnum = !before && nearest([...schemas.before, ...schemas.after], isEnum);
  if (isSame && (byBranch ? !integerChanged : byEnum)) return undefined;

  // If a `$ref` leads to another definition, the property has changed and the definitions have not.
  const isOneDefinition = before && after && before.definedAs === after.definedAs;
  const origin = isOneDefinition ? { before, after } : mapSides(schemas, ([first]) => first);
  const gained = is.filter((kind) => !was.includes(kind)).join();
  const wider = gained === "null" ? "type-gained-null" : "type-widened";
  const kind = was.every((k) => is.includes(k)) ? wider : gained ? "type-changed" : "type-narrowed";
  const names = both(schemas, definitionName);
  const shownNames = names[0] === names[1] ? [] : names;
  const terms = [was, is].map((kinds, side) => ({ kinds, name: shownNames[side] }));
  return change(kind, { ...origin, at: ["type"] }, ...terms);
}

/** Reports the branches or enum values of a JSON type that only one version allows. */
function diffUnsharedType(schemas: SchemaSides, pair: FormSides): Differences {
  const isLost = pair.after.never;
  const [own, other] = isLost ? (["before", "after"] as const) : (["after", "before"] as const);
  const { type, cache } = pair[own];
  const { listed } = unionsAndEnumOf(pair[own]);
  if (listed) return [...listed.values()].map(isLost ? valueRemoved : valueAdded);
  const [holder, enumSchema] = [nearest(schemas[own], isUnion), nearest(schemas[other], isEnum)];
  if (!holder)
    return enumSchema ? [enumChanged(isLost ? "enum-added" : "enum-removed", enumSchema)] : [];
  const matching = branches(holder).filter((schema) => takes(schema, type));
  const changed = isLost ? branchRemoved : branchAdded;
  return matching.map((schema) => changed({ schema, form: cache.of([schema], type) }));
}

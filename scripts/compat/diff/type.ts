import {
  branches,
  closure,
  conjuncts,
  isBare,
  listedBy,
  type Schema,
} from "../../schema/schema.js";
import { choicesOf } from "../normal/choices.js";
import {
  both,
  JSON_TYPES,
  jsonTypesOf,
  NormalForms,
  statedKinds,
  type Forms,
  type Heads,
  type JsonType,
} from "../normal/form.js";
import { definitionName } from "../normal/version.js";
import { found, type Difference, type Differences, type Findings } from "../pair/difference.js";
import { ofAnnotations } from "./annotations.js";
import { valueAdded, valueRemoved, wholeEnum } from "./enum.js";
import { branchAdded, branchRemoved } from "./unions.js";

/** Compares what holds for a value of any type, and links the types that both versions allow. */
export function* ofValue(heads: Heads, all: NormalForms): Findings {
  if (isSameRemote(heads.before, heads.after) || isSameRemote(heads.after, heads.before)) return;
  const [before, after] = both(heads, jsonTypesOf);
  const formsOf = (type: JsonType): Forms => ({
    before: all.of(heads.before, type),
    after: all.of(heads.after, type),
  });
  const shared = before.filter((type) => after.includes(type)).map(formsOf);
  const others = JSON_TYPES.filter((type) => before.includes(type) !== after.includes(type));
  const retyped = ofType(heads, shared);
  if (retyped) yield retyped;
  else for (const type of others) yield* ofUnsharedType(heads, formsOf(type));
  yield* ofAnnotations(heads);
  for (const pair of shared) yield { pair };
}

/** One version has a copy of the remote schema that the other only names. */
function isSameRemote(
  [named, more]: readonly Schema[],
  [copied, second]: readonly Schema[],
): boolean {
  if (!named?.remote || copied?.copyOf !== named.remote || (more ?? second)) return false;
  return isBare({ ...named, remote: undefined }) && isBare(copied);
}

function nearest(heads: readonly Schema[], has: (schema: Schema) => unknown): Schema | undefined {
  return closure(heads, conjuncts).find(has);
}

const isUnion = (schema: Schema): boolean => branches(schema).length > 0;
const isEnum = ({ checks }: Schema): boolean => !!listedBy(checks);

function ofType(heads: Heads, shared: readonly Forms[]): Difference | undefined {
  const [was, is] = both(heads, statedKinds);
  if (was.join() === is.join()) return undefined;
  const [before, after] = both(heads, (side) => nearest(side, ({ checks }) => checks.type));
  const numbers = shared.find((pair) => pair.before.type === "number");
  const isRenumbered =
    numbers &&
    was.includes("number") !== is.includes("number") &&
    !both(numbers, choicesOf).every(({ listed }) => listed);

  // With `type` as it was, a kind that comes or goes is a matter of branches or of enum values.
  const isSame = before?.checks.type?.toSorted().join() === after?.checks.type?.toSorted().join();
  const byBranch = both(heads, (side) => nearest(side, (s) => isUnion(s) || isEnum(s))).every(
    Boolean,
  );
  const byEnum = !before && both(heads, (side) => nearest(side, isEnum)).some(Boolean);
  if (isSame && (byBranch ? !isRenumbered : byEnum)) return undefined;

  // A property that is pointed at another definition has changed; neither definition has.
  const isOneDefinition = before && after && before.definedAs === after.definedAs;
  const origin = isOneDefinition
    ? { before, after }
    : { before: heads.before[0], after: heads.after[0] };
  const gained = is.filter((kind) => !was.includes(kind)).join();
  const wider = gained === "null" ? "type-gained-null" : "type-widened";
  const kind = !gained
    ? "type-narrowed"
    : was.every((each) => is.includes(each))
      ? wider
      : "type-changed";
  const names = both(heads, definitionName);
  const [from, to] = names[0] === names[1] ? [] : names;
  const terms = [
    { kinds: was, name: from },
    { kinds: is, name: to },
  ];
  return found(kind, { ...origin, at: ["type"] }, ...terms);
}

/** A type that only one version allows, by a branch or by enum values. */
function* ofUnsharedType(heads: Heads, pair: Forms): Differences {
  const isLost = pair.after.never;
  const [form, own, other] = isLost
    ? [pair.before, heads.before, heads.after]
    : [pair.after, heads.after, heads.before];
  const { listed } = choicesOf(form);
  const [holder, lister] = [nearest(own, isUnion), nearest(other, isEnum)];
  if (listed) {
    yield* [...listed.values()].map(isLost ? valueRemoved : valueAdded);
  } else if (holder) {
    const { type, all } = form;
    for (const schema of branches(holder).filter((each) => jsonTypesOf([each]).includes(type)))
      yield (isLost ? branchRemoved : branchAdded)({ schema, form: all.of([schema], type) });
  } else if (lister) {
    yield wholeEnum(isLost ? "enum-added" : "enum-removed", lister, []);
  } else {
    const origin = { before: heads.before[0], after: heads.after[0] };
    yield found(isLost ? "kind-refused" : "kind-allowed", origin, { kinds: [form.type] });
  }
}

import { entriesOf } from "../../../model/defaults/merge.js";
import { hasUnstableKey } from "../../../model/stability/names.js";
import { canonical } from "../../../schema/normal/canonical.js";
import { getOrCompute } from "../../../syntax/text/cached.js";
import { ANY_KEY, extend, ITEM, stepsOf, TOP } from "../../../syntax/text/path.js";
import { isNull, type Data } from "../../../syntax/yaml/data.js";
import type { Change } from "../judge/change.js";
import type { Comparison, Comparisons } from "../pair/comparisons.js";
import type { ChangeKind } from "../policy.js";
import { mapSides, type Sides } from "../sides.js";
import { diffDefaultsFiles, plain } from "./values.js";

/** A path at which a pair of schemas applies, with what each file of defaults has there. */
interface Use extends Sides<Data | undefined> {
  readonly path: string;
}

/** What a new requirement becomes if the file of defaults meets it for every user. */
const IF_SUPPLIED: Partial<Record<ChangeKind, ChangeKind>> = {
  "required-added": "required-supplied",
  "required-property-added": "required-property-supplied",
};

/**
 * Takes the files of defaults into account: corrects the schema's changes by them, and adds their
 * own. They are compared with each other only if both `areKnown`.
 */
export function withDefaultsFiles(
  changes: readonly Change[],
  comparisons: Comparisons,
  areKnown: boolean,
): readonly Change[] {
  const { versions } = comparisons;
  if (!versions.before.model.defaults && !versions.after.model.defaults) return changes;
  const uses = usesOf(comparisons);

  const corrected = changes.flatMap((each): Change[] => {
    const { difference, visit } = each;
    const { kind, key } = difference;
    const supplied = IF_SUPPLIED[kind];
    if (!visit || !(supplied ?? kind.startsWith("default-"))) return [each];
    const isCovered = ({ before, after }: Use): boolean => {
      if (key !== undefined) {
        const entry = entriesOf(after).get(key);
        return entry !== undefined && !isNull(entry.value);
      }
      if (areKnown) return !!(before ?? after);
      const was = difference.before?.default;
      return was !== undefined && !!after && canonical(was) === canonical(plain(after));
    };
    const all = uses.get(visit.comparison) ?? [];
    if (!all.some(isCovered)) return [each];
    // A type that is used at several paths still breaks at those which the file leaves out.
    const left = all.filter((use) => !isCovered(use));
    const path = left.find((use) => each.exempt || !hasUnstableKey(use.path))?.path;
    if (path !== undefined)
      return [{ ...each, path: key === undefined ? path : extend(path, key) }];
    return supplied ? [{ ...each, difference: { ...difference, kind: supplied } }] : [];
  });

  // A property that comes or goes takes its default with it.
  const told = new Set(
    corrected.filter(({ difference }) => difference.kind.includes("property-")).map((c) => c.path),
  );
  const isTold = ({ difference: { kind }, path = TOP }: Change): boolean => {
    let outer = TOP;
    const isWithin = stepsOf(path).some((step) => told.has((outer = extend(outer, step))));
    return isWithin && kind !== "default-changed";
  };
  const own = areKnown ? diffDefaultsFiles(versions) : [];
  return [...corrected, ...own.filter((each) => !isTold(each))];
}

/** Each pair's uses: all that a file of defaults reaches, and the first that neither does. */
function usesOf(comparisons: Comparisons): Map<Comparison, Use[]> {
  const files = mapSides(comparisons.versions, ({ model }) => model.defaults?.data);
  const uses = new Map<Comparison, Use[]>();
  const queue: [Comparison, Use][] = [[comparisons.root, { ...files, path: TOP }]];
  for (const [comparison, use] of queue) {
    const known = getOrCompute(uses, comparison, (): Use[] => []);
    if (known.some(({ before, after }) => before === use.before && after === use.after)) continue;
    known.push(use);
    for (const { pair, step, summary, declarers } of comparison.links) {
      if (summary) continue;
      const isUsersOwn = step === ITEM || (step === ANY_KEY && !declarers);
      const below =
        step === undefined
          ? use
          : {
              ...mapSides(use, (data) =>
                isUsersOwn ? undefined : entriesOf(data).get(step)?.value,
              ),
              path: extend(use.path, step),
            };
      queue.push([comparisons.of(pair), below]);
    }
  }
  return uses;
}

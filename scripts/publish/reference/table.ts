import type {
  DefaultEntry,
  DefaultKey,
  Defaults,
  TableEntry,
} from "../../model/defaults/defaults.js";
import { allConstraints } from "../../model/key-facts.js";
import type { Model } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import type { Shape } from "../../model/shape.js";
import { isOnlyMapping } from "../../model/wording/value-type.js";
import { takes, type JsonType } from "../../schema/normal/json-types.js";
import { grouped } from "../../syntax/text/grouped.js";
import { extend, isWithinPath, ITEM, pathOfSteps } from "../../syntax/text/path.js";
import type { Data } from "../../syntax/yaml/data.js";
import { blankRow, entryRow, rowOf, type Row } from "./table-row.js";

/** Past this, a type that stands at several places has its rows at the first alone. */
const MOST_ROWS = 5000;

/** A row for each key of the schema and of the defaults, but for a mapping of which nothing is said. */
export function rowsOf(model: Model): Row[] {
  const rows = walk(model, "everywhere") ?? walk(model, "once") ?? [];
  const { defaults, ecosystem } = model;
  const picked = defaults && ecosystem.tableEntries?.(defaults);
  return defaults && picked ? withPicked(model, defaults, picked, rows) : rows;
}

/** The rows that the ecosystem picked from the defaults, and among them those that the schema adds. */
function withPicked(
  model: Model,
  defaults: Defaults,
  picked: readonly TableEntry[],
  all: readonly Row[],
): Row[] {
  const pathsIn = (entries: readonly DefaultEntry[]): string[] =>
    entries.flatMap(({ steps, children }) => [pathOfSteps(steps), ...pathsIn(children)]);
  const written = new Set(pathsIn(defaults.entries));
  const paths = picked.map(({ steps }) => pathOfSteps(steps));
  const hasRow = new Set(paths);
  // The rows of a list's items stay together.
  const lastAt = new Map(paths.map((path, index) => [path.replace(/(?<!\\)\[\].*/, ""), index]));

  let previous = -1;
  const added = all.flatMap((row) => {
    const { path, isDescribed, facts } = row;
    const isAdded = !hasRow.has(path) && (!written.has(path) || isDescribed || facts?.deprecated);
    const after = previous;
    previous = lastAt.get(path) ?? previous;
    return isAdded ? [[after, row] as const] : [];
  });
  const following = grouped(added);
  const sameAs = new Map(all.map((row) => [row.path, row.sameAs]));
  return [
    ...(following.get(-1) ?? []),
    ...picked.flatMap((entry, index) => [
      { ...entryRow(model, entry), sameAs: sameAs.get(pathOfSteps(entry.steps)) },
      ...(following.get(index) ?? []),
    ]),
  ];
}

function walk(model: Model, repeats: "everywhere" | "once"): Row[] | undefined {
  const rows: Row[] = [];
  const given = model.defaults?.keys ?? new Map<string, DefaultKey>();
  const firstAt = new Map<unknown, string>();
  const isFull = (): boolean => repeats === "everywhere" && rows.length > MOST_ROWS;
  const identity = (shape: Shape): unknown =>
    shape.types.find(({ properties }) => properties.size > 0) ?? shape;

  /** The mappings with keys that a value is, or holds as items or under names that users choose. */
  function holders(place: Place, data: Data | undefined, passed: readonly Shape[] = []): Place[] {
    if (passed.includes(place.shape)) return [];
    const hasKeys = place.keys.length > 0 || (data?.kind === "mapping" && data.entries.size > 0);
    const canBe = (type: JsonType): boolean => !place.schema || takes(place.schema, type);
    const entries = place.shape.children.filter(({ step, open }) =>
      step === ITEM ? canBe("array") : open && canBe("object"),
    );
    return [
      ...(hasKeys ? [place] : []),
      ...entries.flatMap(({ step, shape }) =>
        holders(place.via(step, shape), undefined, [...passed, place.shape]),
      ),
    ];
  }

  function visit(place: Place, data: Data | undefined, section: string | undefined): void {
    const written = data?.kind === "mapping" ? data.entries : undefined;
    for (const key of new Set([...(written?.keys() ?? []), ...place.keys])) {
      const path = extend(place.path, key);
      const comment = given.get(path);
      if (comment?.ignored || isFull()) continue;
      const value = written?.get(key)?.value;
      const below = holders(place.key(key), value);
      const earlier = (each: Place): string | undefined =>
        each.path === path && value?.kind === "mapping" && value.entries.size > 0
          ? undefined
          : firstAt.get(identity(each.shape));
      const sameAs = below.map(earlier).find((each) => each !== undefined);
      const row = rowOf(model, place, key, comment, value);
      const isRedundant = below[0]?.path === path && sameAs === undefined && !saysSomething(row);
      if (!isRedundant) rows.push({ ...row, section: comment?.section ?? section, sameAs });
      for (const each of below.filter((holder) => earlier(holder) === undefined)) {
        const isFirst = each.shape.properties.size > 0 && !firstAt.has(identity(each.shape));
        if (isFirst) firstAt.set(identity(each.shape), each.path);
        visit(each, each.path === path ? value : undefined, comment?.section ?? section);
        if (isFirst && repeats === "everywhere") firstAt.delete(identity(each.shape));
      }
    }
  }

  firstAt.set(identity(model.top.shape), model.top.path);
  for (const top of holders(model.top, model.defaults?.data))
    visit(top, top === model.top ? model.defaults?.data : undefined, undefined);
  if (isFull()) return undefined;

  // A comment may describe a key of a list's item, or one that is commented out.
  const had = new Set(rows.map(({ path }) => path));
  for (const [path, comment] of given) {
    if (had.has(path) || !comment.description || comment.ignored) continue;
    const parent = path.replace(/(\[\])*\.(\\.|[^.])*$/, "");
    const { description, section } = comment;
    const index = rows.findLastIndex((each) => isWithinPath(parent, each.path)) + 1 || rows.length;
    rows.splice(index, 0, { ...blankRow(path, comment), description, section });
  }
  return rows;
}

/** Whether the row of a mapping has anything that the rows of its keys do not. */
function saysSomething(row: Row): boolean {
  const { description, defaultText, facts, mustBeGiven, type } = row;
  if (description ?? defaultText) return true;
  if (!facts) return false;
  const asked = [...facts.conditions, ...allConstraints(facts, type)];
  return facts.deprecated || mustBeGiven || asked.length > 0 || !isOnlyMapping(facts.schema);
}

import { grouped } from "../syntax/text/grouped.js";
import { nameFromKey, type Namer } from "./naming.js";

/** How a type came by a name that the schema does not give it outright. */
export interface GeneratedName<T> {
  readonly type: T;
  readonly title: string | undefined;
  /** Its place is `suffix` below `parent`, or below the top. */
  readonly parent: T | undefined;
  readonly suffix: string;
}

/**
 * A title that several types share names none of them, since the order of the schema would decide
 * which. They, and the types that are named after them, get the names of their places. `namer`
 * still holds every earlier name, so none of those comes to mean another type.
 */
export function renamings<T extends { readonly name: string }>(
  all: readonly GeneratedName<T>[],
  namer: Namer,
): Map<T, string> {
  const byTitle = grouped(all.map(({ title, type }) => [title, type] as const));
  const names = new Map<T, string>();
  const nameOf = (type: T | undefined): string =>
    type ? nameFromKey(names.get(type) ?? type.name) : "";
  for (const { type, title, parent, suffix } of all) {
    const isShared = title !== undefined && (byTitle.get(title)?.length ?? 0) > 1;
    const follows = parent !== undefined && names.has(parent) && type.name !== title;
    const place = nameOf(parent) + suffix;
    if ((isShared || follows) && place !== type.name)
      names.set(type, namer.claim(place, place + nameFromKey(title ?? "")));
  }
  return names;
}

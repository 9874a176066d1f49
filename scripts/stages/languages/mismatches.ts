import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/near-misses.js";
import { byLocale } from "../../diagnostics/order.js";
import { quote } from "../../diagnostics/phrases.js";
import type { SchemaModel } from "../../model/model.js";
import type { Type } from "../../model/types.js";
import { parseVersion } from "../../model/version.js";
import { locate } from "../../syntax/text/source.js";
import { byTypeName, membersOf, type Language, type Named } from "./language.js";

interface Mismatch extends Diagnostic {
  /** `lint --fix` would have to guess, so a person must fix it. */
  readonly byHand?: true;
}

/** The types that a language file must list: all but the inline ones, whose names we made up. */
export function listedTypes({ types }: SchemaModel): Type[] {
  return [...types.byName.values()]
    .filter(({ inline }) => !inline)
    .sort((a, b) => byTypeName(a.name, b.name));
}

/** Reports where a language file no longer matches the schema. */
export function mismatches(model: SchemaModel, language: Language): Mismatch[] {
  const found: Mismatch[] = [];
  const report = (offset: number, message: string, byHand?: true): void => {
    const location = locate(language.source, offset);
    found.push({ code: "stale-language-file", severity: "error", message, ...location, byHand });
  };

  function checkList(
    items: readonly Named[],
    known: readonly string[],
    what: string,
    order: typeof byLocale,
  ): void {
    const seen = new Set<string>();
    for (const { name, offset } of items) {
      if (seen.has(name))
        report(offset, `${quote(name)} is listed twice. Keep one of the two.`, true);
      else if (!known.includes(name))
        report(offset, `${quote(name)} is not ${what}.${didYouMean(name, known)}`);
      seen.add(name);
    }
    const kept = items.filter(({ name }) => known.includes(name));
    const misplaced = kept.find(
      ({ name }, index) => index > 0 && order(kept[index - 1]?.name ?? "", name) > 0,
    );
    if (misplaced) report(misplaced.offset, `${quote(misplaced.name)} is out of order.`);
  }

  const { entries, latestFormat } = language;
  if (!parseVersion(latestFormat.name)) {
    const message = "latestSupportedFileFormat must be the number of a release, such as 1.0.0.";
    report(latestFormat.offset, message, true);
  }
  checkList(entries, [...model.types.byName.keys()], "a type of the schema", byTypeName);
  for (const { name } of listedTypes(model).filter(
    (type) => !entries.some((each) => each.name === type.name),
  )) {
    const next = entries.find((each) => byTypeName(each.name, name) > 0) ?? entries.at(-1);
    report(next?.offset ?? 0, `The type ${name} has no entry.`);
  }
  for (const { name, offset, lists } of entries) {
    const type = model.types.byName.get(name);
    if (!type) continue;
    const { list, names } = membersOf(type);
    const other = Object.keys(lists).find((key) => key !== list);
    if (other !== undefined)
      report(offset, `${name} has ${other}, where its kind of type takes ${list}.`);
    else if (!lists[list]) report(offset, `${name} needs ${list}, also when that is empty.`);
    const member = `a ${list === "enumOverrides" ? "value" : "property"} of ${name}`;
    checkList(lists[list] ?? [], names, member, byLocale);
  }
  return found;
}

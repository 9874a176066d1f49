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
  /** `lint --fix` cannot mend it without a guess. */
  readonly byHand?: true;
}

/** The types that a language file must have an entry for. One whose name confdoc made up need not. */
export function listedTypes({ types }: SchemaModel): Type[] {
  return [...types.byName.values()]
    .filter(({ inline }) => !inline)
    .sort((a, b) => byTypeName(a.name, b.name));
}

/** Where a language file is out of step with the schema. */
export function mismatches(model: SchemaModel, language: Language): Mismatch[] {
  const found: Mismatch[] = [];
  const tell = (offset: number, message: string, byHand?: true): void => {
    found.push({
      code: "stale-language-file",
      severity: "error",
      message,
      ...locate(language.source, offset),
      byHand,
    });
  };

  function holdList(
    items: readonly Named[],
    known: readonly string[],
    what: string,
    order: typeof byLocale,
  ): void {
    const seen = new Set<string>();
    for (const { name, offset } of items) {
      if (seen.has(name))
        tell(offset, `${quote(name)} is listed twice. Keep one of the two.`, true);
      else if (!known.includes(name))
        tell(offset, `${quote(name)} is not ${what}.${didYouMean(name, known)}`);
      seen.add(name);
    }
    const kept = items.filter(({ name }) => known.includes(name));
    const stray = kept.find(
      ({ name }, index) => index > 0 && order(kept[index - 1]?.name ?? "", name) > 0,
    );
    if (stray) tell(stray.offset, `${quote(stray.name)} is out of order.`);
  }

  const { entries, latestFormat } = language;
  if (!parseVersion(latestFormat.name)) {
    tell(
      latestFormat.offset,
      "latestSupportedFileFormat must be the number of a release, such as 1.0.0.",
      true,
    );
  }
  holdList(entries, [...model.types.byName.keys()], "a type of the schema", byTypeName);
  for (const { name } of listedTypes(model).filter(
    (type) => !entries.some((each) => each.name === type.name),
  )) {
    const next = entries.find((each) => byTypeName(each.name, name) > 0) ?? entries.at(-1);
    tell(next?.offset ?? 0, `The type ${name} has no entry.`);
  }
  for (const { name, offset, lists } of entries) {
    const type = model.types.byName.get(name);
    if (!type) continue;
    const { list, names } = membersOf(type);
    const other = Object.keys(lists).find((key) => key !== list);
    if (other !== undefined)
      tell(offset, `${name} has ${other}, where its kind of type takes ${list}.`);
    else if (!lists[list]) tell(offset, `${name} needs ${list}, also when that is empty.`);
    holdList(
      lists[list] ?? [],
      names,
      `a ${list === "enumOverrides" ? "value" : "property"} of ${name}`,
      byLocale,
    );
  }
  return found;
}

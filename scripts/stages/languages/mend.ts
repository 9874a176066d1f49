import { isMap, isScalar, isSeq, stringify, type YAMLMap } from "yaml";
import { byLocale } from "../../diagnostics/order.js";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import type { SchemaModel } from "../../model/model.js";
import { applyEdits, type Edit } from "../../syntax/text/edits.js";
import { parseYaml, type ParsedYaml } from "../../syntax/yaml/parse.js";
import { entryOf, removeEntry, setEntry, setItems } from "../../syntax/yaml/splices.js";
import { byTypeName, membersOf, OVERRIDE_LISTS, readLanguage, type Language } from "./language.js";
import { listedTypes, mismatches } from "./mismatches.js";

const ENTRIES = "typeSupportStatuses";

/** A language file in step with the schema. Its comments stay, as do the notes of each type that does. */
export function mend(model: SchemaModel, language: Language): string {
  const { name, source } = language;
  const isMended = (each: Language): boolean =>
    mismatches(model, each).every(({ byHand }) => byHand);
  if (isMended(language)) return source.text;

  const comments = (text: string): number => parseYaml({ ...source, text }).comments.length;
  const text = unlessRefused(() => {
    const mended = [withList, withLists, withOverrides, withTypes].reduce((before, step) => {
      const parsed = parseYaml({ ...source, text: before });
      const top = parsed.documents.map(({ contents }) => contents).find((each) => isMap(each));
      return top
        ? applyEdits(
            before,
            step(parsed, top, model).sort((a, b) => a.start - b.start),
          )
        : before;
    }, source.text);
    const isSafe =
      isMended(readLanguage(name, { ...source, text: mended })) &&
      comments(mended) === comments(source.text);
    return isSafe ? mended : undefined;
  });
  if (text !== undefined) return text;
  throw new Refusal(
    "unsafe-edit",
    "A file of this form cannot be mended safely, so it is left alone.",
    { file: source.file },
  );
}

function withList(parsed: ParsedYaml, top: YAMLMap.Parsed): Edit[] {
  return isScalar(entryOf(top, ENTRIES)?.value) ? [setEntry(parsed, top, ENTRIES, "[]")] : [];
}

/** Each entry gets the list of overrides that its type takes, and loses the other. */
function withLists(parsed: ParsedYaml, top: YAMLMap.Parsed, model: SchemaModel): Edit[] {
  return knownEntries(top, model).flatMap(({ mapping, list }) => {
    const other = entryOf(
      mapping,
      list === "enumOverrides" ? "propertyOverrides" : "enumOverrides",
    );
    const isThere = isSeq(entryOf(mapping, list)?.value);
    return [
      ...(isThere ? [] : [setEntry(parsed, mapping, list, "[]", entryOf(mapping, "status"))]),
      ...(other ? [removeEntry(parsed, mapping, other)] : []),
    ];
  });
}

function withOverrides(parsed: ParsedYaml, top: YAMLMap.Parsed, model: SchemaModel): Edit[] {
  return knownEntries(top, model).flatMap(({ mapping, list, names }) => {
    const entry = entryOf(mapping, list);
    if (!entry || !isSeq(entry.value)) return [];
    const kept = entry.value.items
      .map((item, index) => ({ name: textAt(item, OVERRIDE_LISTS[list]), index }))
      .filter(({ name }) => names.includes(name))
      .sort((a, b) => byLocale(a.name, b.name));
    return setItems(
      parsed,
      entry,
      entry.value,
      kept.map(({ index }) => index),
    );
  });
}

function withTypes(parsed: ParsedYaml, top: YAMLMap.Parsed, model: SchemaModel): Edit[] {
  const entry = entryOf(top, ENTRIES);
  if (!entry || !isSeq(entry.value)) return [];
  const had = entry.value.items.map((each, item) => ({ name: textAt(each, "type"), item }));
  const added = listedTypes(model)
    .filter(({ name }) => !had.some((each) => each.name === name))
    .map((type) => ({
      name: type.name,
      item: {
        type: stringify(type.name, { lineWidth: 0 }).trim(),
        status: "unknown",
        [membersOf(type).list]: "[]",
      },
    }));
  const all = [...had.filter(({ name }) => model.types.byName.has(name)), ...added];
  return setItems(
    parsed,
    entry,
    entry.value,
    all.sort((a, b) => byTypeName(a.name, b.name)).map(({ item }) => item),
  );
}

function knownEntries(
  top: YAMLMap.Parsed,
  { types }: SchemaModel,
): (ReturnType<typeof membersOf> & { mapping: YAMLMap.Parsed })[] {
  const list = entryOf(top, ENTRIES)?.value;
  return (isSeq(list) ? list.items : []).flatMap((mapping) => {
    const type = types.byName.get(textAt(mapping, "type"));
    return type && isMap(mapping) ? [{ mapping, ...membersOf(type) }] : [];
  });
}

function textAt(node: unknown, key: string): string {
  const value = isMap(node) ? entryOf(node as YAMLMap.Parsed, key)?.value : undefined;
  return isScalar(value) ? value.source : "";
}

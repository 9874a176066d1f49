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

/** Updates a language file to match the schema. Comments stay, and so do remaining types' notes. */
export function mend(model: SchemaModel, language: Language): string {
  const { name, source } = language;
  const isMended = (each: Language): boolean =>
    mismatches(model, each).every(({ byHand }) => byHand);
  if (isMended(language)) return source.text;

  const comments = (text: string): number => parseYaml({ ...source, text }).comments.length;
  const text = unlessRefused(() => {
    const mended = [ensureTypeList, fixOverrideLists, fixOverrides, fixTypes].reduce(
      (before, step) => {
        const parsed = parseYaml({ ...source, text: before });
        const top = parsed.documents.map(({ contents }) => contents).find((each) => isMap(each));
        const edits = top ? step(parsed, top, model).sort((a, b) => a.start - b.start) : [];
        return applyEdits(before, edits);
      },
      source.text,
    );
    const isSafe =
      isMended(readLanguage(name, { ...source, text: mended })) &&
      comments(mended) === comments(source.text);
    return isSafe ? mended : undefined;
  });
  if (text !== undefined) return text;
  const message =
    "confdoc cannot update this file safely in its current layout, so it is unchanged.";
  throw new Refusal("unsafe-edit", message, { file: source.file });
}

function ensureTypeList(parsed: ParsedYaml, top: YAMLMap.Parsed): Edit[] {
  return isScalar(entryOf(top, ENTRIES)?.value) ? [setEntry(parsed, top, ENTRIES, "[]")] : [];
}

/** Each entry gets the list of overrides that its type takes, and loses the other. */
function fixOverrideLists(parsed: ParsedYaml, top: YAMLMap.Parsed, model: SchemaModel): Edit[] {
  return knownEntries(top, model).flatMap(({ mapping, list }) => {
    const otherList = list === "enumOverrides" ? "propertyOverrides" : "enumOverrides";
    const other = entryOf(mapping, otherList);
    const hasList = isSeq(entryOf(mapping, list)?.value);
    return [
      ...(hasList ? [] : [setEntry(parsed, mapping, list, "[]", entryOf(mapping, "status"))]),
      ...(other ? [removeEntry(parsed, mapping, other)] : []),
    ];
  });
}

function fixOverrides(parsed: ParsedYaml, top: YAMLMap.Parsed, model: SchemaModel): Edit[] {
  return knownEntries(top, model).flatMap(({ mapping, list, names }) => {
    const entry = entryOf(mapping, list);
    if (!entry || !isSeq(entry.value)) return [];
    const kept = entry.value.items
      .map((item, index) => ({ name: textAt(item, OVERRIDE_LISTS[list]), index }))
      .filter(({ name }) => names.includes(name))
      .sort((a, b) => byLocale(a.name, b.name));
    const order = kept.map(({ index }) => index);
    return setItems(parsed, entry, entry.value, order);
  });
}

function fixTypes(parsed: ParsedYaml, top: YAMLMap.Parsed, model: SchemaModel): Edit[] {
  const entry = entryOf(top, ENTRIES);
  if (!entry || !isSeq(entry.value)) return [];
  const existing = entry.value.items.map((each, item) => ({ name: textAt(each, "type"), item }));
  const added = listedTypes(model)
    .filter(({ name }) => !existing.some((each) => each.name === name))
    .map((type) => ({
      name: type.name,
      item: {
        type: stringify(type.name, { lineWidth: 0 }).trim(),
        status: "unknown",
        [membersOf(type).list]: "[]",
      },
    }));
  const all = [...existing.filter(({ name }) => model.types.byName.has(name)), ...added];
  const items = all.sort((a, b) => byTypeName(a.name, b.name)).map(({ item }) => item);
  return setItems(parsed, entry, entry.value, items);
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

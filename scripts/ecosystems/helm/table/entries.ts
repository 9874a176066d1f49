import type { DefaultEntry, Defaults, TableEntry } from "../../../model/defaults/defaults.js";
import type { Data } from "../../../syntax/yaml/data.js";

/** The type and the default that each of Bitnami's modifiers shows. */
const MODIFIERS = new Map([
  ["array", { type: "list", defaultText: "`[]`" }],
  ["object", { type: "mapping", defaultText: "`{}`" }],
  ["string", { type: "string", defaultText: '`""`' }],
]);

/** Which of the entries in a mapping or a list have a row, if Bitnami's tags give them none. */
type Shown = "leaves too" | "described" | "none";

/**
 * The rows of a chart's table. A key with one of Bitnami's tags has the row that their generator
 * gives it, and any other follows the rules of helm-docs.
 */
export function tableEntries({ entries }: Defaults): TableEntry[] {
  const rows: { row: TableEntry; position: number }[] = [];
  let reached = 0;

  function visit(entry: DefaultEntry, shown: Shown): void {
    const { tag, description, children, isSkipped } = entry;
    // The keys of an alias have the offsets of its anchor, and must not move up there.
    reached = Math.max(reached, entry.offset);
    const isShown = description
      ? shown !== "none"
      : shown === "leaves too" && children.length === 0;
    if (tag ?? (isShown && !isSkipped))
      rows.push({ row: withModifiers(entry), position: entry.tagOffset ?? reached });

    const isWhole = tag ? tag.name === "param" : description !== undefined;
    const below = isSkipped ? "none" : isWhole && shown !== "none" ? "described" : shown;
    for (const child of children) visit(child, below);
  }

  for (const entry of withoutIgnored(entries)) visit(entry, "leaves too");
  return rows.sort((a, b) => a.position - b.position).map(({ row }) => row);
}

/** `@ignore` takes an entry out of its parent's value too, so that later items move up. */
function withoutIgnored(
  entries: readonly DefaultEntry[],
  outer: DefaultEntry["steps"] = [],
): DefaultEntry[] {
  return entries
    .filter(({ ignored, isSkipped }) => !ignored || isSkipped)
    .map((entry, index) => {
      if (!entry.value) return entry;
      const last = entry.steps.at(-1) ?? "";
      const steps = [...outer, typeof last === "number" ? index : last];
      const children = withoutIgnored(entry.children, steps);
      return { ...entry, steps, children, value: holding(entry.value, children) };
    });
}

function holding(data: Data, children: readonly DefaultEntry[]): Data {
  if (data.kind === "scalar") return data;
  if (data.kind === "list") return { ...data, items: children.flatMap(({ value }) => value ?? []) };
  const entries = children.flatMap(({ steps, offset, value }) =>
    value ? [[String(steps.at(-1)), { offset, value }] as const] : [],
  );
  return { ...data, entries: new Map(entries) };
}

function withModifiers(entry: DefaultEntry): TableEntry {
  const { name, modifiers = [] } = entry.tag ?? {};
  if (name === "extra") return { ...entry, defaultText: "" };
  const { type = entry.type, defaultText } =
    modifiers.flatMap((each) => MODIFIERS.get(each) ?? []).at(-1) ?? {};
  // The last modifier decides, and `nullable` keeps the file's value.
  const last = modifiers.at(-1) ?? "";
  if (MODIFIERS.has(last)) return { ...entry, type, defaultText };
  const isNull = last === "nullable" && !entry.value;
  return { ...entry, type, defaultText: entry.defaultText ?? (isNull ? "`null`" : undefined) };
}

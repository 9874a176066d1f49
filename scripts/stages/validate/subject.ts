import { quote } from "../../diagnostics/phrases.js";
import type { Shape } from "../../model/shape.js";
import { extend, ITEM, TOP } from "../../syntax/text/path.js";
import { pointerSteps } from "../../schema/read/pointer.js";
import { entryAt, type Data, type Json } from "../../syntax/yaml/data.js";

/** A value of a configuration, with what a message needs to say of it. */
export interface Subject {
  readonly data: Data;
  readonly shape: Shape;
  readonly path: string;
  /** `"timeout"`, `item 2 of "readers"` or `the configuration`. */
  readonly name: string;
  readonly key: string | undefined;
  /** Where its key, or the item itself, is written. */
  readonly offset: number;
  readonly parent: Subject | undefined;
}

export function topSubject(data: Data, shape: Shape, name = "the configuration"): Subject {
  return {
    data,
    shape: narrowedBy(shape, data),
    path: TOP,
    name,
    key: undefined,
    offset: data.offset,
    parent: undefined,
  };
}

export function child(parent: Subject, step: string): Subject | undefined {
  const entry = entryAt(parent.data, step);
  if (!entry) return undefined;
  const key = parent.data.kind === "mapping" ? step : undefined;
  return {
    data: entry.value,
    shape: narrowedBy(parent.shape.below(key ?? ITEM, Number(step)), entry.value),
    path: extend(parent.path, key ?? ITEM),
    name: key === undefined ? `item ${Number(step) + 1} of ${parent.name}` : quote(key),
    key,
    offset: entry.offset,
    parent,
  };
}

export function children(parent: Subject): Subject[] {
  const { data } = parent;
  if (data.kind === "scalar") return [];
  const steps = data.kind === "list" ? data.items.keys() : data.entries.keys();
  return Array.from<string | number>(steps).flatMap((step) => child(parent, String(step)) ?? []);
}

export function subjectAt(top: Subject, pointer: string): Subject {
  return pointerSteps(pointer).reduce((subject, step) => child(subject, step) ?? subject, top);
}

/** Where to point at a value: at a scalar itself, unless it is empty or stands at an anchor. */
export function valueOffset({ data, offset }: Pick<Subject, "data" | "offset">): number {
  const isWrittenHere = data.kind === "scalar" && data.offset > offset;
  return isWrittenHere && (data.text !== "" || "written" in data) ? data.offset : offset;
}

export function hasKey({ data }: Subject, key: string): boolean {
  return data.kind === "mapping" && data.entries.has(key) && !data.entries.get(key)?.isInherited;
}

function narrowedBy(shape: Shape, data: Data): Shape {
  if (data.kind !== "mapping") return shape;
  return shape.narrowed((key): Json | undefined => {
    const value = data.entries.get(key)?.value;
    return value?.kind === "scalar" ? value.value : undefined;
  });
}

/** Visits each value. An anchor's data is entered once for each shape, however many aliases it has. */
export function visitSubjects(top: Subject, visit: (subject: Subject) => void): void {
  const seen = new Map<Data, Set<Shape>>();
  (function enter(subject: Subject): void {
    const { data, shape } = subject;
    visit(subject);
    if (data.unknown || data.kind === "scalar" || seen.get(data)?.has(shape)) return;
    seen.set(data, (seen.get(data) ?? new Set<Shape>()).add(shape));
    for (const each of children(subject)) enter(each);
  })(top);
}

import { quote } from "../../diagnostics/phrases.js";
import type { Shape } from "../../model/shape.js";
import { extend, ITEM, TOP } from "../../syntax/text/path.js";
import { pointerSteps } from "../../schema/read/pointer.js";
import { entryAt, isShared, type Data, type Json } from "../../syntax/yaml/data.js";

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

/** Every value of a file has one, so what only a message needs is worked out when it is asked for. */
class Child implements Subject {
  readonly shape: Shape;
  readonly key: string | undefined;
  private knownPath: string | undefined;

  constructor(
    readonly parent: Subject,
    /** A key, or the index of an item. */
    private readonly step: string | number,
    readonly offset: number,
    readonly data: Data,
  ) {
    const shape =
      typeof step === "string" ? parent.shape.below(step) : parent.shape.below(ITEM, step);
    this.shape = narrowedBy(shape, data);
    this.key = typeof step === "string" ? step : undefined;
  }

  get path(): string {
    return (this.knownPath ??= extend(this.parent.path, this.key ?? ITEM));
  }

  get name(): string {
    const { step, parent } = this;
    return typeof step === "string" ? quote(step) : `item ${step + 1} of ${parent.name}`;
  }
}

export function child(parent: Subject, step: string): Subject | undefined {
  const entry = entryAt(parent.data, step);
  const isItem = parent.data.kind === "list";
  return entry && new Child(parent, isItem ? Number(step) : step, entry.offset, entry.value);
}

export function children(parent: Subject): Subject[] {
  const found: Subject[] = [];
  visitChildren(parent, (each) => found.push(each));
  return found;
}

function visitChildren(parent: Subject, visit: (child: Subject) => void): void {
  const { data } = parent;
  if (data.kind === "list")
    data.items.forEach((item, index) => visit(new Child(parent, index, item.offset, item)));
  else if (data.kind === "mapping")
    data.entries.forEach(({ offset, value }, key) => visit(new Child(parent, key, offset, value)));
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
  (function enter(subject: Subject, isInShared: boolean): void {
    const { data, shape } = subject;
    visit(subject);
    if (data.unknown || data.kind === "scalar") return;
    const mayRepeat = isInShared || isShared(data);
    if (mayRepeat) {
      if (seen.get(data)?.has(shape)) return;
      seen.set(data, (seen.get(data) ?? new Set<Shape>()).add(shape));
    }
    visitChildren(subject, (each) => enter(each, mayRepeat));
  })(top, false);
}

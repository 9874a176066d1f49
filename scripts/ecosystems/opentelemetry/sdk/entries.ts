import { substitutionOf } from "../../../stages/validate/substitution.js";
import { extend, ITEM, pathOfSteps, type Step } from "../../../syntax/text/path.js";
import type { Data, MappingData } from "../../../syntax/yaml/data.js";

/** A key of a configuration, with its value. */
export interface KeyAt {
  readonly key: string;
  readonly path: string;
  readonly data: Data;
  /** Where the key is. */
  readonly offset: number;
}

/** Calls `visit` for each mapping, once for each path at which an alias repeats it. */
export function visitMappings(
  top: Data,
  visit: (mapping: MappingData, pathOf: () => string) => void,
): void {
  const steps: Step[] = [];
  const pathOf = (): string => pathOfSteps(steps);

  function enterBelow(data: Data, step: Step): void {
    steps.push(step);
    enter(data);
    steps.pop();
  }

  function enter(data: Data): void {
    if (data.kind === "scalar" || data.unknown) return;
    if (data.kind === "list") {
      for (const item of data.items) enterBelow(item, ITEM);
    } else {
      visit(data, pathOf);
      data.entries.forEach(({ value }, key) => enterBelow(value, key));
    }
  }
  enter(top);
}

/** The entries with one of these keys, at any depth. */
export function entriesNamed(top: Data, keys: Pick<ReadonlySet<string>, "has">): KeyAt[] {
  const found: KeyAt[] = [];
  visitMappings(top, ({ entries }, pathOf) => {
    entries.forEach(({ value, offset }, key) => {
      if (keys.has(key) && !value.unknown)
        found.push({ key, path: extend(pathOf(), key), data: value, offset });
    });
  });
  return found;
}

/** Undefined for anything but a string, and for an empty one, which an SDK takes as unset. */
export function textOf({ data }: KeyAt): string | undefined {
  return (
    (data.kind === "scalar" && typeof data.value === "string" && data.value.trim()) || undefined
  );
}

/** Its value is that of a variable, which no message may show. */
export function isSecret({ data }: KeyAt): boolean {
  return substitutionOf(data)?.secret === true;
}

const SIGNALS: Partial<Record<string, string>> = {
  tracer_provider: "traces",
  meter_provider: "metrics",
  logger_provider: "logs",
};

/** The signal of the provider that a path leads into, as an OTLP path names it. */
export function signalAt(path: string): string | undefined {
  return SIGNALS[/^\.([^.[]*)/.exec(path)?.[1] ?? ""];
}

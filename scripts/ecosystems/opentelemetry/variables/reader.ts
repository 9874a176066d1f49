import type { Diagnostic, Severity } from "../../../diagnostics/diagnostic.js";
import { didYouMean } from "../../../diagnostics/near-misses.js";
import { byCodePoint } from "../../../diagnostics/order.js";
import type { ConversionInput } from "../../../model/standard-variables.js";
import type { JsonObject } from "../../../syntax/yaml/data.js";
import type { Context, Syntax } from "./syntaxes.js";
import { FILE_VARIABLES, isSet, PREFIX, variableTable } from "./table.js";

/** Reads variables by their keys, and keeps track of what did not reach the file. */
export class VariableReader {
  private readonly asked = new Set<string>();
  private readonly messages = new Map<string, Severity>();

  constructor(private readonly input: ConversionInput) {}

  /** The value of the first variable for this key that is set and can be read. */
  at<Value>(
    path: string,
    syntax: Syntax<Value> | ((name: string) => Syntax<Value>),
  ): Value | undefined {
    for (const { name } of variableTable().filter(({ keys }) => keys.includes(path))) {
      const value = this.named(name, typeof syntax === "function" ? syntax(name) : syntax);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  named<Value>(name: string, syntax: Syntax<Value>): Value | undefined {
    const text = this.input.env[name];
    if (!isSet(text)) return undefined;
    this.asked.add(name);
    const variable = this.about(name);
    const value = syntax.read(text, variable);
    if (value === undefined) variable.warn(`is not ${syntax.expected}, so it counts as unset.`);
    return value;
  }

  /** The keys right below a path whose variables are simply copied. The top's path is empty. */
  below(path: string): JsonObject {
    const entries = variableTable().flatMap(({ keys, syntax }) =>
      keys.flatMap((key) => {
        const dot = key.lastIndexOf(".");
        const value = syntax && key.slice(0, dot) === path ? this.at(key, syntax) : undefined;
        return value === undefined ? [] : [[key.slice(dot + 1), value] as const];
      }),
    );
    return Object.fromEntries(entries);
  }

  about(name: string): Context {
    return {
      name,
      absolute: this.input.absolute,
      warn: (problem) => this.messages.set(`${name} ${problem}`, "warning"),
      inform: (fact) => this.messages.set(`${name} ${fact}`, "info"),
    };
  }

  /** Call it last: it also names each variable that was never asked for. */
  diagnostics(): Diagnostic[] {
    const rows = new Map(variableTable().map((row) => [row.name, row]));
    for (const [name, text] of Object.entries(this.input.env)) {
      if (!name.startsWith(PREFIX) || !isSet(text) || this.asked.has(name)) continue;
      const [row, variable] = [rows.get(name), this.about(name)];
      if (!row)
        variable.warn(
          `is not a variable of the specification, and has no key.${didYouMean(name, rows.keys())}`,
        );
      else if (FILE_VARIABLES.includes(name))
        variable.warn(
          "names a file, so an SDK that reads it ignores the other variables already. That file was not read.",
        );
      else if (row.keys.length === 0) variable.warn(`has no key, and is left out. ${row.note}`);
      else variable.inform("has no effect with the other variables as they are, and is left out.");
    }
    return [...this.messages]
      .sort(([a], [b]) => byCodePoint(a, b))
      .map(([message, severity]) => ({ code: "ignored-variable", severity, message }));
  }
}

/** A mapping without its undefined values. Undefined if that leaves none. */
export function mappingOf(entries: Partial<JsonObject>): JsonObject | undefined {
  const defined = Object.entries(entries).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, value] as const],
  );
  return defined.length > 0 ? Object.fromEntries(defined) : undefined;
}

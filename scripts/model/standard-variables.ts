import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { byCodePoint } from "../diagnostics/order.js";
import { ITEM, stepsOf } from "../syntax/text/path.js";
import type { Data, JsonObject } from "../syntax/yaml/data.js";
import type { Model } from "./model.js";
import { placeAt } from "./resolve-path.js";
import type { Property } from "./types.js";

export type Environment = Readonly<Record<string, string | undefined>>;

/** The environment variables that a format's specification defines, and that a file replaces. */
export interface StandardVariables {
  readonly table: () => readonly StandardVariable[];
  /** A message for each variable that is set, and to which none of one file's configurations refers. */
  readonly ignored: (env: Environment, configurations: readonly Configuration[]) => string[];
  /** The configuration that does what the variables do. */
  readonly convert: (input: ConversionInput) => Conversion;
}

export interface StandardVariable {
  readonly name: string;
  /** The dot paths of the keys that replace it, if any do. */
  readonly keys: readonly string[];
  /** What to know when moving it to a file, in Markdown. */
  readonly note: string;
}

export interface Configuration {
  readonly written: Data;
  /** After substitution. */
  readonly resolved: Data;
}

export interface ConversionInput {
  readonly env: Environment;
  /** The version of the format to write. */
  readonly version: string | undefined;
  /** Makes a relative path absolute. Undefined in a browser, which has no current folder. */
  readonly absolute?: (path: string) => string;
}

export interface Conversion {
  /** The lines of the comment that opens the file. */
  readonly preface: readonly string[];
  readonly configuration: JsonObject;
  readonly diagnostics: readonly Diagnostic[];
}

/** A standard variable, with those of its keys that one schema has. */
export interface PlacedVariable extends Omit<StandardVariable, "keys"> {
  readonly keys: readonly { readonly path: string; readonly property: Property }[];
}

/** In the order of their names. */
export function standardVariablesOf(model: Model): PlacedVariable[] {
  const placed = (model.ecosystem.variables?.table() ?? []).map(({ name, keys: paths, note }) => {
    const keys = paths.flatMap((path) => {
      const property = propertyAt(model, path);
      return property ? [{ path, property }] : [];
    });
    const [later] = keys.length === 0 ? paths : [];
    return {
      name,
      keys,
      note: later ? `Later releases have \`${later}\` for it, which this schema lacks.` : note,
    };
  });
  return placed.sort((a, b) => byCodePoint(a.name, b.name));
}

/** Undefined if the schema does not declare the key, even though it may allow it. */
export function propertyAt(model: Model, path: string): Property | undefined {
  const steps = stepsOf(path);
  const key = steps.pop() ?? ITEM;
  return key === ITEM ? undefined : placeAt(model, steps).shape.properties.get(key);
}

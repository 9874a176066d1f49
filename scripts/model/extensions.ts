import type { Location } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/near-misses.js";
import { quote } from "../diagnostics/phrases.js";
import { Refusal } from "../diagnostics/refusal.js";
import { blankSchema, type Schema } from "../schema/read/schema.js";
import { isExtensionPoint } from "./extension-points.js";
import type { Shapes } from "./shape.js";
import { typeNamed, type Type } from "./types.js";

/** A third-party component, as `confdoc.yaml` lists it. */
export interface Extension {
  readonly type: string;
  readonly name: string;
  readonly schema: Schema | undefined;
  readonly location: Location;
}

/**
 * Makes a component a property of its extension point, so that every stage treats it as it does a
 * built-in one. Returns that property's schema. The types must be found again afterwards.
 */
export function addExtension(extension: Extension, shapes: Shapes): Schema {
  const types = shapes.types?.byName ?? new Map<string, Type>();
  const refuse = (message: string): Refusal =>
    new Refusal("invalid-settings", message, extension.location);
  const type = typeNamed(shapes.types, extension.type);
  if (!type || !isExtensionPoint(type.schema)) {
    const points = [...types.values()].filter(({ schema }) => isExtensionPoint(schema));
    const names = points.map(({ name }) => name);
    const hint = didYouMean(extension.type, names);
    throw refuse(`The schema has no extension point named ${quote(extension.type)}.${hint}`);
  }
  const shape = shapes.of([type.schema]);
  if (shape.properties.has(extension.name)) {
    throw refuse(`${quote(extension.name)} is already a built-in component of ${type.name}.`);
  }
  const ref = extension.schema ?? shape.schemasOf(extension.name)[0];
  const component = { ...blankSchema(ref ?? type.schema), ref, extension: true };
  type.schema.properties = new Map(type.schema.properties).set(extension.name, component);
  return component;
}

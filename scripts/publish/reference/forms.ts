import { choicesIn, mappingParts, type Choice, type Form } from "../../model/choices.js";
import { demandsOf, type Demands } from "../../model/demands.js";
import { codes, formOf, type Fact, type Phrase } from "../../model/facts.js";
import type { SchemaModel } from "../../model/model.js";
import type { Property, Type } from "../../model/types.js";
import { combine } from "../../schema/read/combine.js";
import { closure, companions, conjuncts, type Schema } from "../../schema/read/schema.js";
import { keyRules } from "./key-rules.js";
import { propertyEntry, type PropertyEntry } from "./property-entry.js";
import { intricateRemarks, type Remark } from "./remarks.js";

/** A union whose forms have keys of their own, shown apart. */
export interface ChoiceEntry {
  /** Says how many must be chosen. */
  readonly lead: string;
  readonly forms: readonly FormEntry[];
}

export interface FormEntry {
  /** Empty where its one key says all. */
  readonly label: Phrase;
  readonly description: string | undefined;
  readonly facts: readonly Fact[];
  readonly remarks: readonly Remark[];
  readonly properties: readonly PropertyEntry[];
}

/** The keys of a type, as a reader meets them. */
export interface Keys {
  /** Those of every form, its own and then the inherited. */
  readonly common: readonly PropertyEntry[];
  readonly choices: readonly ChoiceEntry[];
  readonly demands: Demands;
}

export function keysOf(model: SchemaModel, type: Type): Keys {
  const own = new Set(type.parts);
  const parts = mappingParts([type.schema]);
  const ownParts = (schema: Schema): Schema[] =>
    closure([schema], (each) => companions(each).filter((inner) => own.has(inner))).filter((each) =>
      own.has(each),
    );
  const hasOwnKeys = ({ forms }: Choice): boolean =>
    forms.some(({ schema }) => ownParts(schema).some(({ properties }) => properties.size > 0));
  const isNamed = ({ forms }: Choice): boolean =>
    forms.some(({ schema }) => !own.has(schema) || schema.ref);
  const choices = parts.filter((part) => own.has(part)).flatMap(choicesIn);
  const apart = choices.filter(
    (choice) => hasOwnKeys(choice) || (isNamed(choice) && type.properties.size > 0),
  );
  // Where the forms are types of their own, their entries say what they ask.
  const demands = demandsOf(
    model,
    [type.schema],
    (choice) =>
      apart.includes(choice) ||
      (type.properties.size === 0 && (isNamed(choice) || !choices.includes(choice))),
  );

  const declarations = (form: Form, key: string): Schema[] =>
    ownParts(form.schema)
      .flatMap((part) => part.properties.get(key) ?? [])
      .filter(({ never }) => !never);
  const inForms = new Set(
    apart.flatMap(({ forms }) => forms.flatMap(({ schema }) => ownParts(schema))),
  );
  const isAlike = (key: string, { forms }: Choice): boolean =>
    new Set(
      forms.map((form) =>
        JSON.stringify([form.required.has(key), declarations(form, key).map(({ raw }) => raw)]),
      ),
    ).size === 1 && forms.every((form) => declarations(form, key).length > 0);
  const outside = new Set(
    type.parts.filter((part) => !inForms.has(part)).flatMap((part) => [...part.properties.keys()]),
  );
  const isCommon = (key: string): boolean =>
    outside.has(key) || apart.some((choice) => isAlike(key, choice));

  function formEntry(form: Form, index: number): FormEntry {
    const { schema, required, tag } = form;
    const inForm = demandsOf(model, [schema]);
    const properties = form.keys.flatMap((key) => {
      const property = type.properties.get(key);
      const [first, ...rest] = declarations(form, key);
      if (
        !property ||
        !first ||
        (isCommon(key) && !outside.has(key)) ||
        (outside.has(key) && !isTelling(first))
      )
        return [];
      const view = {
        ...property,
        schema: combine(first, [first, ...rest]),
        required: required.has(key) || property.required,
      };
      return [{ ...propertyEntry(model, view, inForm, schema), property }];
    });
    const shown = new Set(properties.map(({ property }) => property.name));
    const named = closure([schema], (each) => (own.has(each) ? conjuncts(each) : [])).filter(
      (each) => !own.has(each),
    );
    const others = [...required].filter(
      (key) => !shown.has(key) && !type.properties.get(key)?.required && named.length === 0,
    );
    const needed = [...required].filter((key) => !type.properties.get(key)?.required).slice(0, 3);
    const label =
      named.length > 0
        ? named.flatMap((each, i) => [...(i > 0 ? [" and "] : []), ...formOf(model, each)])
        : tag
          ? ["Where ", ...tag]
          : needed.length > 0
            ? ["With ", ...codes(needed, " and ")]
            : form.keys.length === 0
              ? ["As ", ...formOf(model, schema, type)]
              : [`Form ${index + 1}`];
    const description = own.has(schema) ? schema.description?.trim() : undefined;
    const isLent = properties.some(({ descriptions }) =>
      descriptions.some(({ text }) => text === description),
    );
    const entry = {
      label,
      description: isLent ? undefined : description,
      facts: [
        ...(others.length > 0 && (tag ?? needed.length < others.length)
          ? [{ label: "Requires", phrase: codes(others, ", ") }]
          : []),
        ...(named.length > 0 ? [] : inForm.general),
        ...keyRules(model, schema, type),
      ],
      remarks: named.length > 0 ? [] : intricateRemarks(inForm),
      properties,
    };
    const saysMore =
      entry.description !== undefined ||
      entry.facts.length + entry.remarks.length + named.length > 0;
    return properties.length === 1 && needed.length === 1 && !tag && !saysMore
      ? { ...entry, label: [] }
      : entry;
  }

  /** A type may add to what it inherits of a key. */
  function withInherited(property: Property): Property {
    const more = parts.flatMap((part) =>
      own.has(part) ? [] : (part.properties.get(property.name) ?? []),
    );
    const all = [property.schema, ...more];
    return more.length > 0 && !model.types.owners.has(property.schema)
      ? { ...property, schema: combine(property.schema, all, all) }
      : property;
  }

  const inherited =
    type.properties.size === 0 && parts.filter((part) => part.properties.size > 0).length < 2
      ? []
      : inheritedBy(model, type, parts);
  return {
    common: [
      ...[...type.properties.values()]
        .filter(({ name }) => isCommon(name))
        .map((property) => ({
          ...propertyEntry(model, withInherited(property), demands),
          property,
        })),
      ...inherited.map(([property, required]) => ({
        ...propertyEntry(model, { ...property, required }, demands),
        property,
      })),
    ],
    choices: apart.map(({ isExclusive, forms }) => ({
      lead: `${isExclusive ? "Exactly" : "At least"} one of these forms must be chosen`,
      forms: forms.map(formEntry),
    })),
    demands,
  };
}

/** `{}` beside a `required` only repeats a key that is declared elsewhere. */
function isTelling(schema: Schema): boolean {
  return JSON.stringify(schema.raw) !== "{}" && schema.raw !== true;
}

function inheritedBy(
  model: SchemaModel,
  type: Type,
  parts: readonly Schema[],
): [Property, boolean][] {
  const required = new Set(parts.flatMap(({ checks }) => checks.required ?? []));
  const found = new Map<string, Property>();
  for (const part of parts) {
    for (const key of part.properties.keys()) {
      const property = model.types.owners.get(part)?.properties.get(key);
      if (property && !type.properties.has(key) && !found.has(key)) found.set(key, property);
    }
  }
  return [...found.values()].map((property) => [
    property,
    property.required || required.has(property.name),
  ]);
}

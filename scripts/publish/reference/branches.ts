import {
  mappingUnionsOf,
  type MappingBranch,
  type MappingUnion,
} from "../../model/mapping-unions.js";
import type { SchemaModel } from "../../model/model.js";
import { combine, schemaOfKey, schemasOfKeyIn } from "../../model/schema-below.js";
import type { Property, Type } from "../../model/types.js";
import {
  mappingConstraintsOf,
  type MappingConstraints,
} from "../../model/wording/mapping-constraints.js";
import { contentFacts } from "../../model/wording/contents.js";
import { codes, joined, type Fact, type Phrase } from "../../model/wording/phrase.js";
import { typePhrase } from "../../model/wording/value-type.js";
import { mappingParts } from "../../schema/normal/flatten.js";
import { closure, conjuncts, inPlaceSubschemas, type Schema } from "../../schema/read/schema.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import { propertyEntry, type PropertyEntry } from "./property-entry.js";
import { unwordedRemarks, type Remark } from "./remarks.js";

/** A union whose branches have keys of their own, and are shown separately. */
export interface UnionEntry {
  /** Says how many must be chosen. */
  readonly lead: string;
  readonly branches: readonly BranchEntry[];
}

export interface BranchEntry {
  /** Empty where its one key says all. */
  readonly label: Phrase;
  readonly description: string | undefined;
  readonly facts: readonly Fact[];
  readonly remarks: readonly Remark[];
  readonly properties: readonly PropertyEntry[];
}

/** The keys of a type, as a reader meets them. */
interface Keys {
  /** Those that all branches have, its own and then the inherited. */
  readonly common: readonly PropertyEntry[];
  readonly unions: readonly UnionEntry[];
  readonly mapping: MappingConstraints;
}

export function keysOf(model: SchemaModel, type: Type): Keys {
  const own = new Set(type.parts);
  const parts = mappingParts([type.schema]);
  const ownParts = (schema: Schema): Schema[] =>
    closure([schema], (each) => inPlaceSubschemas(each).filter((inner) => own.has(inner))).filter(
      (each) => own.has(each),
    );
  const hasOwnKeys = ({ branches }: MappingUnion): boolean =>
    branches.some(({ schema }) => ownParts(schema).some(({ properties }) => properties.size > 0));
  const isNamed = ({ branches }: MappingUnion): boolean =>
    branches.some(({ schema }) => !own.has(schema) || schema.ref);
  const unions = parts.filter((part) => own.has(part)).flatMap(mappingUnionsOf);
  const apart = unions.filter(
    (union) => hasOwnKeys(union) || (isNamed(union) && type.properties.size > 0),
  );
  // Branches that are types of their own have their constraints in their own entries.
  const hasEntries = (union: MappingUnion): boolean =>
    type.properties.size === 0 && (isNamed(union) || !unions.includes(union));
  const mapping = mappingConstraintsOf(
    model,
    type.schema,
    (each) => apart.includes(each) || hasEntries(each),
  );

  const declarations = (branch: MappingBranch, key: string): Schema[] =>
    ownParts(branch.schema)
      .flatMap((part) => part.properties.get(key) ?? [])
      .filter(({ never }) => !never);
  const inBranches = new Set(
    apart.flatMap(({ branches }) => branches.flatMap(({ schema }) => ownParts(schema))),
  );
  const isAlike = (key: string, { branches }: MappingUnion): boolean =>
    new Set(
      branches.map((branch) =>
        jsonText([branch.required.has(key), declarations(branch, key).map(({ raw }) => raw)]),
      ),
    ).size === 1 && branches.every((branch) => declarations(branch, key).length > 0);
  const outside = new Set(
    type.parts
      .filter((part) => !inBranches.has(part))
      .flatMap((part) => [...part.properties.keys()]),
  );
  const isCommon = (key: string): boolean =>
    outside.has(key) || apart.some((union) => isAlike(key, union));

  function branchEntry(branch: MappingBranch, index: number): BranchEntry {
    const { schema, required, discriminator } = branch;
    const inBranch = mappingConstraintsOf(model, schema);
    const properties = branch.keys.flatMap((key) => {
      const property = type.properties.get(key);
      const [first] = declarations(branch, key);
      if (!property || !first) return [];
      if (outside.has(key) ? isPlaceholder(first) : isCommon(key)) return [];
      const view = {
        ...property,
        schema: schemaOfKey(schema, key, (each) => own.has(each)) ?? first,
        required: required.has(key) || property.required,
      };
      return [{ ...propertyEntry(model, view, inBranch, schema), property }];
    });
    const shown = new Set(properties.map(({ property }) => property.name));
    const named = closure([schema], (each) => (own.has(each) ? conjuncts(each) : [])).filter(
      (each) => !own.has(each),
    );
    const others = [...required].filter(
      (key) => !shown.has(key) && !type.properties.get(key)?.required && named.length === 0,
    );
    const needed = [...required].filter((key) => !type.properties.get(key)?.required).slice(0, 3);
    const label = (): Phrase => {
      const types = named.map((each) => typePhrase(model, each));
      if (types.length > 0) return joined(types, " and ", false);
      if (discriminator) return ["Where ", ...discriminator];
      if (needed.length > 0) return ["With ", ...codes(needed, " and ")];
      if (branch.keys.length === 0) return ["As ", ...typePhrase(model, schema, type)];
      return [`Form ${index + 1}`];
    };
    const description = own.has(schema) ? schema.description?.trim() : undefined;
    const isRepeated = properties.some(({ descriptions }) =>
      descriptions.some(({ text }) => text === description),
    );
    const entry = {
      label: label(),
      description: isRepeated ? undefined : description,
      facts: [
        ...(others.length > 0 && (discriminator ?? needed.length < others.length)
          ? [{ label: "Requires", phrase: codes(others, ", ") }]
          : []),
        ...(named.length > 0 ? [] : inBranch.general),
        ...contentFacts(model, schema, type),
      ],
      remarks: named.length > 0 ? [] : unwordedRemarks(inBranch),
      properties,
    };
    const saysMore =
      entry.description !== undefined ||
      entry.facts.length + entry.remarks.length + named.length > 0;
    return properties.length === 1 && needed.length === 1 && !discriminator && !saysMore
      ? { ...entry, label: [] }
      : entry;
  }

  /** A type may add to what it inherits of a key. */
  function withInherited(property: Property): Property {
    const { name, schema } = property;
    const more = parts.flatMap((part) => (own.has(part) ? [] : schemasOfKeyIn(part, name)));
    const whole = model.types.owners.has(schema) ? schema : combine([schema, ...more]);
    return { ...property, schema: whole ?? schema };
  }

  const inherited =
    type.properties.size === 0 && parts.filter((part) => part.properties.size > 0).length < 2
      ? []
      : inheritedBy(model, type, parts);
  const declared = [...type.properties.values()].filter(({ name }) => isCommon(name));
  const required = new Set(parts.flatMap(({ checks }) => checks.required ?? []));
  const entryOf = (property: Property, shown: Property): PropertyEntry => ({
    ...propertyEntry(model, shown, mapping),
    property,
  });
  return {
    common: [
      ...declared.map((each) => entryOf(each, withInherited(each))),
      ...inherited.map((each) =>
        entryOf(each, { ...each, required: each.required || required.has(each.name) }),
      ),
    ],
    unions: apart.map(({ isExclusive, branches }) => ({
      lead: `${isExclusive ? "Exactly" : "At least"} one of these forms must be chosen`,
      branches: branches.map(branchEntry),
    })),
    mapping,
  };
}

/** `{}` beside a `required` only repeats a key that is declared elsewhere. */
function isPlaceholder({ raw }: Schema): boolean {
  return raw === true || jsonText(raw) === "{}";
}

function inheritedBy(model: SchemaModel, type: Type, parts: readonly Schema[]): Property[] {
  const found = new Map<string, Property>();
  for (const part of parts) {
    for (const key of part.properties.keys()) {
      const property = model.types.owners.get(part)?.properties.get(key);
      if (property && !type.properties.has(key) && !found.has(key)) found.set(key, property);
    }
  }
  return [...found.values()];
}

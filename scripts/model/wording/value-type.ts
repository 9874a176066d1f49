import { flattenSchema } from "../../schema/normal/flatten.js";
import { admits, kindOf, kindsOf } from "../../schema/normal/json-types.js";
import { branches, closure, conjuncts, listedBy, type Schema } from "../../schema/read/schema.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { checksOf } from "../annotations.js";
import { enumValuesOf } from "../enum-values.js";
import type { Model } from "../model.js";
import type { Type } from "../types.js";
import { constraintsOf } from "./constraints.js";
import { kindsText } from "./kinds.js";
import { codes, joined, phraseText, type Fact, type Phrase } from "./phrase.js";

/** What a value is: `integer or null`, `list of SpanProcessor`. */
export function typePhrase(model: Model, schema: Schema, within?: Type): Phrase {
  const visiting = new Set<Schema>();
  // The constraints of these are shown beside the form, or further out in it.
  const told = new Set(flattenSchema(schema));
  let budget = MAX_FORM_PARTS;

  function form(each: Schema): Phrase {
    const type = model.types?.owners.get(each);
    if (type && (type !== within || visiting.has(each))) return [type];
    if (visiting.has(each) || budget-- < 0) return [kindsText(kindsOf(each))];
    visiting.add(each);
    const phrase = spelt(each);
    visiting.delete(each);
    return phrase;
  }

  function spelt(each: Schema): Phrase {
    const kinds = kindsOf(each);
    const says = (phrase: Phrase): boolean => phraseText(phrase) !== "any";
    const named = conjuncts(each).map(form).filter(says);
    const lead = each.properties.size > 0 ? ["mapping, also with the keys of "] : [];
    const constants = branches(each).filter(({ checks }) => checks.const !== undefined);
    const option = (branch: Schema): Phrase => {
      if (branch.checks.const === undefined) return withAside(branch);
      return constants.length > 1
        ? [kindsText(kindsOf(branch))]
        : [{ code: inlineYaml(branch.checks.const) }];
    };
    const inner = (name: string, part: Schema | undefined): Phrase => {
      const phrase = part && !part.never ? withAside(part) : ["any"];
      const grouped = phraseText(phrase).includes(" or ") ? ["(", ...phrase, ")"] : phrase;
      return says(phrase) ? [`${name} of `, ...grouped] : [name];
    };
    if (named.length > 0) {
      const items = each.items ? [", as a ", ...inner("list", each.items)] : [];
      return [...lead, ...joined(named, " and "), ...items];
    }
    const options = branches(each).map(option);
    const isMapping = each.properties.size > 0 && kindsText(kinds) === "mapping";
    if (options.length > 0 && options.every(says) && !isMapping) return joined(options, " or ");

    const values = soleValueOf(each);
    const tuple = joined(each.prefixItems.map(form), ", ", false);
    const list = tuple.length > 0 ? ["list [", ...tuple, "]"] : inner("list", each.items);
    const mapping = inner("mapping", values);
    if (kindsText(kinds) === "any") {
      if (each.properties.size > 0 || mapping.length > 1) return mapping;
      return list.length > 1 ? list : ["any"];
    }
    const scalars = kinds.filter((kind) => kind !== "object" && kind !== "array");
    const forms = [
      kinds.includes("object") ? mapping : [],
      kinds.includes("array") ? list : [],
      scalars.length > 0 || kinds.length === 0 ? [kindsText(scalars)] : [],
    ];
    return joined(forms, " or ");
  }

  /** The constraints of a branch or an item, which no other line would show. */
  function withAside(each: Schema): Phrase {
    const owner = model.types?.owners.get(each);
    if (each.ref ?? (told.has(each) || (owner && owner !== within))) return form(each);
    for (const part of flattenSchema(each)) told.add(part);
    return [...form(each), ...aside(each)];
  }

  return form(schema);
}

function aside(schema: Schema): Phrase {
  const facts = constraintsOf(schema).map((f) => [`${f.label.toLowerCase()}: `, ...f.phrase]);
  return facts.length > 0 ? [" (", ...joined(facts, "; "), ")"] : [];
}

/** What every value of a mapping is, where its keys are all alike. */
export function soleValueOf({
  properties,
  patternProperties,
  additionalProperties: others,
}: Schema): Schema | undefined {
  const [only, another] = [...patternProperties.values(), others].filter(
    (each) => each && !each.never,
  );
  return properties.size === 0 && !another && others ? only : undefined;
}

/** All that a schema asks of a value: its listed values, or its form and constraints. */
export function valuePhrase(model: Model, schema: Schema): Phrase {
  const listed = listedBy(checksOf(schema));
  if (listed) return codes(listed.map(inlineYaml), " or ");
  const form = typePhrase(model, schema);
  return [...(phraseText(form) === "any" ? ["a value"] : form), ...aside(schema)];
}

/** That a union lists some values, and allows others of their kind too. */
export function openValues(schema: Schema): Fact[] {
  const kinds = enumValuesOf(schema).flatMap(({ value }) =>
    typeof value === "string" || typeof value === "number" ? kindOf(value) : [],
  );
  const lists = (each: Schema): boolean =>
    closure([each], conjuncts).some(({ checks }) => listedBy(checks));
  const unions = closure([schema], (each) =>
    lists(each) ? [] : [...conjuncts(each), ...branches(each)],
  );
  const free = unions
    .filter((each) => !lists(each))
    .flatMap(branches)
    .filter(
      (each) =>
        enumValuesOf(each).length === 0 &&
        closure([each], conjuncts).every((part) => branches(part).length === 0),
    );
  const kind = kinds.find((each) => free.some((branch) => admits(kindsOf(branch), each)));
  if (kind === undefined) return [];
  const isAny = free.some(
    (branch) => admits(kindsOf(branch), kind) && constraintsOf(branch).length === 0,
  );
  return [
    {
      label: "Other values",
      phrase: [isAny ? `any other ${kind}` : `another ${kind}, as its type allows`],
    },
  ];
}

/** Unnamed schemas that share their parts can spell out to a length that is exponential. */
const MAX_FORM_PARTS = 40;

import type { Diagnostic, Location } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/near-misses.js";
import { byLocation } from "../../diagnostics/order.js";
import { locationText, quote } from "../../diagnostics/phrases.js";
import type { LintInput } from "../../model/ecosystem.js";
import type { SchemaModel } from "../../model/model.js";
import { snippetName, snippetStart } from "../../publish/reference/snippets.js";
import { below, locateInSchema, type SchemaLocation } from "../../schema/read/document.js";
import { STANDARD_KEYWORDS } from "../../schema/read/keywords.js";
import { valueName, type Schema } from "../../schema/read/schema.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import { grouped } from "../../syntax/text/grouped.js";
import { isObject, type Json, type JsonObject } from "../../syntax/yaml/data.js";
import { isNullable, OWN_KEYWORDS, ROOT_NAME } from "./source.js";

type Violation = readonly [where: SchemaLocation | Location, message: string] | Diagnostic;
type Convention = (input: LintInput) => Iterable<Violation>;

const NAME = /^[A-Za-z_]\w*(\/(development|alpha|beta))?$/;
const TYPE_NAME = /^[A-Z][A-Za-z\d]*$/;
const PLUGIN: JsonObject = {
  type: "object",
  minProperties: 1,
  maxProperties: 1,
  additionalProperties: { type: ["object", "null"] },
};

/** The modelling conventions of the `opentelemetry-configuration` repository. */
const CONVENTIONS: readonly Convention[] = [
  function* describedProperties({ model }) {
    for (const { name, schema } of propertiesOf(model)) {
      if (typeof rawOf(schema).description === "string" && schema.description) continue;
      yield [schema, `${name} needs a description of its own.`];
    }
  },

  function* describedValues({ model }) {
    for (const schema of model.schemas.filter(({ checks }) => checks.enum)) {
      const { enumDescriptions: texts } = rawOf(schema);
      const values = schema.checks.enum?.map(valueName) ?? [];
      if (!isObject(texts)) {
        yield [
          below(schema, "enum"),
          "An enum needs enumDescriptions, a mapping from each value to its description.",
        ];
        continue;
      }
      for (const [index, value] of values.entries()) {
        if (schema.enumDescriptions?.[index]) continue;
        yield [
          below(below(schema, "enum"), index),
          `The value ${quote(value)} needs a description in enumDescriptions.`,
        ];
      }
      for (const value of Object.keys(texts).filter((each) => !values.includes(each))) {
        const message = `${quote(value)} has a description, but is not a value of this enum.${didYouMean(value, values)}`;
        yield [below(below(schema, "enumDescriptions"), value), message];
      }
    }
  },

  function* pluginShape({ model }) {
    for (const schema of model.schemas.filter(({ isPlugin }) => isPlugin)) {
      for (const [keyword, value] of Object.entries(PLUGIN)) {
        if (jsonText(rawOf(schema)[keyword]) === jsonText(value)) continue;
        yield [below(schema, keyword), `A plugin type needs ${keyword}: ${jsonText(value)}.`];
      }
    }
  },

  function* noInlineObjects({ model }) {
    for (const { name, schema } of propertiesOf(model)) {
      for (let part: Schema | undefined = schema; part; part = part.items) {
        if (!part.checks.type?.includes("object") && part.properties.size === 0) continue;
        yield [part, `${name} has an object written inline. Move it to $defs, and refer to it.`];
      }
    }
  },

  function* statedBehavior({ model }) {
    for (const { name, schema, isRequired } of propertiesOf(model)) {
      const has = (keyword: string): boolean => keyword in rawOf(schema);
      if (!isRequired && !schema.defaultBehavior) {
        yield [schema, `${name} is optional, so it needs a defaultBehavior, which is a string.`];
      }
      if (!isRequired) continue;
      if (has("defaultBehavior"))
        yield [
          below(schema, "defaultBehavior"),
          `${name} is required, so it can have no defaultBehavior.`,
        ];
      if (isNullable(schema) && !schema.nullBehavior)
        yield [schema, `${name} is required and can be null, so it needs a nullBehavior.`];
      if (!isNullable(schema) && has("nullBehavior"))
        yield [
          below(schema, "nullBehavior"),
          `${name} cannot be null, so it can have no nullBehavior.`,
        ];
    }
  },

  function* plainNames({ model }) {
    const rule =
      "must be letters, digits and _, not start with a digit, and at most end in /development, /alpha or /beta.";
    for (const { key, schema } of propertiesOf(model)) {
      if (!NAME.test(key)) yield [schema, `The name ${quote(key)} ${rule}`];
    }
    for (const schema of model.schemas) {
      for (const [index, value] of (schema.checks.enum ?? []).entries()) {
        if (typeof value !== "string" || NAME.test(value)) continue;
        yield [below(below(schema, "enum"), index), `The value ${quote(value)} ${rule}`];
      }
    }
  },

  function* distinctTypes({ model }) {
    const named = model.schemas.flatMap((each) =>
      each.definedAs === undefined ? [] : [[each.definedAs, each] as const],
    );
    for (const [name, [first, ...later]] of grouped([[ROOT_NAME, model.schema], ...named])) {
      if (!first) continue;
      if (!TYPE_NAME.test(name))
        yield [
          first,
          `The type name ${quote(name)} must be letters and digits, and start with a capital.`,
        ];
      const { file, line } = later.length > 0 ? locateInSchema(first) : {};
      for (const each of later)
        yield [each, `${name} is defined already, at ${locationText({ file, line })}.`];
    }
    for (const schema of model.schemas) {
      if (schema.checks.enum && schema.properties.size > 0)
        yield [schema, "A type cannot have both enum values and properties."];
    }
  },

  function* knownKeywords({ model }) {
    const properties = new Set(propertiesOf(model).map(({ schema }) => schema));
    for (const schema of model.schemas) {
      const own = properties.has(schema)
        ? ["defaultBehavior", "nullBehavior"]
        : ["isSdkExtensionPlugin"];
      const known = [
        ...STANDARD_KEYWORDS,
        ...own,
        ...(schema.checks.enum ? ["enumDescriptions"] : []),
      ];
      for (const keyword of Object.keys(rawOf(schema)).filter((each) => !known.includes(each))) {
        const problem = OWN_KEYWORDS.includes(keyword)
          ? "does not belong here."
          : `is not known.${didYouMean(keyword, known)}`;
        yield [below(schema, keyword), `The keyword ${quote(keyword)} ${problem}`];
      }
    }
  },

  function* validSnippets({ model, snippets, errorsIn }) {
    for (const snippet of snippets) {
      const top = { file: snippet.parsed.source.file, line: 1, column: 1 };
      if (!snippetName(model, snippet.name)?.title)
        yield [top, "A snippet must be named <Type>_<title>.yaml, after a type that exists."];
      if (snippetStart(snippet) === undefined)
        yield [top, 'A snippet needs a "# SNIPPET_START" line above the part that is shown.'];
      yield* errorsIn(snippet);
    }
  },
];

export function lintByConventions(input: LintInput): Diagnostic[] {
  const violations = CONVENTIONS.flatMap((convention) => [...convention(input)]);
  // The conventions ask more of descriptions than these two do.
  const others = input.usual.filter(
    ({ code }) => code !== "missing-description" && code !== "missing-enum-description",
  );
  return [...violations.map(diagnosticOf).sort(byLocation), ...others];
}

function diagnosticOf(violation: Violation): Diagnostic {
  if ("code" in violation) return violation;
  const [where, message] = violation;
  return {
    code: "broken-convention",
    severity: "error",
    message,
    ...("pointer" in where ? locateInSchema(where) : where),
  };
}

function rawOf({ raw }: Schema): Partial<Record<string, Json>> {
  return isObject(raw) ? raw : {};
}

/**
 * The properties of every type, used or not. A listed extension is left out, being a third party's.
 */
function propertiesOf({
  schemas,
  types,
}: SchemaModel): { name: string; key: string; schema: Schema; isRequired: boolean }[] {
  return schemas.flatMap((parent) =>
    [...parent.properties]
      .filter(([, { extension }]) => !extension)
      .map(([key, schema]) => ({
        name: `${types.owners.get(parent)?.name ?? ""}.${key}`,
        key,
        schema,
        isRequired: parent.checks.required?.includes(key) === true,
      })),
  );
}

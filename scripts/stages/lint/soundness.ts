import { Ajv } from "ajv";
import AjvDraft04 from "ajv-draft-04";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { rootModels } from "../../model/kinds.js";
import type { SchemaModel } from "../../model/model.js";
import { readDocument, schemaRefusal } from "../../schema/read/document.js";
import { closure, subschemas } from "../../schema/read/schema.js";
import type { Source } from "../../syntax/text/source.js";
import { isObject, type JsonObject } from "../../syntax/yaml/data.js";
import { invalidValues } from "./schema-findings.js";

/** Checks each file against its draft's meta-schema, and each default against its schema. */
export function schemaFaults(model: SchemaModel): Diagnostic[] {
  const schemas = closure(
    rootModels(model).map(({ schema }) => schema),
    subschemas,
  );
  const badValues = schemas
    .flatMap((each) => [...each.faults, ...invalidValues(model, each, { formats: true })])
    .map((each): Diagnostic => ({ ...each, code: "invalid-schema", severity: "error" }));
  return [...[...new Set(schemas.map(({ source }) => source))].flatMap(draftFaults), ...badValues];
}

function draftFaults(source: Source): Diagnostic[] {
  const document = readDocument(source);
  if (!isObject(document)) return [];
  const { $schema: draft, ...keywords } = document;
  const ajv = new (classFor(typeof draft === "string" ? draft : ""))({ allErrors: true });
  if (ajv.validateSchema(withoutBigInts(keywords)) === true) return [];
  const byPointer = new Map(ajv.errors?.toReversed().map((error) => [error.instancePath, error]));
  return [...byPointer].map(
    ([pointer, { message = "" }]) =>
      schemaRefusal({ source, pointer }, `this ${message}`).diagnostic,
  );
}

/** Draft 07 only adds to draft 06. */
function classFor(draft: string): new (options: object) => Pick<Ajv, "validateSchema" | "errors"> {
  if (draft.includes("draft-04")) return AjvDraft04.default;
  if (/draft-0[67]/.test(draft)) return Ajv;
  return draft.includes("2019-09") ? Ajv2019 : Ajv2020;
}

/** ajv knows no bigint. Rounding could make two values of an enum equal, so each gets its own double. */
function withoutBigInts(keywords: JsonObject): object {
  const seen: bigint[] = [];
  const replacer = (_key: string, value: unknown): unknown => {
    if (typeof value !== "bigint") return value;
    const index = seen.includes(value) ? seen.indexOf(value) : seen.push(value) - 1;
    return Math.sign(Number(value)) * (2 ** 53 + 2 * index);
  };
  return JSON.parse(JSON.stringify(keywords, replacer)) as object;
}

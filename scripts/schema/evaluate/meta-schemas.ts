import draft04 from "ajv-draft-04/dist/refs/json-schema-draft-04.json" with { type: "json" };
import draft06 from "ajv/dist/refs/json-schema-draft-06.json" with { type: "json" };
import draft07 from "ajv/dist/refs/json-schema-draft-07.json" with { type: "json" };
import schema2019 from "ajv/dist/refs/json-schema-2019-09/schema.json" with { type: "json" };
import applicator2019 from "ajv/dist/refs/json-schema-2019-09/meta/applicator.json" with { type: "json" };
import content2019 from "ajv/dist/refs/json-schema-2019-09/meta/content.json" with { type: "json" };
import core2019 from "ajv/dist/refs/json-schema-2019-09/meta/core.json" with { type: "json" };
import format2019 from "ajv/dist/refs/json-schema-2019-09/meta/format.json" with { type: "json" };
import metaData2019 from "ajv/dist/refs/json-schema-2019-09/meta/meta-data.json" with { type: "json" };
import validation2019 from "ajv/dist/refs/json-schema-2019-09/meta/validation.json" with { type: "json" };
import schema2020 from "ajv/dist/refs/json-schema-2020-12/schema.json" with { type: "json" };
import applicator2020 from "ajv/dist/refs/json-schema-2020-12/meta/applicator.json" with { type: "json" };
import content2020 from "ajv/dist/refs/json-schema-2020-12/meta/content.json" with { type: "json" };
import core2020 from "ajv/dist/refs/json-schema-2020-12/meta/core.json" with { type: "json" };
import formatAnnotation2020 from "ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json" with { type: "json" };
import metaData2020 from "ajv/dist/refs/json-schema-2020-12/meta/meta-data.json" with { type: "json" };
import unevaluated2020 from "ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json" with { type: "json" };
import validation2020 from "ajv/dist/refs/json-schema-2020-12/meta/validation.json" with { type: "json" };
import { unlessRefused } from "../../diagnostics/refusal.js";
import { SchemaGraph } from "../read/graph.js";
import type { Schema } from "../read/schema.js";
import { sourceOf } from "../../syntax/text/source.js";

const DOCUMENTS = [
  draft04,
  draft06,
  draft07,
  schema2019,
  applicator2019,
  content2019,
  core2019,
  format2019,
  metaData2019,
  validation2019,
  schema2020,
  applicator2020,
  content2020,
  core2020,
  formatAnnotation2020,
  metaData2020,
  unevaluated2020,
  validation2020,
];

let graph: SchemaGraph | undefined;

/** A meta-schema, or a part of one. They have a graph of their own, so that they are no types of a format. */
export function metaSchemaAt(address: string): Schema | undefined {
  const [url = "", fragment] = address.split("#");
  const id = url.replace(/\/\/json-schema\.org\/schema$/, "//json-schema.org/draft/2020-12/schema");
  const found = find(id);
  graph ??= new SchemaGraph({
    find: () => undefined,
    admit: () => undefined,
    near: () => [],
    mapped: (each) => find(each) && each,
    read: (each) => sourceOf(`${each}.json`, JSON.stringify(find(each))),
  });
  return found && unlessRefused(() => graph?.load(idOf(found), fragment));
}

function idOf(document: (typeof DOCUMENTS)[number]): string {
  return ("id" in document ? document.id : document.$id).replace(/#$/, "");
}

function find(url: string): (typeof DOCUMENTS)[number] | undefined {
  const bare = (each: string): string => each.replace(/^https?:/, "");
  return DOCUMENTS.find((document) => bare(idOf(document)) === bare(url));
}

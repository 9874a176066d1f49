import type { Source } from "../../syntax/text/source.js";
import type { Data, Json, JsonObject } from "../../syntax/yaml/data.js";
import type { Schema } from "./schema.js";

/** Lets an ecosystem read schema files that are more than plain JSON Schema. */
export interface SchemaHooks {
  /** The schema that is worked out from a YAML file that is none. Its offsets are in that file. */
  readonly derive?: (source: Source) => Data | undefined;
  /** Which of a YAML file's several documents has the schema. Undefined if it knows none of them. */
  readonly chooseDocument?: (documents: readonly Data[], source: Source) => Data | undefined;
  /** The schema that a file of another kind wraps. Undefined if the file is not of that kind. */
  readonly unwrap?: (
    file: Json,
    source: Source,
    schemaAt: (pointer: string) => Schema | undefined,
  ) => Schema | undefined;
  /** Whether a file is plainly no schema, even if some of its keys are named like keywords. */
  readonly isData?: (file: JsonObject) => boolean;
  /** A schema's keywords, with standard ones added for the ecosystem's own. */
  readonly standardKeywords?: (raw: JsonObject) => JsonObject;
}

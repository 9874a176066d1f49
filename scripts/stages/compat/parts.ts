import type { SchemaModel } from "../../model/model.js";
import type { JsonObject } from "../../syntax/yaml/data.js";
import type { Change } from "./judge/change.js";
import type { Sides } from "./sides.js";

/** Two schemas that are compared with each other. Most formats are one such part. */
export interface Part {
  readonly models: Sides<SchemaModel>;
  /** Has the last word on what differs between the two: it can add, reword and drop. */
  readonly review?: (changes: readonly Change[]) => Change[];
  /** Adds what a file needs in order to be judged by this part. */
  readonly completeFile?: (file: JsonObject) => JsonObject;
}

export interface Parts {
  readonly parts: readonly Part[];
  /** The changes that are in no part's schema, such as that a part is gone. */
  readonly changes: readonly Change[];
}

// The interface is in `model/`, which cannot import the types of a stage.
declare module "../../model/ecosystem.js" {
  interface Ecosystem {
    /** For `compat`. Undefined if the two schemas are to be compared as they are. */
    readonly partsOf?: (models: Sides<SchemaModel>) => Parts | undefined;
  }
}

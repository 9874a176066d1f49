import type { SchemaModel } from "../../model/model.js";
import type { ValidateOptions } from "../validate/validate.js";
import type { AcceptedBreak, PolicySetting } from "./options.js";

/** One of the two versions of a format that are compared. */
export interface Release {
  readonly model: SchemaModel;
  readonly version?: string;
  readonly policy?: PolicySetting;
  readonly acceptedBreaks?: readonly AcceptedBreak[];
  /** How its files are validated, for the example of a break. */
  readonly validation?: ValidateOptions;
  /** It is only a schema file, so its project's settings and defaults are not known. */
  readonly isBare?: boolean;
  /** It has a file of defaults that could not be read. */
  readonly hasUnreadDefaults?: boolean;
}

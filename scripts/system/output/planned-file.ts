import type { Code } from "../../diagnostics/diagnostic.js";
import type { FileChange } from "../files/write.js";
import type { Edit } from "../../syntax/text/edits.js";

/** A file that is out of date. Writing and checking both start from these. */
export interface PlannedFile extends FileChange {
  /** The edits that turn `before` into `text`, if the stage knows them. */
  readonly edits?: readonly Edit[];
  /** Someone else's file is in the way. A check reports it, and writing refuses. */
  readonly foreign?: boolean;
  /** What a check reports about it. */
  readonly drift: { readonly code: Code; readonly message: string };
}

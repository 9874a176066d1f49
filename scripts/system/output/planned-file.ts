import type { Code } from "../../diagnostics/diagnostic.js";
import type { FileChange } from "../files/write.js";
import type { Edit } from "../../syntax/text/edits.js";

/** A file that is not yet as it should be. Writing and checking both start from these. */
export interface PlannedFile extends FileChange {
  /** What makes `text` of `before`, where the stage knows. */
  readonly edits?: readonly Edit[];
  /** Someone else's file is in the way. A check reports it, and writing refuses. */
  readonly foreign?: boolean;
  /** What a check says of it. */
  readonly drift: { readonly code: Code; readonly message: string };
}

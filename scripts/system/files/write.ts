import { accessSync, constants, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { Refusal } from "../../diagnostics/refusal.js";
import { encode, type DecodedSource } from "../../syntax/text/encoding.js";
import { systemCause } from "./disk.js";
import type { Admitted } from "./file-tree.js";

export interface FileChange {
  readonly path: Admitted;
  /** The name that diagnostics give it. */
  readonly file: string;
  /** Undefined for a new file. Its encoding and byte-order mark are kept. */
  readonly before: DecodedSource | undefined;
  /** Undefined for a file to remove. */
  readonly text: string | undefined;
}

/**
 * The one way to write a file: whole or not at all. Its mode, its owner and a link to it stay as
 * they were.
 */
export function write({ path, file, before, text }: FileChange): void {
  const refuse = (cause: string): Refusal =>
    new Refusal("unwritable-file", `Cannot write it, so it is unchanged: ${cause}.`, { file });
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // A rename would replace a read-only file, and root can write any, so check the mode here.
    if (stats && (stats.mode & 0o222) === 0) throw refuse("the file is read-only");
    if (stats && !stats.isFile()) throw refuse("it is not an ordinary file");
    if (stats) accessSync(path, constants.W_OK);
    if (text === undefined) {
      rmSync(path);
      return;
    }
    const bytes = encode((before?.bom ?? "") + text, before?.encoding ?? "utf-8");
    mkdirSync(dirname(path), { recursive: true });
    // write-file-atomic calls write(2) once, and on a full disk would rename a file that was cut
    // short. writeFileSync writes all or throws, so it fills the temporary file instead.
    writeFileAtomic.sync(path, "", {
      tmpfileCreated: (temporary) => {
        writeFileSync(temporary, bytes);
      },
    });
  } catch (error) {
    throw refuse(systemCause(error));
  }
}

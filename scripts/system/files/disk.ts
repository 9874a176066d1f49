import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { getSystemErrorMap } from "node:util";
import type { Location } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { decode, type DecodedSource } from "../../syntax/text/encoding.js";
import { MAX_FILE_BYTES, tooLarge } from "../../syntax/text/limits.js";
import { Boundary, type BoundaryOptions } from "./boundary.js";
import type { Admitted, FileTree, ReadOptions } from "./file-tree.js";
import { displayName } from "./paths.js";

const CHUNK_BYTES = 256 * 1024;

/** The one way to read a file on disk. It keeps each text, so that a report can quote its lines. */
export class Disk implements FileTree {
  private constructor(
    private readonly boundary: Boundary,
    readonly sources: Map<string, DecodedSource>,
  ) {}

  /** The whole disk. `around` narrows it to a project's repository. */
  static open(options: BoundaryOptions = {}): Disk {
    return new Disk(new Boundary(options), new Map());
  }

  around(folder: string): Disk {
    return new Disk(this.boundary.around(folder), this.sources);
  }

  named(path: string): Disk {
    return new Disk(this.boundary.named(path), this.sources);
  }

  admit(path: string, from?: () => Location, quiet?: boolean): Admitted {
    if (path.includes("\0")) {
      const location = from?.() ?? { file: displayName(path) };
      throw new Refusal("unreadable-file", "A path cannot hold a NUL character.", location);
    }
    this.boundary.check(path, from, quiet);
    return path as Admitted;
  }

  kind(path: string): "file" | "folder" | undefined {
    try {
      return statSync(path).isDirectory() ? "folder" : "file";
    } catch {
      return undefined;
    }
  }

  list(folder: string): string[] {
    if (this.kind(folder) !== "folder") return [];
    this.admit(folder);
    return reading(displayName(folder), () => readdirSync(folder, { withFileTypes: true }))
      .filter((entry) => !entry.isSymbolicLink() || this.kind(join(folder, entry.name)) === "file")
      .map((entry) => entry.name)
      .filter((name) => name !== ".git")
      .sort();
  }

  read(path: string, options: ReadOptions = {}): DecodedSource {
    const { file = displayName(path), secret, generated, quiet } = options;
    this.admit(path, undefined, quiet);
    // Generated files are read again once they have been written.
    const isKept = !secret && !generated;
    const known = isKept ? this.sources.get(file) : undefined;
    if (known) return known;
    const descriptor = reading(file, () => openSync(path, "r"));
    try {
      const source = readSource(descriptor, file, generated ? Infinity : MAX_FILE_BYTES);
      return isKept ? this.keep(source) : source;
    } finally {
      closeSync(descriptor);
    }
  }

  readStandardInput(): DecodedSource {
    return this.keep(readSource(0, "<stdin>", MAX_FILE_BYTES));
  }

  private keep(source: DecodedSource): DecodedSource {
    this.sources.set(source.file, source);
    return source;
  }
}

function readSource(descriptor: number, file: string, limit: number): DecodedSource {
  const bytes = reading(file, () => readToLimit(descriptor, file, limit));
  return decode(file, bytes);
}

/** A pipe has no size to ask for, so the limit is checked while reading. */
function readToLimit(descriptor: number, file: string, limit: number): Uint8Array {
  const chunks: Buffer[] = [];
  for (let size = 0; size <= limit;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const length = readWhenReady(descriptor, chunk);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(length < CHUNK_BYTES ? Buffer.from(chunk.subarray(0, length)) : chunk);
    size += length;
  }
  throw tooLarge(file);
}

/** Standard input may have been left non-blocking by the program that started this one. */
function readWhenReady(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Turns an error of the operating system into a refusal of the file. */
function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Refusal("unreadable-file", `Cannot read it: ${systemCause(error)}.`, { file });
  }
}

/** The operating system's reason for an error. Any other error is thrown on. */
export function systemCause(error: unknown): string {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) throw error;
  if (code === "EISDIR") return "it is a folder, not a file";
  return getSystemErrorMap().get(errno)?.[1] ?? code ?? String(errno);
}

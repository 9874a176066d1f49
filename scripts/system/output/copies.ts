import { createHash } from "node:crypto";
import { unescape } from "node:querystring";
import { unlessRefused } from "../../diagnostics/refusal.js";
import { displayName } from "../files/paths.js";
import type { DecodedSource } from "../../syntax/text/encoding.js";
import type { OutputFolder } from "./output-folder.js";
import type { PlannedFile } from "./planned-file.js";

/**
 * Files that are copied unchanged, and so cannot begin with a notice. A record lists the checksum
 * and name of each that confdoc wrote. A file counts as confdoc's only while it has that checksum.
 */
export class Copies {
  private readonly recorded = new Map<string, string>();
  private readonly planned = new Map<string, string>();

  constructor(
    private readonly folder: OutputFolder,
    record: string,
  ) {
    for (const [, sum = "", name = ""] of record.matchAll(/^([\da-f]{64}) (\S+)/gm)) {
      this.recorded.set(unescape(name), sum);
    }
  }

  /** A file that already has the text is left alone. If it is a person's, it stays theirs. */
  plan(name: string, text: string): PlannedFile[] {
    const path = this.folder.pathOf(name);
    const old = this.folder.read(name);
    if (old && old.bom + old.text === text) return [];
    const foreign = old !== undefined && checksum(old.text) !== this.recorded.get(name);
    if (!foreign) this.planned.set(name, checksum(text));
    const message = foreign
      ? "A copy of the schema belongs here, but confdoc did not write this file. Move it away."
      : "This copy is out of date.";
    const before = old && ({ ...old, bom: "", encoding: "utf-8" } as const);
    const drift = { code: "stale-page", message } as const;
    return [{ path, file: displayName(path), before, text, foreign, drift }];
  }

  planLeftovers(isWanted: (name: string, path: string) => boolean): PlannedFile[] {
    const drift = { code: "leftover-page", message: "This copy is no longer made." } as const;
    return [...this.recorded].flatMap(([name, sum]) => {
      const before = this.read(name);
      if (!before || checksum(before.text) !== sum) return [];
      const path = this.folder.pathOf(name);
      return isWanted(name, path)
        ? []
        : [{ path, file: before.file, before, text: undefined, drift }];
    });
  }

  /**
   * The record's lines, after the plans were carried out. It reads the disk, since a write may
   * fail.
   */
  record(): string {
    const names = [...new Set([...this.recorded.keys(), ...this.planned.keys()])].sort();
    const lines = names.map((name) => {
      const source = this.read(name);
      const sum = source && checksum(source.text);
      const isOwn = sum && [this.recorded.get(name), this.planned.get(name)].includes(sum);
      return isOwn ? `${sum} ${name.split("/").map(encodeURIComponent).join("/")}\n` : "";
    });
    return lines.join("");
  }

  private read(name: string): DecodedSource | undefined {
    if (name.split(/[/\\]/).includes("..") || name.includes("\0")) return undefined;
    return unlessRefused(() => this.folder.read(name));
  }
}

/** Git may change the line endings of a site that is committed. */
function checksum(text: string): string {
  const bare = text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  return createHash("sha256").update(bare).digest("hex");
}

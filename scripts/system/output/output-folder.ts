import { join } from "node:path";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import type { Admitted, FileTree } from "../files/file-tree.js";
import { realPath } from "../files/links.js";
import { displayName, isWithin } from "../files/paths.js";
import { frontMatterOf } from "../../publish/markdown/notices.js";
import type { DecodedSource } from "../../syntax/text/encoding.js";
import { lineEnding } from "../../syntax/text/source.js";
import type { PlannedFile } from "./planned-file.js";

/** Tells by a file's text whether confdoc wrote it. */
type IsOwn = (text: string) => boolean;

/** A folder of generated files, the reference's or the site's, which no path may leave. */
export class OutputFolder {
  constructor(
    private readonly tree: FileTree,
    readonly root: string,
  ) {
    tree.admit(root);
    if (tree.kind(root) === "file") {
      const message = "The output needs a folder, and this is a file.";
      throw new Refusal("unwritable-file", message, { file: displayName(root) });
    }
  }

  /** The path of a name in the folder. Refuses it if a link leads out of the folder. */
  pathOf(name: string): Admitted {
    const path = join(this.root, name);
    const admitted = this.tree.admit(path);
    if (!this.leadsOut(path)) return admitted;
    const message = "A link leads from here to outside the output folder. Move it away.";
    throw new Refusal("foreign-file", message, { file: displayName(path) });
  }

  /** Undefined if there is no such file. */
  read(name: string): DecodedSource | undefined {
    return readGenerated(this.tree, this.pathOf(name));
  }

  plan(name: string, text: string, isOwn: IsOwn): PlannedFile[] {
    return planGenerated(this.tree, this.pathOf(name), text, isOwn);
  }

  /** The plans to remove the files of `inner` that confdoc wrote and no longer makes. */
  planLeftovers(inner: string, isKept: (name: string) => boolean, isOwn: IsOwn): PlannedFile[] {
    const drift = { code: "leftover-page", message: "This page is no longer generated." } as const;
    const folder = join(this.root, inner);
    return (this.leadsOut(folder) ? [] : this.tree.list(folder)).flatMap((entry) => {
      const name = inner + entry;
      if (isKept(name) || this.leadsOut(join(folder, entry))) return [];
      // What cannot be read as text is not confdoc's.
      const before = unlessRefused(() => this.read(name));
      if (!before || !isOwn(before.text)) return [];
      return [{ path: this.pathOf(name), file: before.file, before, text: undefined, drift }];
    });
  }

  private leadsOut(path: string): boolean {
    return !isWithin(realPath(this.root), realPath(path));
  }
}

/** The plan for one generated file, if it is not current. It keeps its line endings and front matter. */
export function planGenerated(
  tree: FileTree,
  target: string,
  generated: string,
  isOwn: IsOwn,
): PlannedFile[] {
  const path = tree.admit(target);
  const file = displayName(path);
  const before = readGenerated(tree, path);
  if (!before) {
    const drift = { code: "missing-page", message: "This generated page is missing." } as const;
    return [{ path, file, before, text: generated, drift }];
  }
  const kept = /\.(html|js|css|svg)$/.test(path) ? "" : frontMatterOf(before.text);
  const page = before.text.slice(kept.length);
  if (page.replace(/\r\n?/g, "\n") === generated) return [];
  const text = kept + generated.replaceAll("\n", lineEnding(before.text));
  const foreign = page.trim() !== "" && !isOwn(page);
  const message = foreign
    ? "A generated page belongs here, but this file does not begin with confdoc's notice. Move it away."
    : "This generated page is out of date.";
  return [{ path, file, before, text, foreign, drift: { code: "stale-page", message } }];
}

function readGenerated(tree: FileTree, path: string): DecodedSource | undefined {
  return tree.kind(path) && tree.read(path, { generated: true });
}

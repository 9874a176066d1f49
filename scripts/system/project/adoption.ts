import { join } from "node:path";
import { unlessRefused } from "../../diagnostics/refusal.js";
import { isFolderPage, withoutFrontMatter } from "../../publish/markdown/notices.js";
import type { Project } from "./project.js";
import { SETTINGS_FILE } from "./settings.js";

/** What `check` asks of a project, besides that its files are valid and nothing generated is stale. */
export interface Demands {
  /** A description for each key, and comments in each example. */
  readonly descriptions: boolean;
  /** The folder of the Markdown reference, if it must have one. */
  readonly reference: string | undefined;
}

export function demandsOn(project: Project): Demands {
  const { tree, root, docs, descriptionsFile, model } = project;
  if (!model.ecosystem.checksOnlyWhatIsAdopted || hasPages(project))
    return { descriptions: true, reference: model.schema && docs };
  const isAdopted = !!descriptionsFile || !!tree.kind(join(root, SETTINGS_FILE));
  // Descriptions without a written schema may be there for the comments alone.
  const needsReference = isAdopted && !(descriptionsFile && model.ecosystem.isDerived);
  return { descriptions: isAdopted, reference: needsReference ? docs : undefined };
}

function hasPages({ tree, docs }: Project): boolean {
  const isPage = (path: string): boolean => {
    const text = unlessRefused(() => tree.read(path, { generated: true }).text) ?? "";
    return isFolderPage(withoutFrontMatter(text));
  };
  return (
    docs !== undefined &&
    tree.list(docs).some((name) => name.endsWith(".md") && isPage(join(docs, name)))
  );
}

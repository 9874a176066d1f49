import { pathToFileURL } from "node:url";
import type { Reference } from "../reference/reference.js";
import { FOLDERS } from "../site/addresses.js";
import { downloadsOf } from "../site/downloads.js";
import { ASSETS, siteFiles } from "../site/site.js";
import type { Project } from "../project/project.js";
import { packageFile } from "../project/shipped.js";
import { COPIES_FOLDER } from "../project/site-copies.js";

/** A site's files, each under its path in the site. */
export interface SiteContent {
  readonly generated: Map<string, string>;
  /** The schema's files, which cannot begin with a notice. */
  readonly copies: Map<string, string>;
}

export function siteContent(project: Project, reference: Reference): SiteContent {
  const { schemaFiles, tree, root } = project;
  const downloads = downloadsOf(
    schemaFiles.map(({ path, source }) => ({ url: pathToFileURL(path).href, source })),
    pathToFileURL(root).href,
    COPIES_FOLDER,
  );
  const generated = siteFiles(reference, downloads);
  const own = tree.around(packageFile(""));
  for (const name of ASSETS) {
    generated.set(`${FOLDERS.assets}/${name}`, own.read(packageFile(`dist/site/${name}`)).text);
  }
  const copies = new Map(downloads.map(({ file, text }) => [file, text]));
  return { generated, copies };
}

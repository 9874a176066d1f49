import { pathToFileURL } from "node:url";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asWarning, attempt } from "../../diagnostics/refusal.js";
import { severalKinds } from "../../model/kinds.js";
import { buildReference } from "../../publish/reference/reference.js";
import {
  compiledDownload,
  downloadsOf,
  type Download,
} from "../../publish/site/downloads/downloads.js";
import type { ProjectSnapshot } from "../../publish/site/playground/snapshot.js";
import { FOLDERS } from "../../publish/site/shared/addresses.js";
import { assetsFor, siteFiles } from "../../publish/site/site.js";
import { isWithin, relativePath } from "../files/paths.js";
import { packageFile } from "../package-file.js";
import { languagesOf } from "../project/languages.js";
import { commentOptions, validateOptions } from "../project/options.js";
import type { Project } from "../project/project.js";
import { referenceInput } from "../project/reference-input.js";
import { COPIES_FOLDER } from "../project/site-copies.js";
import { compileProject } from "./compile.js";

/** A site's files, each under its path in the site. */
interface SiteContent {
  readonly generated: Map<string, string>;
  /** The schema's files, which cannot begin with a notice. */
  readonly copies: Map<string, string>;
}

export function siteContent(
  project: Project,
  report: (diagnostic: Diagnostic) => void,
): SiteContent {
  const { schemaFiles, tree, root, settings } = project;
  const reference = buildReference(referenceInput(project, report));
  const sources = downloadsOf(
    schemaFiles.map(({ path, source }) => ({ url: pathToFileURL(path).href, source })),
    pathToFileURL(root).href,
    COPIES_FOLDER,
  );
  const text = attempt(
    () => compileProject(project),
    (refusal) => report(asWarning(refusal)),
  );
  const compiled = text === undefined ? undefined : compiledDownload(text, sources, COPIES_FOLDER);
  const snapshot = settings.playground === false ? undefined : snapshotOf(project, sources);
  const generated = siteFiles(reference, { sources, compiled }, snapshot);
  const own = tree.around(packageFile(""));
  for (const name of assetsFor(snapshot)) {
    generated.set(`${FOLDERS.assets}/${name}`, own.read(packageFile(`dist/site/${name}`)).text);
  }
  const copies = new Map(
    [...sources, ...(compiled ? [compiled] : [])].map((each) => [each.file, each.text]),
  );
  return { generated, copies };
}

/** Its file names must not reveal where the project is, or where the command was run. */
function snapshotOf(project: Project, downloads: readonly Download[]): ProjectSnapshot {
  const { files, model, root, schemaFiles, shipped } = project;
  const byUrl = new Map(downloads.map((each) => [each.url, each]));
  const downloadAt = (path: string): Download | undefined => byUrl.get(pathToFileURL(path).href);
  const shown = (path: string): string =>
    isWithin(root, path) && !shipped ? relativePath(root, path) : path.replace(/^.*[\\/]/, "");
  const { version, formats, extensionsListed } = validateOptions(project, {});
  const [rule] = model.rules;
  const { playground } = model.ecosystem;
  const ofExamples = (project.filesOnly ? [] : project.examples.files()).map((path) =>
    commentOptions(project, path, {}),
  );
  return {
    title: project.title,
    schemaFiles: schemaFiles.flatMap(({ path }) => {
      const download = downloadAt(path);
      return download ? [{ name: download.name, file: shown(path), text: download.text }] : [];
    }),
    kinds: model.kinds && { hasRules: model.kinds.hasRules },
    areAllMain: severalKinds(model).length > 0 || undefined,
    fragment: files.schema?.fragment,
    namespace: (files.namespace ?? []).flatMap((path) => downloadAt(path)?.name ?? []),
    rootName: files.rootName,
    refs: [...files.refs].flatMap(([address, { path }]) => {
      const download = downloadAt(path);
      return download ? [[address, download.name] as const] : [];
    }),
    extensions: files.extensions.map(({ type, name, schema }) => ({
      type,
      name,
      schema: schema && downloadAt(schema.path)?.name,
    })),
    ecosystem: playground && {
      script: playground.script,
      files: [...playground.files()].map(([file, text]) => ({ file, text })),
    },
    descriptions: rule &&
      files.descriptions && { file: shown(files.descriptions.path), text: rule.source.text },
    defaults: model.defaults &&
      files.defaults && { file: shown(files.defaults.path), text: model.defaults.source.text },
    languages: languagesOf(project).map(({ name, path, source }) => ({
      name,
      file: shown(path),
      text: source.text,
    })),
    comments: commentOptions(project, undefined, {}),
    plainComments: [
      ...new Map(
        ofExamples
          .filter(({ style }) => style === "plain")
          .map((each) => [JSON.stringify(each), each]),
      ).values(),
    ],
    substitution: project.substitution,
    validation: { version, formats, extensionsListed },
  };
}

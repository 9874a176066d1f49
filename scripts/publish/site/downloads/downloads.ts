import { readDocument } from "../../../schema/read/document.js";
import type { SchemaFile } from "../../../schema/read/graph.js";
import { escapeStrayPercent } from "../../../schema/read/pointer.js";
import { grouped } from "../../../syntax/text/grouped.js";
import { isObject, type Json } from "../../../syntax/yaml/data.js";
import { servedFile, servedFolder, withMovedReferences } from "./download-names.js";
import { html, type Content, type Html } from "../shared/html.js";

/** A copy of a schema file. */
export interface Download {
  /** The URL of the original file. */
  readonly url?: string;
  /** Its path in the folder of downloads. */
  readonly name: string;
  /** Its path in the site. */
  readonly file: string;
  readonly text: string;
}

export interface Downloads {
  /** One file with the descriptions in it, where the schema can be compiled. */
  readonly compiled?: Download;
  readonly sources: readonly Download[];
}

export function compiledDownload(
  text: string,
  sources: readonly Download[],
  folder: string,
): Download {
  let name = "compiled.schema.json";
  while (sources.some((each) => each.name.toLowerCase().split("/")[0] === name))
    name = `new-${name}`;
  return { name, file: `${folder}/${name}`, text };
}

export function downloadLink(top: string, { file }: Download, label: Content): Html {
  const path = file.split("/").map(encodeURIComponent).join("/");
  return html`<a href="${top}${path}" download>${label}</a>`;
}

/**
 * Lays the schema's files out so that their relative references work unchanged. Only the folders
 * that a reference passes through are kept, so that no name tells where the project lies.
 */
export function downloadsOf(
  files: readonly SchemaFile[],
  projectUrl: string,
  folder: string,
): Download[] {
  const folders = traversedFolders(files, projectUrl.replace(/\/?$/, "/"));
  const placed = files.map((file) => {
    const steps = [lastStep(file.url)];
    let base = parentOf(file.url);
    for (let name; (name = folders.get(base)) !== undefined; base = parentOf(base)) {
      steps.unshift(name);
    }
    return [base, { ...file, name: steps.join("/") }] as const;
  });

  // No relative reference leads from one group to another, so a group can move aside as a whole.
  const taken = new Set<string>();
  return [...grouped(placed).values()].map(withServableNames).flatMap((group) => {
    const firstStep = (path: string): string => path.replace(/\/.*/s, "").toLowerCase();
    let prefix = "";
    for (let n = 2; group.some(({ name }) => taken.has(firstStep(prefix + name))); n++) {
      prefix = `${n}/`;
    }
    for (const { name } of group) taken.add(firstStep(prefix + name));
    return group.map(({ url, name, text }) => ({
      url,
      name: prefix + name,
      file: `${folder}/${prefix}${name}`,
      text,
    }));
  });
}

/** Renames the files that cannot be served as they are, and has the references to them follow. */
function withServableNames(
  group: readonly (SchemaFile & { readonly name: string })[],
): Omit<Download, "file">[] {
  const taken = new Set(group.map(({ name }) => name.toLowerCase()));
  const renamed = new Map<string, string>();
  for (const { url, name, source } of group) {
    const steps = name.split("/");
    const file = servedFile(steps.pop() ?? "", source.text);
    const within = (last: string): string => [...steps.map(servedFolder), last].join("/");
    let free = within(file);
    if (free === name) continue;
    for (let n = 2; taken.has(free.toLowerCase()); n++) free = within(`${n}-${file}`);
    taken.add(free.toLowerCase());
    renamed.set(url, free);
  }

  const names = new Map(group.map(({ url, name }) => [url, renamed.get(url) ?? name]));
  return group.map(({ url, source }) => {
    const name = names.get(url) ?? "";
    const moved = (address: string): string | undefined => {
      const target = URL.canParse(address, url)
        ? new URL(escapeStrayPercent(address), url).href
        : "";
      const to = renamed.has(target) || renamed.has(url) ? names.get(target) : undefined;
      return to && relativePath(name, to);
    };
    const text = renamed.size > 0 ? withMovedReferences(source, moved) : source.text;
    return { url, name, text: source.bom + text };
  });
}

function relativePath(from: string, to: string): string {
  const [here, there] = [from.split("/").slice(0, -1), to.split("/")];
  const differing = here.findIndex((step, index) => step !== there[index]);
  const shared = differing < 0 ? here.length : differing;
  const up = here.slice(shared).map(() => "..");
  return [...up, ...there.slice(shared).map(encodeURIComponent)].join("/");
}

/** The folders that references enter or leave, each with the name of its copy. */
function traversedFolders(files: readonly SchemaFile[], project: string): Map<string, string> {
  const urls = new Set(files.map(({ url }) => url));
  const exited = new Set<string>();
  const names = new Map<string, string>();
  for (const { url, source } of files.length > 1 ? files : []) {
    for (const path of new Set(relativeReferences(readDocument(source)).map(escapeStrayPercent))) {
      if (!URL.canParse(path, url) || !urls.has(new URL(path, url).href)) continue;
      let folder = parentOf(url);
      for (const step of path.split("/").slice(0, -1)) {
        const next = new URL(`./${step}/`, folder).href;
        if (next.length < folder.length) exited.add(folder);
        if (next.length > folder.length) names.set(next, lastStep(next));
        folder = next;
      }
    }
  }
  // A folder that references only leave by `..` can have any name. Outside the project, its real
  // name would reveal the machine's layout.
  [...exited].forEach((folder, index) => {
    const isInside = folder.startsWith(project) && folder !== project;
    if (!names.has(folder)) names.set(folder, isInside ? lastStep(folder) : `folder-${index + 1}`);
  });
  return names;
}

/** The model knows where a reference leads, but not how it is written. */
function relativeReferences(value: Json): string[] {
  if (typeof value !== "object" || value === null) return [];
  const own = isObject(value) ? [value.$ref, value.$dynamicRef] : [];
  const paths = own
    .filter((target) => typeof target === "string")
    .map((target) => target.replace(/#.*/s, ""))
    .filter((path) => /^(?![a-z][\w+.-]*:)[^/]/i.test(path));
  return [...paths, ...Object.values<Json>(value).flatMap(relativeReferences)];
}

function parentOf(url: string): string {
  return url.replace(/[^/]*\/?$/, "");
}

function lastStep(url: string): string {
  return decodeURIComponent(/([^/]*)\/?$/.exec(url)?.[1] ?? "");
}

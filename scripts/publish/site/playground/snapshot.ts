import { Refusal } from "../../../diagnostics/refusal.js";
import { assemble } from "../../../model/assemble.js";
import { readDefaults } from "../../../model/defaults/defaults.js";
import type { Ecosystem, ProjectFiles } from "../../../model/ecosystem.js";
import type { SchemaModel } from "../../../model/model.js";
import { readRules } from "../../../model/rules.js";
import { SchemaGraph, type SchemaFiles } from "../../../schema/read/graph.js";
import type { Schema } from "../../../schema/read/schema.js";
import type { CommentOptions } from "../../../stages/annotate/options.js";
import { readLanguage, type Language } from "../../../stages/languages/language.js";
import { sourceOf, type Source } from "../../../syntax/text/source.js";
import { parseYaml } from "../../../syntax/yaml/parse.js";

/** A project's files and settings, from which a browser builds the model as the command does. */
export interface ProjectSnapshot {
  readonly title: string;
  /**
   * Laid out as the site's downloads are, the main one first. The members below refer to them by
   * `name`.
   */
  readonly schemaFiles: readonly (SnapshotFile & { readonly name: string })[];
  /** Set if the schema defines kinds of document. */
  readonly kinds?: { readonly hasRules: boolean };
  /** There is no main file: each defines kinds. */
  readonly areAllMain?: boolean;
  readonly fragment?: string;
  readonly namespace: readonly string[];
  readonly rootName?: string;
  readonly refs: readonly (readonly [address: string, name: string])[];
  readonly extensions: readonly {
    readonly type: string;
    readonly name: string;
    readonly schema?: string;
  }[];
  /** See `Ecosystem.playground`. */
  readonly ecosystem?: { readonly script: string; readonly files: readonly SnapshotFile[] };
  readonly descriptions?: SnapshotFile;
  readonly defaults?: SnapshotFile;
  readonly languages: readonly (SnapshotFile & { readonly name: string })[];
  readonly comments: CommentOptions;
  /** The options with which the examples in plain style were annotated. */
  readonly plainComments: readonly CommentOptions[];
  readonly substitution: boolean;
  readonly validation: {
    readonly version: string | undefined;
    readonly formats: boolean;
    readonly extensionsListed: boolean;
  };
}

/** How the playground reads a schema, and finds its ecosystem. */
export interface Ecosystems extends Pick<Ecosystem, "schemaHooks" | "readKinds" | "reread"> {
  readonly ecosystemOf: (root: Schema) => Ecosystem;
}

interface SnapshotFile {
  /** What messages call it. */
  readonly file: string;
  readonly text: string;
}

const read = ({ file, text }: SnapshotFile): Source => sourceOf(file, text);
const urlOf = (name: string): string =>
  new URL(name.split("/").map(encodeURIComponent).join("/"), "file:///").href;

export function modelOfSnapshot(
  snapshot: ProjectSnapshot,
  { schemaHooks, readKinds, reread, ecosystemOf }: Ecosystems,
): SchemaModel {
  const plain = (url: string): string =>
    url.replace(/(%[\da-f]{2})+/gi, (run) => new URLSearchParams(`a=${run}`).get("a") ?? run);
  const byUrl = new Map(snapshot.schemaFiles.map((each) => [plain(urlOf(each.name)), each]));
  const copies = new Map(snapshot.refs);
  const files: SchemaFiles = {
    find: (url) => {
      const found = byUrl.get(plain(url));
      return found && urlOf(found.name);
    },
    mapped: (address) => (copies.has(address) ? urlOf(copies.get(address) ?? "") : undefined),
    admit: () => undefined,
    read: (url) => read(byUrl.get(plain(url)) ?? { file: url, text: "" }),
    near: () => snapshot.schemaFiles.map(({ name }) => urlOf(name)),
  };
  const graph = new SchemaGraph(files, schemaHooks);
  const defaults = snapshot.defaults && readDefaults(parseYaml(read(snapshot.defaults)), reread);
  const urls = snapshot.schemaFiles.map(({ name }) => urlOf(name));
  return assemble({
    graph,
    mainFiles: snapshot.areAllMain ? urls : urls.slice(0, snapshot.fragment ? 0 : 1),
    readKinds,
    loadRoot: () => graph.load(urls[0] ?? "", snapshot.fragment, snapshot.namespace.map(urlOf)),
    rootName: snapshot.rootName,
    extensions: snapshot.extensions.map(({ schema, ...listed }) => ({
      ...listed,
      location: {},
      load: () => (schema === undefined ? undefined : graph.load(urlOf(schema))),
    })),
    rules: snapshot.descriptions ? readRules(read(snapshot.descriptions)) : [],
    ecosystemOf,
    defaults: () => defaults,
  });
}

export function filesOfSnapshot({ ecosystem }: ProjectSnapshot): ProjectFiles {
  const byName = new Map(ecosystem?.files.map((each) => [each.file, read(each)]));
  return {
    has: (name) => byName.has(name),
    list: (folder) =>
      [...byName.keys()].flatMap((name) =>
        name.startsWith(`${folder}/`) ? name.slice(folder.length + 1).replace(/\/.*/s, "") : [],
      ),
    read(file) {
      const found = byName.get(file);
      if (!found) throw new Refusal("unreadable-file", "The site has no copy of it.", { file });
      return found;
    },
  };
}

export function languagesOfSnapshot({ languages }: ProjectSnapshot): Map<string, Language> {
  return new Map(languages.map((each) => [each.name, readLanguage(each.name, read(each))]));
}

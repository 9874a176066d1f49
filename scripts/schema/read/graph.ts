import type { Diagnostic, Location } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/phrases.js";
import { attempt, Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { getOrCompute } from "../../syntax/text/cached.js";
import type { Source } from "../../syntax/text/source.js";
import { isList, isObject, type Json, type JsonObject } from "../../syntax/yaml/data.js";
import {
  below,
  locateInSchema,
  readDocument,
  schemaRefusal,
  type SchemaLocation,
} from "./document.js";
import { faultsBelow } from "./faults.js";
import type { SchemaHooks } from "./hooks.js";
import {
  absolute,
  idKeywordOf,
  idOf,
  META_SCHEMA,
  splitFragment,
  unknownDialectOf,
  type IdKeyword,
} from "./identifiers.js";
import { looksLikeData, readKeywords } from "./keywords.js";
import { pointerSteps } from "./pointer.js";
import { blankSchema, closure, isEmptySchema, type Schema } from "./schema.js";

/** Where schema files come from. Each is known by a `file:` URL. */
export interface SchemaFiles {
  /** The canonical URL of a file. Undefined if there is no such file. */
  find(url: string): string | undefined;
  /** The URL of the project's local copy of a remote address. */
  mapped(address: string): string | undefined;
  /** Warns of a reference that leads out of the repository, or refuses it. */
  admit(url: string, from: () => Location): void;
  /** `quiet` is for a file that is only a candidate in a search. */
  read(url: string, quiet?: boolean): Source;
  /** The JSON and YAML files in the folder of this one, and a few levels below: nearest first. */
  near(url: string): readonly string[];
}

export interface SchemaFile {
  readonly url: string;
  readonly source: Source;
}

/** A schema within a document that is already read. */
export interface SchemaPart extends SchemaFile, SchemaLocation {
  readonly document: Json;
}

/** A file, or a part of one with an `$id` of its own: what a `$ref` resolves against. */
interface Resource extends SchemaLocation {
  readonly value: Json;
  readonly file: Json;
  readonly base: string;
  readonly fileUrl: string;
  readonly idKeyword: IdKeyword;
  /** It is a copy of a remote file, so a reference that finds no local file is remote too. */
  readonly isCopy: boolean;
  /** A `$recursiveAnchor` has the empty name. */
  readonly dynamicAnchors: Map<string, Schema>;
}

interface Reference {
  readonly from: Schema;
  readonly keyword: string;
  readonly target: string;
  readonly within: Resource;
}

const REF_KEYWORDS = ["$ref", "$dynamicRef", "$recursiveRef"];

/** Reads schema files into one graph, and follows `$ref` to the local files that they need. */
export class SchemaGraph {
  readonly warnings: Diagnostic[] = [];
  private readonly bySource = new Map<Source, Map<string, Schema>>();
  private readonly resources = new Map<string, Resource>();
  private readonly anchors = new Map<string, Schema>();
  private readonly references: Reference[] = [];
  private readonly texts = new Map<string, Source>();
  private namespace: readonly Resource[] = [];
  private nearbyIds: Map<string, string> | undefined;

  constructor(
    private readonly files: SchemaFiles,
    private readonly hooks: SchemaHooks = {},
  ) {}

  /** Every schema read so far, in the order of the files. */
  get schemas(): Schema[] {
    return [...this.bySource.values()].flatMap((schemas) => [...schemas.values()]);
  }

  get sources(): Source[] {
    return [...this.bySource.keys()];
  }

  /** An empty graph on the same files. */
  another(): SchemaGraph {
    return new SchemaGraph(this.files, this.hooks);
  }

  file(url: string): SchemaFile {
    return { url, source: getOrCompute(this.texts, url, () => this.files.read(url)) };
  }

  loadPart({ url, source, document, pointer }: SchemaPart): Schema {
    this.add(url, source, document);
    return this.load(url, pointer);
  }

  /**
   * Reads a schema. The files of `namespace` are read too, and a reference to `#/$defs/Name` finds
   * a definition in any of them.
   */
  load(url: string, fragment = "", namespace: readonly string[] = []): Schema {
    const file = this.open(url);
    this.namespace = namespace.map((each) => this.open(each));
    const root = this.schemaAtFragment(file, splitFragment(`#${fragment}`)[1]);
    if (!root) throw schemaRefusal(file, `the file has no #${fragment}`, "unresolved-ref");
    const [fault] = isObject(file.value) ? [] : root.faults;
    if (fault) throw Refusal.of(fault);

    this.resolveReferences((fault) => fault.code === "outside-repository");
    if (this.schemas.some(({ faults }) => faults.length > 0))
      this.warnings.push(...faultsBelow(root));
    if (this.schemas.some(({ isPlugin }) => isPlugin !== undefined)) {
      for (const each of this.schemas) each.isPlugin ??= false;
    }
    const hasDefinitions =
      isObject(file.value) && (file.value.$defs ?? file.value.definitions) !== undefined;
    if (hasDefinitions && root.pointer === "" && isEmptySchema(root))
      this.warnNotSchema(root, "has definitions, but uses none at its top");
    return root;
  }

  /** A reference that fails becomes a fault of its schema, unless it `isFatal`. */
  private resolveReferences(isFatal: (fault: Diagnostic) => boolean): void {
    const catchFault = ({ from }: Reference, job: () => void): void =>
      attempt(job, (fault) => {
        if (isFatal(fault)) throw Refusal.of(fault);
        const faults = [...from.faults, fault];
        Object.assign(from, { ref: undefined, faults, dangles: !from.remote });
      });
    // Resolving a reference can open a file, which adds references to the list.
    for (const each of this.references) catchFault(each, () => this.resolve(each));
    for (const each of this.references.splice(0)) catchFault(each, () => refuseLoop(each));
  }

  /** `original` is the address of which the file is a copy. */
  private open(fileUrl: string, original?: string): Resource {
    const known = this.resources.get(fileUrl);
    if (known) return known;
    const { source } = this.file(fileUrl);
    return this.add(fileUrl, source, readDocument(source, this.hooks), original);
  }

  private add(fileUrl: string, source: Source, value: Json, original?: string): Resource {
    const base = idOf(value, original ?? fileUrl) ?? original ?? fileUrl;
    const file = {
      ...{ source, pointer: "", value, file: value, base, fileUrl, idKeyword: idKeywordOf(value) },
      ...{ isCopy: original !== undefined, dynamicAnchors: new Map<string, Schema>() },
    };
    this.resources.set(fileUrl, file);
    if (!this.resources.has(base)) this.resources.set(base, file);
    this.schemaAt(value, file, file);
    return file;
  }

  private schemaAt(value: Json, location: SchemaLocation, outer: Resource): Schema {
    const schemas = getOrCompute(this.bySource, location.source, () => new Map<string, Schema>());
    const known = schemas.get(location.pointer);
    if (known) return known;

    const schema = blankSchema(location);
    schemas.set(location.pointer, Object.assign(schema, { raw: value, file: outer.file }));
    if (typeof value === "boolean") {
      schema.never = !value;
    } else if (isObject(value)) {
      const within = this.register(schema, value, outer);
      const keywords = this.hooks.standardKeywords?.(value) ?? value;
      readKeywords(schema, keywords, (nested, at) => this.schemaAt(nested, at, within));
      this.noteReferences(schema, value, within);
      if ("discriminator" in value) schema.lookUp = (to) => this.lookUp(schema, to, within);
    } else {
      schema.faults = [
        schemaRefusal(location, "a schema must be an object, true or false").diagnostic,
      ];
    }
    return schema;
  }

  /** Registers the schema's `$id` and anchors, and returns its resource. */
  private register(schema: Schema, raw: JsonObject, outer: Resource): Resource {
    let within = outer;
    const base =
      schema.pointer === outer.pointer ? undefined : idOf(raw, outer.base, outer.idKeyword);
    if (base !== undefined && base !== outer.base) {
      within = { ...outer, pointer: schema.pointer, value: raw, base, dynamicAnchors: new Map() };
      if (!this.resources.has(base)) this.resources.set(base, within);
    }
    const id = raw.$id ?? raw.id;
    const idFragment = typeof id === "string" ? id.split("#")[1] : undefined;
    for (const anchor of [raw.$anchor, raw.$dynamicAnchor, idFragment]) {
      if (typeof anchor === "string") this.anchors.set(`${within.base}#${anchor}`, schema);
    }
    const { dynamicAnchors } = within;
    if (typeof raw.$dynamicAnchor === "string") dynamicAnchors.set(raw.$dynamicAnchor, schema);
    if (schema.pointer === within.pointer) {
      if (raw.$recursiveAnchor === true) dynamicAnchors.set("", schema);
      schema.unknownDialect = unknownDialectOf(raw);
    }
    schema.dynamicAnchors = dynamicAnchors;
    return within;
  }

  private noteReferences(schema: Schema, raw: JsonObject, within: Resource): void {
    for (const [index, keyword] of REF_KEYWORDS.filter((each) => each in raw).entries()) {
      const target = raw[keyword];
      // A `Schema` has one `ref`, so a second reference gets a schema of its own.
      const from = index === 0 ? schema : blankSchema(schema);
      if (from !== schema) schema.allOf = [...schema.allOf, from];
      if (typeof target === "string") this.references.push({ from, keyword, target, within });
      else
        from.faults = [
          ...from.faults,
          schemaRefusal(below(schema, keyword), `${keyword} must be a string`).diagnostic,
        ];
    }
  }

  private lookUp(schema: Schema, target: string, within: Resource): Schema | undefined {
    const from = blankSchema(schema);
    this.references.push({ from, keyword: "discriminator", target, within });
    this.resolveReferences(() => false);
    return from.metaSchema === undefined ? from.ref : undefined;
  }

  private resolve(reference: Reference): void {
    const { from, keyword, target, within } = reference;
    const [address, fragment] = splitFragment(target);
    const full = address && (absolute(address, within.base) ?? address);
    if (META_SCHEMA.test(full) && !this.resources.has(full) && !this.files.mapped(full)) {
      from.metaSchema = `${full}#${fragment}`;
      from.ref = blankSchema(from);
      return;
    }
    const withFragment = full + target.slice(address.length).replace(/^#$/, "");
    const resource = address ? this.resourceAt(address, full, reference) : within;
    if (!resource) {
      from.remote = withFragment;
      const remedy = `Save a copy, and give its path under "refs" in confdoc.yaml`;
      unresolved(reference, `is remote, and confdoc does not use the network. ${remedy}`);
    }
    if (/^https?:/i.test(address)) from.copyOf = withFragment;
    from.ref =
      this.schemaAtFragment(resource, fragment) ??
      (fragment.startsWith("/$defs/")
        ? this.namespace.map((each) => this.follow(each, fragment)).find(Boolean)
        : undefined) ??
      unresolved(reference, `leads to nothing in ${resource.source.file}`);
    if (keyword !== "$ref" && resource.dynamicAnchors.get(fragment) === from.ref)
      from.dynamicAnchor = fragment;
  }

  private schemaAtFragment(resource: Resource, fragment: string): Schema | undefined {
    if (/^[^/]/.test(fragment)) return this.anchors.get(`${resource.base}#${fragment}`);
    return fragment === "" && resource.pointer === ""
      ? this.schemaOfFile(resource)
      : this.follow(resource, fragment);
  }

  /** The schema for a file that is named without a fragment. */
  private schemaOfFile(file: Resource): Schema {
    const { value, source } = file;
    const wrapped = this.hooks.unwrap?.(value, source, (pointer) => this.follow(file, pointer));
    if (wrapped) return wrapped;
    const schema = this.schemaAt(value, file, file);
    if (isObject(value) && (this.hooks.isData?.(value) || looksLikeData(value)))
      this.warnNotSchema(schema, "has keys, but no JSON Schema keyword that constrains a value");
    return schema;
  }

  private warnNotSchema(schema: Schema, problem: string): void {
    if (schema.isData) return;
    schema.isData = true;
    const message = `This file ${problem}, so it would pass every value. Is it the schema?`;
    const location = { file: schema.source.file, line: 1, column: 1 };
    this.warnings.push({ code: "invalid-schema", severity: "warning", message, ...location });
  }

  private follow(resource: Resource, pointer: string): Schema | undefined {
    let value: Json | undefined = resource.value;
    let location: SchemaLocation = resource;
    const steps = pointerSteps(pointer);
    for (const step of steps) {
      if (isList(value)) value = /^(0|[1-9]\d*)$/.test(step) ? value[Number(step)] : undefined;
      else value = isObject(value) && Object.hasOwn(value, step) ? value[step] : undefined;
      location = below(location, step);
    }
    if (value === undefined) return undefined;
    const known = this.bySource.get(location.source)?.get(location.pointer);
    if (known) return known;
    // It was not read with its file, being under an unknown keyword such as `components`.
    const schema = this.schemaAt(value, location, resource);
    schema.definedAs = steps.at(-1);
    return schema;
  }

  /** Undefined for a remote address that has no local file. */
  private resourceAt(address: string, byId: string, reference: Reference): Resource | undefined {
    const { from, keyword, within } = reference;
    const known = this.resources.get(byId);
    if (known) return known;
    const copy = this.files.mapped(byId);
    if (copy) return this.open(copy, byId);

    const byPath = absolute(address, within.fileUrl);
    const isPath = byPath?.startsWith("file:///") ? byPath : undefined;
    const url = (isPath && this.files.find(isPath)) ?? this.fileWithId(byId, within.fileUrl);
    const isLocal = !/^(?!file:)[a-z][\w+.-]*:/i.test(within.isCopy ? byId : (byPath ?? ""));
    const reached = url ?? (isLocal ? isPath : undefined);
    if (reached) this.files.admit(reached, () => locateInSchema(below(from, keyword)));
    if (url) return this.open(url);
    if (!isLocal) return undefined;
    const other = /^https?:/.test(byId)
      ? `. If it means ${byId}, give a copy of that under "refs" in confdoc.yaml`
      : "";
    return unresolved(reference, `names a file that does not exist${other}`);
  }

  private fileWithId(id: string, fromUrl: string): string | undefined {
    const [firstUrl = fromUrl] = this.resources.keys();
    this.nearbyIds ??= new Map(
      this.files
        .near(firstUrl)
        .toReversed()
        .flatMap((url) => {
          // A neighbour that cannot be read is not the schema that is looked for.
          const read = (): string | undefined =>
            idOf(readDocument(this.files.read(url, true), this.hooks), url);
          const own = unlessRefused(read);
          return own === undefined ? [] : [[own, url]];
        }),
    );
    return this.nearbyIds.get(id);
  }
}

function unresolved({ from, keyword, target }: Reference, problem: string): never {
  const message = `the reference ${quote(target)} ${problem}`;
  throw schemaRefusal(below(from, keyword), message, "unresolved-ref");
}

function refuseLoop(reference: Reference): void {
  const next = ({ ref }: Schema): Schema[] => (ref ? [ref] : []);
  if (closure(next(reference.from), next).includes(reference.from)) {
    unresolved(reference, "leads back to itself");
  }
}

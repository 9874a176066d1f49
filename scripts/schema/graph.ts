import type { Diagnostic, Location } from "../diagnostics/diagnostic.js";
import { unlessRefused } from "../diagnostics/refusal.js";
import { quote } from "../diagnostics/wording.js";
import type { Source } from "../text/source.js";
import { isList, isObject, type Json, type JsonObject } from "../yaml/data.js";
import { below, locateSpot, readDocument, schemaRefusal, type Spot } from "./document.js";
import { looksLikeData, readKeywords } from "./keywords.js";
import { customResourceIn } from "./kubernetes.js";
import { pointerSteps } from "./pointer.js";
import { blankSchema, closure, type Schema } from "./schema.js";

/** Where schema files come from. Each is known by a `file:` URL. */
export interface SchemaFiles {
  /** The one spelling of a file's URL, if there is such a file. */
  find(url: string): string | undefined;
  /** Warns of a reference that leads out of the repository, or refuses it. */
  admit(url: string, from: () => Location): void;
  /** `quiet` is for a file that may not be the one that is looked for. */
  read(url: string, quiet?: boolean): Source;
  /** The JSON and YAML files in the folder of this one, and a few levels below: nearest first. */
  near(url: string): readonly string[];
}

/** A file, or a part of one with an `$id` of its own: what a `$ref` resolves against. */
interface Resource extends Spot {
  readonly value: Json;
  readonly base: string;
  readonly fileUrl: string;
  readonly idKeyword: IdKeyword;
}

type IdKeyword = "$id" | "id";

interface Reference {
  readonly from: Schema;
  readonly keyword: string;
  readonly target: string;
  readonly within: Resource;
}

/** A dynamic reference is read as a static one, which is right unless another file extends it. */
const REF_KEYWORDS = ["$ref", "$dynamicRef", "$recursiveRef"];
const META_SCHEMA = /^https?:\/\/json-schema\.org\/(draft[-/][\d-]+\/)?schema$/;

/** Reads schema files into one graph, and follows `$ref` to the local files that they need. */
export class SchemaGraph {
  readonly warnings: Diagnostic[] = [];
  private readonly bySource = new Map<Source, Map<string, Schema>>();
  private readonly resources = new Map<string, Resource>();
  private readonly anchors = new Map<string, Schema>();
  private readonly references: Reference[] = [];
  private nearbyIds: Map<string, string> | undefined;

  constructor(private readonly files: SchemaFiles) {}

  /** Every schema read so far, in the order of the files. */
  get schemas(): Schema[] {
    return [...this.bySource.values()].flatMap((schemas) => [...schemas.values()]);
  }

  get sources(): Source[] {
    return [...this.bySource.keys()];
  }

  load(url: string, fragment = ""): Schema {
    const file = this.open(url);
    const root = this.partOf(file, decodeFragment(fragment));
    if (!root) throw schemaRefusal(file, `the file has no #${fragment}`, "unresolved-ref");
    // Resolving a reference can open a file, which adds references to the list.
    for (const reference of this.references) {
      const { from } = reference;
      const target = this.resolve(reference);
      if (from.ref) from.allOf = [...from.allOf, target];
      else from.ref = target;
    }
    this.references.splice(0).forEach(refuseLoop);
    return root;
  }

  private open(fileUrl: string): Resource {
    const known = this.resources.get(fileUrl);
    if (known) return known;
    const source = this.files.read(fileUrl);
    const value = readDocument(source);
    const base = idOf(value, fileUrl) ?? fileUrl;
    const file = { source, pointer: "", value, base, fileUrl, idKeyword: idKeywordOf(value) };
    this.resources.set(fileUrl, file);
    if (!this.resources.has(base)) this.resources.set(base, file);
    this.schemaAt(value, file, file);
    return file;
  }

  private schemaAt(value: Json, spot: Spot, outer: Resource): Schema {
    const schemas = this.bySource.get(spot.source) ?? new Map<string, Schema>();
    this.bySource.set(spot.source, schemas);
    const known = schemas.get(spot.pointer);
    if (known) return known;

    const schema = blankSchema(spot);
    schemas.set(spot.pointer, schema);
    if (typeof value === "boolean") {
      schema.never = !value;
    } else if (isObject(value)) {
      const within = this.register(schema, value, outer);
      readKeywords(schema, value, (nested, at) => this.schemaAt(nested, at, within));
    } else {
      throw schemaRefusal(spot, "a schema must be an object, true or false");
    }
    return schema;
  }

  /** Notes what the schema is called and what it refers to, and returns its resource. */
  private register(schema: Schema, raw: JsonObject, outer: Resource): Resource {
    let within = outer;
    const base =
      schema.pointer === outer.pointer ? undefined : idOf(raw, outer.base, outer.idKeyword);
    if (base !== undefined && base !== outer.base) {
      within = { ...outer, pointer: schema.pointer, value: raw, base };
      if (!this.resources.has(base)) this.resources.set(base, within);
    }
    const id = raw.$id ?? raw.id;
    const idFragment = typeof id === "string" ? id.split("#")[1] : undefined;
    for (const anchor of [raw.$anchor, raw.$dynamicAnchor, idFragment]) {
      if (typeof anchor === "string") this.anchors.set(`${within.base}#${anchor}`, schema);
    }
    for (const keyword of REF_KEYWORDS) {
      const target = raw[keyword];
      if (typeof target === "string") {
        this.references.push({ from: schema, keyword, target, within });
      } else if (target !== undefined) {
        throw schemaRefusal(below(schema, keyword), `${keyword} must be a string`);
      }
    }
    return within;
  }

  private resolve(reference: Reference): Schema {
    const hash = `${reference.target}#`.indexOf("#");
    const address = reference.target.slice(0, hash);
    const fragment = decodeFragment(reference.target.slice(hash + 1));
    if (META_SCHEMA.test(address)) return blankSchema(reference.from);

    const resource = address ? this.resourceAt(address, reference) : reference.within;
    const target = this.partOf(resource, fragment);
    return target ?? unresolved(reference, `leads to nothing in ${resource.source.file}`);
  }

  private partOf(resource: Resource, fragment: string): Schema | undefined {
    if (/^[^/]/.test(fragment)) return this.anchors.get(`${resource.base}#${fragment}`);
    return fragment === "" && resource.pointer === ""
      ? this.whole(resource)
      : this.follow(resource, fragment);
  }

  /** The schema that a file is, where all of it is named. */
  private whole(file: Resource): Schema {
    const { value, source } = file;
    const custom = customResourceIn(value);
    if (custom) {
      const stored = custom.pointer === undefined ? undefined : this.follow(file, custom.pointer);
      if (!stored) throw schemaRefusal(file, "the storage version has no openAPIV3Schema");
      return Object.assign(stored, { definedAs: custom.kind, title: stored.title ?? custom.kind });
    }
    const schema = this.schemaAt(value, file, file);
    if (isObject(value) && looksLikeData(value) && !schema.isData) {
      schema.isData = true;
      const message =
        "None of this file's keys is a keyword of JSON Schema that asks for anything, so every value passes it. Is it the schema?";
      const location = { file: source.file, line: 1, column: 1 };
      this.warnings.push({ code: "invalid-schema", severity: "warning", message, ...location });
    }
    return schema;
  }

  private follow(resource: Resource, pointer: string): Schema | undefined {
    let value: Json | undefined = resource.value;
    let spot: Spot = resource;
    const steps = pointerSteps(pointer);
    for (const step of steps) {
      if (isList(value)) value = /^(0|[1-9]\d*)$/.test(step) ? value[Number(step)] : undefined;
      else value = isObject(value) && Object.hasOwn(value, step) ? value[step] : undefined;
      spot = below(spot, step);
    }
    if (value === undefined) return undefined;
    const known = this.bySource.get(spot.source)?.get(spot.pointer);
    if (known) return known;
    // Under a keyword that JSON Schema does not have, as in `#/components/schemas/Pet`.
    const schema = this.schemaAt(value, spot, resource);
    schema.definedAs = steps.at(-1);
    return schema;
  }

  private resourceAt(address: string, reference: Reference): Resource {
    const { from, keyword, within } = reference;
    const { base, fileUrl } = within;
    const byId = absolute(address, base) ?? address;
    const known = this.resources.get(byId);
    if (known) return known;

    const byPath = absolute(address, fileUrl);
    const isPath = byPath?.startsWith("file:///") ? byPath : undefined;
    const url = (isPath && this.files.find(isPath)) ?? this.fileWithId(byId, fileUrl);
    const reached = url ?? isPath;
    if (reached) this.files.admit(reached, () => locateSpot(below(from, keyword)));
    if (url) return this.open(url);
    return unresolved(
      reference,
      isPath
        ? "names a file that does not exist"
        : "is remote, and confdoc does not use the network. Save a copy with that $id beside this file",
    );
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
            idOf(readDocument(this.files.read(url, true)), url);
          const own = unlessRefused(read);
          return own === undefined ? [] : [[own, url]];
        }),
    );
    return this.nearbyIds.get(id);
  }
}

/** Draft 04 says `id`. In a later one, that is a keyword of the author's own. */
function idKeywordOf(file: Json): IdKeyword {
  if (!isObject(file)) return "$id";
  const isOld = typeof file.$schema === "string" ? file.$schema.includes("draft-04") : "id" in file;
  return isOld ? "id" : "$id";
}

function idOf(value: Json, base: string, keyword = idKeywordOf(value)): string | undefined {
  const id = isObject(value) ? (value.$id ?? value[keyword]) : undefined;
  if (typeof id !== "string" || id.startsWith("#")) return undefined;
  return absolute(id.replace(/#.*/, ""), base);
}

function absolute(address: string, base: string): string | undefined {
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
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

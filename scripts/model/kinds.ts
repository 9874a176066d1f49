import type { Finding } from "../diagnostics/finding.js";
import type { SchemaFile, SchemaPart } from "../schema/read/graph.js";
import type { Schema, StatedFact } from "../schema/read/schema.js";
import { extend, TOP } from "../syntax/text/path.js";
import { entryAt, type Data, type JsonObject } from "../syntax/yaml/data.js";
import type { Model, SchemaModel } from "./model.js";
import type { Siblings } from "./shape.js";

/** The kinds of a format whose documents each name their own, as Kubernetes resources do. */
export interface DocumentKinds {
  readonly title: string;
  readonly all: readonly DocumentKind[];
  /** Whether judging a document may need the engine for rules in CEL. */
  readonly hasRules: boolean;
  /** Picks the model for a document, by the values of its top-level keys. */
  choose(valueOf: Siblings): KindChoice;
}

export interface DocumentKind {
  /** Also the name of its root type. */
  readonly name: string;
  readonly file: SchemaFile;
  /** That of the version which is published. It is built when it is first asked for. */
  readonly model: SchemaModel;
  /** The top-level keys by which a document names this kind, in that version. */
  readonly discriminator: JsonObject;
  /** What every sample of it has: some values, and the keys at some paths. */
  readonly sample: { readonly base: JsonObject; readonly paths: readonly string[] };
  /** Such as its versions. The root of its schema has these too. */
  readonly facts: readonly StatedFact[];
}

export interface KindChoice {
  readonly kind?: DocumentKind;
  /** That of the version which the document names. Undefined if it cannot be judged. */
  readonly model?: SchemaModel;
  readonly note?: KindNote;
}

/** What is to be said of a choice, at a top-level key. An info says that the document is passed over. */
interface KindNote extends Pick<Finding, "code" | "severity" | "message"> {
  readonly key: string;
}

/** Where the schema of one version of a kind is. */
export interface KindSchema extends SchemaPart {
  /** Adds what the ecosystem knows to the root and all below it, before a model is made of them. */
  readonly complete: (root: Schema) => void;
  /** It is the published version of the only kind, and so the format's own schema. */
  readonly isMain: boolean;
}

/** Undefined if the files define no kinds. `modelOf` may be called later, or never. */
export type KindsReader = (
  files: readonly SchemaFile[],
  modelOf: (schema: KindSchema) => SchemaModel,
) => DocumentKinds | undefined;

/** The format's kinds if it has several, and else none. Its own schema is blank then. */
export function severalKinds({ kinds }: Pick<Model, "kinds">): readonly DocumentKind[] {
  return kinds && kinds.all.length > 1 ? kinds.all : [];
}

/** A model for each top level that the format has. This builds those of all its kinds. */
export function rootModels<M extends Model>(model: M): (M | SchemaModel)[] {
  const kinds = severalKinds(model);
  return kinds.length > 0 ? kinds.map((kind) => kind.model) : [model];
}

/** The kind that a path such as `Kiln.spec` starts with, and the dot path that follows it. */
export function splitKind({ kinds }: Model, text: string): { kind?: DocumentKind; path: string } {
  const kind = kinds?.all.find(({ name }) => name !== "" && `${text}.`.startsWith(`${name}.`));
  return { kind, path: text.slice(kind?.name.length ?? 0) };
}

export function scalarsOf(document: Data): Siblings {
  return (key) => {
    const value = entryAt(document, key)?.value;
    return value?.kind === "scalar" && !value.unknown ? value.value : undefined;
  };
}

/** A note at its key, or at the start of a document that lacks the key. */
export function noteFinding({ key, ...note }: KindNote, document: Data): Finding {
  return { ...note, offset: (entryAt(document, key) ?? document).offset, path: extend(TOP, key) };
}

// Each of the two types refers to the other, and imports must not run in a circle.
declare module "./model.js" {
  interface Model {
    readonly kinds?: DocumentKinds;
  }
}

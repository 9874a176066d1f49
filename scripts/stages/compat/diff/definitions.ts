import { nameFromTitle } from "../../../model/naming.js";
import { closure, conjuncts, type Schema } from "../../../schema/read/schema.js";
import {
  change,
  type Difference,
  type SchemaSides,
  type Origin,
  type Term,
} from "../pair/difference.js";
import type { ChangeKind } from "../policy.js";
import { both, unshared } from "../sides.js";
import { commonDefinitions, namesIn, type Version, type Versions } from "../version.js";

export interface DefinitionDifference extends Difference {
  readonly schema: Schema;
  readonly version: Version;
}

/** Finds removed, renamed, retitled and added types. `counterparts` show which were renamed. */
export function diffDefinitions(
  versions: Versions,
  counterparts: readonly SchemaSides[],
): DefinitionDifference[] {
  const { before: old, after: now } = versions;
  const reported = new Map<Schema, DefinitionDifference>();
  const report = (schema: Schema, kind: ChangeKind, origin: Origin, ...terms: Term[]): void => {
    const version = kind === "definition-added" ? now : old;
    if (!reported.has(schema))
      reported.set(schema, { ...change(kind, origin, ...terms), schema, version });
  };
  const isRemoved = ({ definedAs }: Schema): boolean =>
    definedAs !== undefined && !now.definitions.has(definedAs);

  for (const { before, after } of counterparts) {
    const kept = namesIn(before);
    const successors = after.filter(
      ({ definedAs }) => definedAs !== undefined && !kept.has(definedAs),
    );
    before.filter(isRemoved).forEach((schema, index) => {
      const successor = successors[index];
      const how = old.definitions.has(successor?.definedAs ?? "") ? "replaced" : "renamed";
      if (successor) report(schema, `definition-${how}`, { after: successor }, successor.definedAs);
    });
  }
  const paired = new Set(counterparts.flatMap(({ before, after }) => [...before, ...after]));
  for (const schema of [...old.definitions.values()].flat()) {
    if (isRemoved(schema) && !paired.has(schema)) report(schema, "definition-removed", {});
  }
  for (const [schema, was, successor] of titleChanges(versions, counterparts)) {
    const name = successor?.definedAs === schema.definedAs ? undefined : successor?.definedAs;
    const titles = [was, successor?.title].map((json) => (json === undefined ? json : { json }));
    const kind = name ? "title-and-name-changed" : "title-changed";
    report(schema, kind, { after: successor, at: ["title"] }, ...titles, name);
  }
  for (const { before, after } of commonDefinitions(versions)) {
    if (isDeprecated(after) && !isDeprecated(before))
      report(before, "definition-deprecated", { after, at: ["deprecated"] });
  }
  for (const [name, schemas] of now.definitions) {
    for (const schema of old.definitions.has(name) ? [] : schemas) {
      if (!paired.has(schema)) report(schema, "definition-added", { after: schema });
    }
  }
  return [...reported.values()];
}

/** A definition that is only `$ref: other.json` is deprecated if that file is. */
function isDeprecated({ deprecated, ref }: Schema): boolean {
  return deprecated || (ref?.pointer === "" && ref.deprecated);
}

type TitleChange = readonly [schema: Schema, was: string | undefined, heir: Schema | undefined];

/** A title that only repeats the definition's name may come or go: the type keeps its name. */
function* titleChanges(
  versions: Versions,
  counterparts: readonly SchemaSides[],
): Generator<TitleChange> {
  const { before: old, after: now } = versions;
  const isTitleOf = (title: string | undefined, name: string | undefined): boolean =>
    title !== undefined && name !== undefined && (title === name || nameFromTitle(title) === name);
  const titleHolders = (schema: Schema): Schema[] =>
    closure([schema], (each) => conjuncts(each).filter(({ definedAs }) => definedAs === undefined));

  const compared = new Set<Schema>();
  for (const { name, before, after } of commonDefinitions(versions)) {
    const [was, is] = [before, after].map((schema) =>
      titleHolders(schema).find(({ title }) => title),
    );
    for (const each of titleHolders(before)) compared.add(each);
    if (was?.title === is?.title || (!(was && is) && isTitleOf((was ?? is)?.title, name))) continue;
    yield [before, was?.title, is ?? after];
  }
  const fileRoot = old.model.schema;
  const roots = { before: [fileRoot], after: closure([now.model.schema], conjuncts) };
  for (const { before, after } of [roots, ...counterparts]) {
    const titles = both({ before, after }, (side) => side.filter(({ title }) => title));
    const [removed, [successor]] = unshared(titles, ({ title }) => title);
    for (const schema of removed.filter((each) => !compared.has(each))) {
      if (schema !== fileRoot && old.typeOf(schema)?.schema !== schema) continue;
      if (!successor && after.some(({ definedAs }) => isTitleOf(schema.title, definedAs))) continue;
      const typed = schema === fileRoot ? old.model.types.root.schema : schema;
      yield [typed, schema.title, successor ?? after[0]];
    }
  }
}

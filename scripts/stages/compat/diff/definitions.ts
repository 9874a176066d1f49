import { nameFromTitle } from "../../../model/naming.js";
import { closure, conjuncts, type Schema } from "../../../schema/read/schema.js";
import {
  found,
  type Difference,
  type SchemaSides,
  type Origin,
  type Term,
} from "../pair/difference.js";
import type { ChangeKind } from "../policy.js";
import { both, unshared } from "../sides.js";
import { namesakes, namesIn, type Version, type Versions } from "../version.js";

/** A difference in a type as a whole. */
export interface OfDefinition extends Difference {
  readonly schema: Schema;
  readonly version: Version;
}

/** Types that are removed, renamed, retitled or added. `meetings` tell a move from a removal. */
export function ofDefinitions(
  versions: Versions,
  meetings: readonly SchemaSides[],
): OfDefinition[] {
  const { before: old, after: now } = versions;
  const told = new Map<Schema, OfDefinition>();
  const tell = (schema: Schema, kind: ChangeKind, origin: Origin, ...terms: Term[]): void => {
    const version = kind === "definition-added" ? now : old;
    if (!told.has(schema)) told.set(schema, { ...found(kind, origin, ...terms), schema, version });
  };
  const isGone = ({ definedAs }: Schema): boolean =>
    definedAs !== undefined && !now.definitions.has(definedAs);

  for (const { before, after } of meetings) {
    const kept = namesIn(before);
    const heirs = after.filter(({ definedAs }) => definedAs !== undefined && !kept.has(definedAs));
    before.filter(isGone).forEach((schema, index) => {
      const heir = heirs[index];
      const how = old.definitions.has(heir?.definedAs ?? "") ? "replaced" : "renamed";
      if (heir) tell(schema, `definition-${how}`, { after: heir }, heir.definedAs);
    });
  }
  const met = new Set(meetings.flatMap(({ before, after }) => [...before, ...after]));
  for (const schema of [...old.definitions.values()].flat()) {
    if (isGone(schema) && !met.has(schema)) tell(schema, "definition-removed", {});
  }
  for (const [schema, was, heir] of retitlings(versions, meetings)) {
    const name = heir?.definedAs === schema.definedAs ? undefined : heir?.definedAs;
    const titles = [was, heir?.title].map((json) => (json === undefined ? json : { json }));
    tell(
      schema,
      name ? "title-and-name-changed" : "title-changed",
      { after: heir, at: ["title"] },
      ...titles,
      name,
    );
  }
  for (const { before, after } of namesakes(versions)) {
    if (isDeprecated(after) && !isDeprecated(before))
      tell(before, "definition-deprecated", { after, at: ["deprecated"] });
  }
  for (const [name, schemas] of now.definitions) {
    for (const schema of old.definitions.has(name) ? [] : schemas) {
      if (!met.has(schema)) tell(schema, "definition-added", { after: schema });
    }
  }
  return [...told.values()];
}

/** A definition that only points at a file shares that file's deprecation. */
function isDeprecated({ deprecated, ref }: Schema): boolean {
  return deprecated || (ref?.pointer === "" && ref.deprecated);
}

type Retitling = readonly [schema: Schema, was: string | undefined, heir: Schema | undefined];

/** A title that only repeats a definition's name can come or go: the type is called the same. */
function* retitlings(versions: Versions, meetings: readonly SchemaSides[]): Generator<Retitling> {
  const { before: old, after: now } = versions;
  const spells = (title: string | undefined, name: string | undefined): boolean =>
    title !== undefined && name !== undefined && (title === name || nameFromTitle(title) === name);
  const titled = (schema: Schema): Schema[] =>
    closure([schema], (each) => conjuncts(each).filter(({ definedAs }) => definedAs === undefined));

  const settled = new Set<Schema>();
  for (const { name, before, after } of namesakes(versions)) {
    const [was, is] = [before, after].map((schema) => titled(schema).find(({ title }) => title));
    for (const each of titled(before)) settled.add(each);
    if (was?.title === is?.title || (!(was && is) && spells((was ?? is)?.title, name))) continue;
    yield [before, was?.title, is ?? after];
  }
  const fileRoot = old.model.schema;
  const roots = { before: [fileRoot], after: closure([now.model.schema], conjuncts) };
  for (const { before, after } of [roots, ...meetings]) {
    const titles = both({ before, after }, (side) => side.filter(({ title }) => title));
    const [gone, [heir]] = unshared(titles, ({ title }) => title);
    for (const schema of gone.filter((each) => !settled.has(each))) {
      if (schema !== fileRoot && old.typeOf(schema)?.schema !== schema) continue;
      if (!heir && after.some(({ definedAs }) => spells(schema.title, definedAs))) continue;
      const typed = schema === fileRoot ? old.model.types.root.schema : schema;
      yield [typed, schema.title, heir ?? after[0]];
    }
  }
}

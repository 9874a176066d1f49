import { quote } from "../diagnostics/phrases.js";
import { nameFromTitle } from "../model/naming.js";
import { below } from "../schema/document.js";
import { closure, conjuncts, type Schema } from "../schema/schema.js";
import type { Sides, Verdict } from "./change.js";
import type { Promises } from "./promises.js";
import type { Entry } from "./walk.js";

type Meeting = Sides<readonly Schema[]>;

/** The definitions that have a name of their own in both versions. */
export function namesakes({
  before,
  after,
}: Sides<Promises>): (Sides<Schema> & { name: string })[] {
  return [...before.definitions].flatMap(([name, [old, secondOld]]) => {
    const [now, secondNew] = after.definitions.get(name) ?? [];
    return old && now && !secondOld && !secondNew ? [{ name, before: old, after: now }] : [];
  });
}

export function namesIn(schemas: readonly Schema[]): Set<string> {
  return new Set(schemas.flatMap(({ definedAs }) => definedAs ?? []));
}

/** Types that are removed, renamed, retitled or added. `meetings` tell a move from a removal. */
export function nameChanges(versions: Sides<Promises>, meetings: readonly Meeting[]): Entry[] {
  const { before: old, after: now } = versions;
  const entries = new Map<Schema, Entry>();
  const tell = (
    schema: Schema,
    text: string,
    spot?: Entry["spot"],
    verdict: Verdict = "breaking",
  ): void => {
    const version = verdict === "added" ? now : old;
    const subject = schema.definedAs ?? version.typeOf(schema)?.name ?? "";
    const exempt = version.isExempt(schema);
    if (entries.has(schema)) return;
    entries.set(schema, { verdict, exempt, subject, path: version.pathOf(schema), text, spot });
  };
  const isGone = ({ definedAs }: Schema): boolean =>
    definedAs !== undefined && !now.definitions.has(definedAs);

  for (const { before, after } of meetings) {
    const gone = before.filter(isGone);
    if (gone.length === 0) continue;
    const kept = namesIn(before);
    const heirs = after.filter(({ definedAs }) => definedAs !== undefined && !kept.has(definedAs));
    gone.forEach((schema, index) => {
      const heir = heirs[index];
      if (heir?.definedAs === undefined) return;
      const how = old.definitions.has(heir.definedAs) ? "removed, and replaced by" : "renamed to";
      tell(schema, `The type is ${how} ${heir.definedAs}`, heir);
    });
  }
  const met = new Set(meetings.flatMap(({ before, after }) => [...before, ...after]));
  for (const schema of [...old.definitions.values()].flat()) {
    if (isGone(schema) && !met.has(schema)) tell(schema, "The type is removed");
  }
  for (const { schema, was, heir } of retitlings(versions, meetings)) {
    const is = heir?.title === undefined ? "none" : quote(heir.title);
    const name = heir?.definedAs === schema.definedAs ? undefined : heir?.definedAs;
    const moved = name === undefined ? "" : `, and it is now defined as ${name}`;
    const text = `The title changes from ${was === undefined ? "none" : quote(was)} to ${is}${moved}`;
    tell(schema, text, heir && below(heir, "title"));
  }
  for (const { before, after } of namesakes(versions)) {
    const [was, is] = [before, after].map(
      (each) => each.deprecated || (each.ref?.pointer === "" && each.ref.deprecated),
    );
    if (is && !was)
      tell(before, "The type is now deprecated", below(after, "deprecated"), "deprecated");
  }
  for (const [name, schemas] of now.definitions) {
    for (const schema of old.definitions.has(name) ? [] : schemas) {
      if (!met.has(schema)) tell(schema, "The type is added", schema, "added");
    }
  }
  return [...entries.values()];
}

interface Retitling {
  readonly schema: Schema;
  readonly was: string | undefined;
  readonly heir: Schema | undefined;
}

/** A title that only repeats a definition's name can come or go: the type is called the same. */
function* retitlings(
  versions: Sides<Promises>,
  meetings: readonly Meeting[],
): Generator<Retitling> {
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
    yield { schema: before, was: was?.title, heir: is ?? after };
  }
  const fileRoot = old.model.schema;
  const roots = { before: [fileRoot], after: closure([now.model.schema], conjuncts) };
  for (const { before, after } of [roots, ...meetings]) {
    const types = before.filter(
      (each) =>
        each.title &&
        !settled.has(each) &&
        (each === fileRoot || old.typeOf(each)?.schema === each),
    );
    if (types.length === 0) continue;
    const titles = new Set(after.map(({ title }) => title));
    const known = new Set(before.map(({ title }) => title));
    for (const schema of types.filter(({ title }) => !titles.has(title))) {
      const heir = after.find(({ title }) => title && !known.has(title));
      if (!heir && after.some(({ definedAs }) => spells(schema.title, definedAs))) continue;
      const typed = schema === fileRoot ? old.model.types.root.schema : schema;
      yield { schema: typed, was: schema.title, heir: heir ?? after[0] };
    }
  }
}

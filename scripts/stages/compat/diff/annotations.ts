import { canonical } from "../../../schema/normal/canonical.js";
import { flattenSchema } from "../../../schema/normal/flatten.js";
import { branches, closure, conjuncts, type Schema } from "../../../schema/read/schema.js";
import { joinLines } from "../../../syntax/text/prose.js";
import { change, type Differences, type FormSides, type SchemaSides } from "../pair/difference.js";
import { both, mapSides, unshared, type Sides } from "../sides.js";

export const BEHAVIORS = ["defaultBehavior", "nullBehavior"] as const;

/** Compares `default`, `deprecated`, `defaultBehavior` and `nullBehavior`. */
export function* diffAnnotations(schemas: SchemaSides): Differences {
  yield* diffDefault(schemas);
  const flattened = mapSides(schemas, (side) => side.flatMap(flattenSchema));
  const having = (keyword: keyof Schema): Sides<Schema | undefined> =>
    mapSides(flattened, (side) => side.find((each) => each[keyword]));
  const origin = { ...having("deprecated"), at: ["deprecated"] };
  if (!origin.before !== !origin.after)
    yield change(origin.after ? "deprecated" : "undeprecated", origin);
  for (const keyword of BEHAVIORS) {
    const holders = having(keyword);
    const [was, is] = both(holders, (each) => each && { json: joinLines([each[keyword] ?? ""]) });
    if (was?.json !== is?.json)
      yield change("behavior-changed", { ...holders, at: [keyword] }, keyword, was, is);
  }
}

/** The schema with the default or, where only its branches have one, each of those. */
export function schemasWithDefault(schemas: readonly Schema[]): Schema[] {
  const has = (schema: Schema): boolean => schema.default !== undefined;
  const own = schemas.flatMap(flattenSchema).find(has);
  if (own) return [own];
  return closure(schemas, (s) => (has(s) ? [] : [...conjuncts(s), ...branches(s)])).filter(has);
}

function* diffDefault(schemas: SchemaSides): Differences {
  const [[before], [after]] = unshared(both(schemas, schemasWithDefault), (s) =>
    canonical(s.default ?? null),
  );
  const kind = before && after ? "default-changed" : before ? "default-removed" : "default-added";
  const terms = [before, after].flatMap((each) => (each ? { json: each.default ?? null } : []));
  if (before ?? after) yield change(kind, { before, after, at: ["default"] }, ...terms);
}

/** Only an explicit value counts: an older version may not have known the keyword. */
export function* diffPlugin(forms: FormSides): Differences {
  const origin = mapSides(forms, ({ members }) => {
    return members.find((s) => s.isPlugin) ?? members.findLast((s) => s.isPlugin === false);
  });
  const [was, is] = both(origin, (each) => each?.isPlugin?.toString());
  if (was && is && was !== is)
    yield change("plugin-changed", { ...origin, at: ["isSdkExtensionPlugin"] }, was, is);
}

import type { Defaults } from "../../model/defaults/defaults.js";
import type { SchemaModel } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import { closure, inPlaceSubschemas, subschemas, type Schema } from "../../schema/read/schema.js";
import { grouped } from "../../syntax/text/grouped.js";
import { ITEM, pathOfSteps, stepsOf, type Step } from "../../syntax/text/path.js";
import type { Data } from "../../syntax/yaml/data.js";

/** A path that the file of defaults has a value or a comment for, or that leads to one. */
export interface DefaultPath {
  readonly key: Step;
  readonly place: Place;
  /** The schemas that declare its key under `properties`. */
  readonly schemas: readonly Schema[];
  /** Undefined inside a list, and for a key that only a comment names. */
  readonly value?: Data;
  /** False for a mapping whose keys each have a default of their own. */
  readonly hasOwnDefault?: boolean;
  /** Its comment, unless a rule or the schema describes the key. */
  readonly comment?: string;
  readonly defaultText?: string;
  readonly isIgnored?: boolean;
  readonly children: readonly DefaultPath[];
}

interface DefaultPaths {
  readonly top: DefaultPath;
  /** The paths at which a schema applies. Undefined if it also applies at one that the file lacks. */
  readonly usesOf: (schema: Schema) => readonly DefaultPath[] | undefined;
}

/** Walks the schema along the file of defaults, which ends even if the schema is recursive. */
export function defaultPaths(model: SchemaModel, { data, keys }: Defaults): DefaultPaths {
  const stepsBelow = grouped(
    [...keys.keys()]
      .map(stepsOf)
      .flatMap((steps) =>
        steps.map((step, depth) => [pathOfSteps(steps.slice(0, depth)), step] as const),
      ),
  );
  const uses: [Schema, DefaultPath][] = [];
  // A dynamic reference can lead to any anchor of its name.
  const dynamic = new Set(model.schemas.flatMap(({ dynamicAnchor }) => dynamicAnchor ?? []));
  const elsewhere = model.schemas.filter((each) =>
    [...dynamic].some((name) => each.dynamicAnchors?.get(name) === each),
  );

  function visit(own: Omit<DefaultPath, "children">): DefaultPath {
    const { path, shape } = own.place;
    const steps = shape.isBlank ? [] : [...new Set(stepsBelow.get(path))];
    const visited = { ...own, children: steps.map((step) => visit(below(own.place, step))) };
    const followed = new Set(visited.children.flatMap(({ schemas }) => schemas));
    for (const member of shape.members) {
      uses.push([member, visited]);
      const items = steps.includes(ITEM) ? [member.items, ...member.prefixItems] : [];
      const here = [...inPlaceSubschemas(member), ...items];
      for (const each of subschemas(member))
        if (!followed.has(each) && !here.includes(each)) elsewhere.push(each);
    }
    return visited;
  }

  function below(parent: Place, key: Step): Omit<DefaultPath, "children"> {
    if (key === ITEM) return { key, place: parent.item(), schemas: [] };
    const place = parent.key(key);
    const { value, defaultText, ignored } = keys.get(place.path) ?? {};
    const description = parent.describe(key);
    return {
      key,
      place,
      schemas: parent.shape.members.flatMap(({ properties }) => properties.get(key) ?? []),
      value,
      hasOwnDefault: parent.givenDefault(key) !== undefined,
      comment: description && "location" in description ? description.text : undefined,
      defaultText,
      isIgnored: ignored,
    };
  }

  const top = visit({ key: ITEM, place: model.top, schemas: [], value: data });
  const [bySchema, shared] = [grouped(uses), new Set(closure(elsewhere, subschemas))];
  return { top, usesOf: (schema) => (shared.has(schema) ? undefined : bySchema.get(schema)) };
}

import { entriesOf } from "../../../model/defaults/merge.js";
import type { Place } from "../../../model/place.js";
import { isUnstable } from "../../../model/stability/names.js";
import { canonical } from "../../../schema/normal/canonical.js";
import { jsonTypeOf, kindOf } from "../../../schema/normal/json-types.js";
import { jsonText } from "../../../syntax/text/exact-json.js";
import { locate } from "../../../syntax/text/source.js";
import {
  exactValue,
  fromJson,
  isNull,
  toPlain,
  type Data,
  type Json,
} from "../../../syntax/yaml/data.js";
import { schemaWith, withKey } from "../../sample/search/made-schemas.js";
import { schemasWithDefault } from "../diff/annotations.js";
import type { Change } from "../judge/change.js";
import { change } from "../pair/difference.js";
import type { ChangeKind } from "../policy.js";
import { both, inBoth, mapSides, type Sides } from "../sides.js";
import type { Versions } from "../version.js";

/** A key in one version, with its default: that of the file of defaults, or else the schema's. */
interface Key {
  readonly place: Place;
  readonly value: Data | undefined;
  /** The file has a value for it, so a user's file need not. */
  readonly isSupplied?: boolean;
  /** Where the file has the key, or else the nearest key above it. */
  readonly offset: number;
}

interface Position {
  readonly keys: Sides<Key>;
  readonly steps: readonly string[];
  readonly isRequired?: boolean;
  readonly subject: string;
  readonly exempt: boolean;
}

/** Compares the default of each key that either version's file of defaults has. */
export function diffDefaultsFiles(versions: Versions): Change[] {
  const files = mapSides(versions, ({ model }) => model.defaults);
  if (!files.before && !files.after) return [];
  const areDerived = inBoth(versions, ({ model }) => model.ecosystem.isDerived);

  function changesAt(position: Position): Change[] {
    const { keys, steps, isRequired, subject, exempt } = position;
    const [was, is] = both(keys, ({ value }) => value);
    const found = (kind: ChangeKind, ...terms: string[]): Change => ({
      difference: change(kind, {}, ...terms),
      exempt,
      subject,
      path: keys.after.place.path,
      location: files.after && locate(files.after.source, keys.after.offset),
    });
    if (was && isRequired && keys.before.isSupplied && !keys.after.isSupplied)
      return [{ ...found("required-unsupplied", text(was)), trial: trialWithout(steps) }];

    const inside = changesBelow(position);
    // A mapping that comes or goes is one change, unless the schema has a default for a key of it.
    const isWhole = (kind: ChangeKind): boolean =>
      inside.length === keysOf(was ?? is).length &&
      inside.every(({ difference }) => difference.kind === kind);

    const gone = areDerived ? "key-left-defaults" : "default-removed";
    if (!was)
      return is && isWhole("key-joined-defaults")
        ? [found("key-joined-defaults", text(is))]
        : inside;
    if (!is) return isWhole(gone) ? [found(gone, text(was))] : inside;
    if (was.kind === "mapping" && is.kind === "mapping") return inside;
    if (canonical(plain(was)) === canonical(plain(is))) return [];
    const [from, to] = [jsonTypeOf(kindOf(plain(was))), jsonTypeOf(kindOf(plain(is)))];
    const isRetyped = areDerived && from !== to && from !== "null" && to !== "null";
    return [
      found(isRetyped ? "default-retyped" : "default-changed", text(was), text(is), from, to),
      ...inside.filter(({ difference }) => difference.kind === "key-left-defaults"),
    ];
  }

  function changesBelow({ keys, steps, subject, exempt }: Position): Change[] {
    const names = new Set(both(keys, ({ value }) => keysOf(value)).flat());
    const { shape } = keys.before.place;
    return [...names].flatMap((name) => {
      const declarer = shape.declarerOf(name);
      const isExperiment = !!declarer && versions.before.experiments.has(declarer);
      const type = areDerived ? undefined : versions.before.typeOf(declarer);
      return changesAt({
        keys: mapSides(keys, (key) => keyBelow(key, name)),
        steps: [...steps, name],
        isRequired: inBoth(keys, ({ place }) => place.requires(name)),
        subject: `${type?.name ?? subject}.${name}`,
        exempt: exempt || isExperiment || isUnstable(name),
      });
    });
  }

  const keys = mapSides(versions, ({ model: { top, defaults } }) => ({
    place: top,
    value: defaults?.data,
    offset: defaults?.data.offset ?? 0,
  }));
  const top = { keys, steps: [], subject: versions.after.model.types.root.name, exempt: false };
  const areMappings = inBoth(keys, ({ value }) => !value || value.kind === "mapping");
  return areMappings ? changesBelow(top) : changesAt(top);
}

function trialWithout(steps: readonly string[]): Change["trial"] {
  const aim = steps.reduceRight((inner, key) => withKey(key, inner), schemaWith({}));
  return { aims: [aim], leavesOut: steps, causes: ({ code }) => code === "missing-key" };
}

function keysOf(data: Data | undefined): string[] {
  return [...entriesOf(data).keys()];
}

function keyBelow(above: Key, name: string): Key {
  const [place, entry] = [above.place.key(name), entriesOf(above.value).get(name)];
  if (entry) {
    const { value, offset } = entry;
    return { place, value, isSupplied: !isNull(value), offset: offset || above.offset };
  }
  const [schema] = schemasWithDefault(place.shape.declarations);
  return { place, value: schema && fromJson(schema.default ?? null), offset: above.offset };
}

/** A value with an application's tag is known only by that tag and its text. */
export function plain(data: Data): Json {
  return toPlain(data, (each) =>
    each.unknown ? `${each.tag ?? ""} ${each.text}` : exactValue(each),
  );
}

/** A default can be a whole embedded file. */
const MAX_SHOWN = 200;

function text(data: Data): string {
  const characters = Array.from(jsonText(plain(data)));
  return characters.slice(0, MAX_SHOWN).join("") + (characters.length > MAX_SHOWN ? "…" : "");
}

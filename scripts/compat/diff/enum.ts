import { listedBy, type Schema } from "../../schema/schema.js";
import { unshared } from "../../text/match.js";
import { canonical, choicesOf, type Enum, type EnumValue } from "../normal/choices.js";
import { both, type Forms, type JsonType } from "../normal/form.js";
import { isUnstable } from "../normal/version.js";
import { found, type Difference, type Differences } from "../pair/difference.js";

/** These types have so few values that to list them all is to list none. */
const EVERY_VALUE: Partial<Record<JsonType, readonly string[]>> = {
  null: ["null"],
  boolean: ["true", "false"],
};

export function* ofEnum(forms: Forms): Differences {
  const [old, now] = both(forms, (form) => choicesOf(form).listed);
  if (old && now) return yield* ofValues(old, now);
  const listed = old ?? now;
  if (!listed || EVERY_VALUE[forms.before.type]?.every((each) => listed.has(each))) return;
  const lister = (old ? forms.before : forms.after).members.find(({ checks }) => listedBy(checks));
  const values = [...listed.values()];
  const by = lister ?? values[0]?.by;
  if (by) yield wholeEnum(old ? "enum-removed" : "enum-added", by, lister ? [] : values);
}

function ofValues(old: Enum, now: Enum): Difference[] {
  const [gone, fresh] = unshared([[...old.values()], [...now.values()]], (e) => canonical(e.value));
  const [[was], [is]] = [gone, fresh];
  if (was?.at[0] !== "const" || is?.at[0] !== "const" || old.size + now.size !== 2) {
    return [...gone.map(valueRemoved), ...fresh.map(valueAdded)];
  }
  const origin = { before: was.by, after: is.by, at: is.at, exempt: isUnstable(was.value) };
  return [found("const-changed", origin, { json: was.value }, { json: is.value })];
}

/** An enum or a const as a whole. `spelt` are the values of its branches, if it is written so. */
export function wholeEnum(
  kind: "enum-added" | "enum-removed",
  by: Schema,
  spelt: readonly EnumValue[],
): Difference {
  const { enum: listed, const: constant = null } = by.checks;
  const values = spelt.length > 0 ? spelt.map(({ value }) => value) : (listed ?? [constant]);
  const origin =
    kind === "enum-added" ? { after: by, at: [listed ? "enum" : "const"] } : { before: by };
  return found(kind, origin, { values });
}

export function valueRemoved({ value: json, by }: EnumValue): Difference {
  const origin = { before: by, exempt: isUnstable(json), isOfChoice: true };
  return found("value-removed", origin, { json });
}

export function valueAdded({ value: json, by, at }: EnumValue): Difference {
  const origin = { after: by, at, exempt: isUnstable(json), isOfChoice: true };
  return found("value-added", origin, { json });
}

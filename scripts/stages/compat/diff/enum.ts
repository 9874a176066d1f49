import {
  canonical,
  choicesOf,
  valuesOf,
  type Enum,
  type EnumValue,
} from "../../../schema/normal/choices.js";
import type { JsonType } from "../../../schema/normal/json-types.js";
import { listedBy, type Schema } from "../../../schema/read/schema.js";
import { found, type Difference, type Differences, type FormSides } from "../pair/difference.js";
import { both, unshared } from "../sides.js";
import { isUnstable } from "../version.js";

/** These types have so few values that to list them all is to list none. */
const VALUE_COUNTS: Partial<Record<JsonType, number>> = { null: 1, boolean: 2 };

export function ofEnum(forms: FormSides): Differences {
  const [old, now] = both(forms, (form) => choicesOf(form).listed);
  if (old && now) return ofValues(old, now);
  const [listed, form] = old ? [old, forms.before] : [now, forms.after];
  if (!listed || listed.size === VALUE_COUNTS[form.type]) return [];
  const kind = old ? "enum-removed" : "enum-added";
  const lister = form.members.find(({ checks }) => listedBy(checks));
  if (lister) return [wholeEnum(kind, lister)];
  const [first] = listed.values();
  return first ? [wholeEnum(kind, first.by, valuesOf(form))] : [];
}

function ofValues(old: Enum, now: Enum): Differences {
  const [gone, fresh] = unshared([[...old.values()], [...now.values()]], (e) => canonical(e.value));
  const [[was], [is]] = [gone, fresh];
  if (was?.at[0] !== "const" || is?.at[0] !== "const" || old.size + now.size !== 2) {
    return [...gone.map(valueRemoved), ...fresh.map(valueAdded)];
  }
  const origin = { before: was.by, after: is.by, at: is.at, exempt: isUnstable(was.value) };
  return [found("const-changed", origin, { json: was.value }, { json: is.value })];
}

/** An enum or a const as a whole. Where it is spelt as a union, `by` is its first branch. */
export function wholeEnum(
  kind: "enum-added" | "enum-removed",
  by: Schema,
  values = by.checks.enum ?? [by.checks.const ?? null],
): Difference {
  const at = [by.checks.enum ? "enum" : "const"];
  return found(kind, kind === "enum-added" ? { after: by, at } : { before: by }, { values });
}

export function valueRemoved({ value: json, by: before }: EnumValue): Difference {
  return found("value-removed", { before, exempt: isUnstable(json), isOfChoice: true }, { json });
}

export function valueAdded({ value: json, by: after, at }: EnumValue): Difference {
  return found("value-added", { after, at, exempt: isUnstable(json), isOfChoice: true }, { json });
}

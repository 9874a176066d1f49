import { isUnstable } from "../../../model/stability/names.js";
import { canonical } from "../../../schema/normal/canonical.js";
import {
  unionsAndEnumOf,
  valuesOf,
  type Enum,
  type ListedValue,
} from "../../../schema/normal/unions.js";
import type { JsonType } from "../../../schema/normal/json-types.js";
import { listedBy, type Schema } from "../../../schema/read/schema.js";
import { change, type Difference, type Differences, type FormSides } from "../pair/difference.js";
import { both, unshared } from "../sides.js";

/** An enum of all the values of a type, as in `enum: [true, false]`, restricts nothing. */
const VALUE_COUNTS: Partial<Record<JsonType, number>> = { null: 1, boolean: 2 };

export function diffEnum(forms: FormSides): Differences {
  const [old, now] = both(forms, (form) => unionsAndEnumOf(form).listed);
  if (old && now) return diffEnumValues(old, now);
  const [listed, form] = old ? [old, forms.before] : [now, forms.after];
  if (!listed || listed.size === VALUE_COUNTS[form.type]) return [];
  const kind = old ? "enum-removed" : "enum-added";
  const enumSchema = form.members.find(({ checks }) => listedBy(checks));
  if (enumSchema) return [enumChanged(kind, enumSchema)];
  // A `oneOf` of enums leaves no value if each is in two of its branches.
  const [first] = listed.values();
  const by = first?.by ?? (now && form.members[0]);
  return by ? [enumChanged(kind, by, valuesOf(form))] : [];
}

function diffEnumValues(old: Enum, now: Enum): Differences {
  const [removed, added] = unshared([[...old.values()], [...now.values()]], (e) =>
    canonical(e.value),
  );
  const [[was], [is]] = [removed, added];
  if (was?.at[0] !== "const" || is?.at[0] !== "const" || old.size + now.size !== 2) {
    return [...removed.map(valueRemoved), ...added.map(valueAdded)];
  }
  const origin = { before: was.by, after: is.by, at: is.at, exempt: isUnstable(was.value) };
  return [change("const-changed", origin, { json: was.value }, { json: is.value })];
}

/** A whole `enum` or `const` comes or goes. For a union of consts, `by` is the first branch. */
export function enumChanged(
  kind: "enum-added" | "enum-removed",
  by: Schema,
  values = by.checks.enum ?? [by.checks.const ?? null],
): Difference {
  const at = [by.checks.enum ? "enum" : "const"];
  return change(kind, kind === "enum-added" ? { after: by, at } : { before: by }, { values });
}

export function valueRemoved({ value: json, by: before }: ListedValue): Difference {
  return change(
    "value-removed",
    { before, exempt: isUnstable(json), isAboutAlternative: true },
    { json },
  );
}

export function valueAdded({ value: json, by: after, at }: ListedValue): Difference {
  return change(
    "value-added",
    { after, at, exempt: isUnstable(json), isAboutAlternative: true },
    { json },
  );
}

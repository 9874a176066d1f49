import { isLooser } from "../../pattern/compare.js";
import { match, unshared } from "../../text/match.js";
import type { Json } from "../../yaml/data.js";
import { choicesOf } from "../normal/choices.js";
import { allowsAnything, both, stated, type Forms, type Stated } from "../normal/form.js";
import {
  boundOf,
  ENDS,
  EXACT_KEYWORDS,
  isInteger,
  tightness,
  valuesOfKeyword,
  type End,
  type StatedBound,
} from "../normal/keywords.js";
import { found, type Differences } from "../pair/difference.js";

/** Bounds, and the other keywords that hold a plain value. */
export function* ofKeywords(forms: Forms): Differences {
  yield* ofRemote(forms);
  yield* ofInteger(forms);
  const integers = both(forms, isInteger).every(Boolean);
  for (const end of ENDS) {
    const bounds = both(forms, (form) => boundOf(form, end));
    yield* ofBound(bounds, end, integers);
  }
  for (const keyword of EXACT_KEYWORDS) {
    const [old, now] = both(forms, (form) => valuesOfKeyword(form, keyword));
    const valueOf = ({ value }: Stated<Json>): Json => value;
    const { pairs, gone, fresh } = match({ before: old, after: now }, [valueOf]);
    for (const { value, by } of unshared([gone, now], valueOf)[0]) {
      yield found("keyword-removed", { before: by }, keyword, { json: value });
    }
    for (const { value, by } of unshared([old, fresh], valueOf)[1]) {
      yield found("keyword-added", { after: by, at: [keyword] }, keyword, { json: value });
    }
    for (const { before, after } of pairs.filter((p) => p.before.value !== p.after.value)) {
      const isWider = keyword === "pattern" && isLooser(String(before.value), String(after.value));
      const changed = keyword === "pattern" ? "pattern-changed" : "keyword-changed";
      const kind = isWider ? "pattern-loosened" : changed;
      const origin = { before: before.by, after: after.by, at: [keyword] };
      yield found(kind, origin, keyword, { json: before.value }, { json: after.value });
    }
  }
}

/** Of a remote schema, only the address is known. */
function* ofRemote(forms: Forms): Differences {
  const remotes = both(forms, ({ members }) => members.filter(({ remote }) => remote));
  const [[before], [after]] = unshared(remotes, ({ remote }) => remote);
  if (!before && !after) return;
  const kind = !after && allowsAnything(forms.after.members) ? "remote-removed" : "remote-changed";
  const terms = [before, after].map((each) => each && { json: each.remote ?? "" });
  yield found(kind, { before, after, at: ["$ref"] }, ...terms);
}

function* ofInteger(forms: Forms): Differences {
  const [was, is] = both(forms, isInteger);
  const listed = was === is ? [] : choicesOf(is ? forms.before : forms.after).listed?.values();
  if (listed && [...listed].every(({ value }) => Number.isInteger(value))) return;
  const [before, after] = both(forms, (form) => stated(form, "type")[0]?.by);
  const origin = { before, after, at: ["type"], isOfType: true };
  yield is
    ? found("type-narrowed", origin, "number", "integer")
    : found("type-widened", origin, "integer", "number");
}

export type Bounds = readonly (StatedBound | undefined)[];

export function* ofBound([before, after]: Bounds, end: End, integers: boolean): Differences {
  const difference = tightness(after, before, end, integers);
  const origin = { before: before?.by, after: after?.by, at: after && [after.keyword] };
  const terms = [before, after].flatMap((bound) => [bound?.keyword, bound?.value.toString()]);
  if (difference !== 0)
    yield found(difference > 0 ? "bound-tightened" : "bound-loosened", origin, ...terms);
}

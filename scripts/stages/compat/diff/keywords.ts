import { ENDS, tightness, type End } from "../../../schema/normal/bounds.js";
import { choicesOf } from "../../../schema/normal/choices.js";
import { allowsAnything } from "../../../schema/normal/json-types.js";
import { EXACT_KEYWORDS, type Stated, type StatedLimit } from "../../../schema/normal/keywords.js";
import { isLooser } from "../../../syntax/regex/compare.js";
import type { Json } from "../../../syntax/yaml/data.js";
import { found, type Difference, type Differences, type FormSides } from "../pair/difference.js";
import { both, inBoth, mapSides, match, unshared, type Sides } from "../sides.js";

/** Bounds, and the other keywords that hold a plain value. */
export function* ofKeywords(forms: FormSides): Differences {
  yield* ofRemote(forms);
  yield* ofInteger(forms);
  const integers = inBoth(forms, ({ isInteger }) => isInteger);
  for (const end of ENDS) yield* ofBound(forms.before[end], forms.after[end], end, integers);
  for (const keyword of EXACT_KEYWORDS.filter((k) => forms.before[k][0] ?? forms.after[k][0])) {
    const [old, now] = both(forms, (form): readonly Stated<Json>[] => form[keyword]);
    const valueOf = ({ value }: Stated<Json>): Json => value;
    const { pairs, gone, fresh } = match([old, now], [valueOf]);
    yield* unshared([gone, now], valueOf)[0].map((each) => keywordRemoved(keyword, each));
    yield* unshared([old, fresh], valueOf)[1].map((each) => keywordAdded(keyword, each));
    for (const pair of pairs) yield* keywordKept(keyword, pair);
  }
}

function keywordRemoved(keyword: string, { value: json, by }: Stated<Json>): Difference {
  return found("keyword-removed", { before: by }, keyword, { json });
}

function keywordAdded(keyword: string, { value: json, by }: Stated<Json>): Difference {
  return found("keyword-added", { after: by, at: [keyword] }, keyword, { json });
}

function* keywordKept(keyword: string, pair: Sides<Stated<Json>>): Differences {
  const [was, is] = both(pair, ({ value }) => value);
  const isPattern = keyword === "pattern" && typeof was === "string" && typeof is === "string";
  if (was === is) return;
  const kind = isPattern && isLooser(was, is) ? "pattern-loosened" : "pattern-changed";
  const origin = { ...mapSides(pair, ({ by }) => by), at: [keyword] };
  yield found(isPattern ? kind : "keyword-changed", origin, keyword, { json: was }, { json: is });
}

type Side = StatedLimit | undefined;

export function* ofBound(was: Side, is: Side, end: End, integers: boolean): Differences {
  if (was && !is) yield keywordRemoved(was.keyword, was);
  if (is && !was) yield keywordAdded(is.keyword, is);
  if (!was || !is) return;
  const gain = tightness(is, was, integers);
  if (gain === 0) return;
  const kind = `${end}-${gain > 0 ? "tighter" : "looser"}` as const;
  const origin = { before: was.by, after: is.by, at: [is.keyword] };
  yield found(kind, origin, was.keyword, is.keyword, String(was.value), String(is.value));
}

/** Of a remote schema, only the address is known. */
function* ofRemote(forms: FormSides): Differences {
  const remotes = both(forms, ({ members }) => members.filter(({ remote }) => remote));
  const [[before], [after]] = unshared(remotes, ({ remote }) => remote);
  if (!before && !after) return;
  const removed = allowsAnything(forms.after.members) ? "removed-for-any-value" : "removed";
  const kind = `remote-${!after ? removed : before ? "changed" : "added"}` as const;
  const terms = [before, after].map((each) => ({ json: each?.remote ?? "" }));
  yield found(kind, { before, after, at: ["$ref"] }, ...terms);
}

function* ofInteger(forms: FormSides): Differences {
  const [was, is] = both(forms, ({ isInteger }) => (isInteger ? "integer" : "number"));
  const isNarrowed = is === "integer";
  const listed = was === is ? [] : choicesOf(isNarrowed ? forms.before : forms.after).listed;
  if (listed && [...listed.values()].every(({ value }) => Number.isInteger(value))) return;
  const typed = mapSides(forms, ({ members }) => members.find(({ checks }) => checks.type));
  const origin = { ...typed, at: ["type"], isOfType: true };
  yield found(isNarrowed ? "type-narrowed" : "type-widened", origin, was, is);
}

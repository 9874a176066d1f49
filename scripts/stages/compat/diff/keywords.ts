import { ENDS, tightness, type End } from "../../../schema/normal/bounds.js";
import { unionsAndEnumOf } from "../../../schema/normal/unions.js";
import { allowsAnything } from "../../../schema/normal/json-types.js";
import { EXACT_KEYWORDS, type Stated, type StatedLimit } from "../../../schema/normal/keywords.js";
import { isLooser } from "../../../syntax/regex/compare.js";
import { comparable, isInteger } from "../../../syntax/text/numbers.js";
import type { Json } from "../../../syntax/yaml/data.js";
import { change, type Difference, type Differences, type FormSides } from "../pair/difference.js";
import { both, inBoth, mapSides, match, unshared, type Sides } from "../sides.js";

/** Compares bounds, and the other keywords whose value is not a schema, such as `pattern`. */
export function* diffKeywords(forms: FormSides): Differences {
  yield* diffRemote(forms);
  yield* diffInteger(forms);
  const integers = inBoth(forms, ({ isInteger }) => isInteger);
  for (const end of ENDS) yield* diffBound(forms.before[end], forms.after[end], end, integers);
  for (const keyword of EXACT_KEYWORDS.filter((k) => forms.before[k][0] ?? forms.after[k][0])) {
    const [old, now] = both(forms, (form): readonly Stated<Json>[] => form[keyword]);
    const valueOf = ({ value }: Stated<Json>): Json => value;
    const { pairs, removed, added } = match([old, now], [valueOf]);
    yield* unshared([removed, now], valueOf)[0].map((each) => keywordRemoved(keyword, each));
    yield* unshared([old, added], valueOf)[1].map((each) => keywordAdded(keyword, each));
    for (const pair of pairs) yield* keywordKept(keyword, pair);
  }
}

function keywordRemoved(keyword: string, { value: json, by }: Stated<Json>): Difference {
  return change("keyword-removed", { before: by }, keyword, { json });
}

function keywordAdded(keyword: string, { value: json, by }: Stated<Json>): Difference {
  return change("keyword-added", { after: by, at: [keyword] }, keyword, { json });
}

function* keywordKept(keyword: string, pair: Sides<Stated<Json>>): Differences {
  const [was, is] = both(pair, ({ value }) => value);
  const isPattern = keyword === "pattern" && typeof was === "string" && typeof is === "string";
  if (comparable(was) === comparable(is)) return;
  const kind = isPattern && isLooser(was, is) ? "pattern-loosened" : "pattern-changed";
  const origin = { ...mapSides(pair, ({ by }) => by), at: [keyword] };
  yield change(isPattern ? kind : "keyword-changed", origin, keyword, { json: was }, { json: is });
}

type Bound = StatedLimit | undefined;

export function* diffBound(was: Bound, is: Bound, end: End, integers: boolean): Differences {
  if (was && !is) yield keywordRemoved(was.keyword, was);
  if (is && !was) yield keywordAdded(is.keyword, is);
  if (!was || !is) return;
  const gain = tightness(is, was, integers);
  if (gain === 0) return;
  const kind = `${end}-${gain > 0 ? "tighter" : "looser"}` as const;
  const origin = { before: was.by, after: is.by, at: [is.keyword] };
  yield change(kind, origin, was.keyword, is.keyword, String(was.value), String(is.value));
}

/** Remote schemas are never fetched, so only their URLs can be compared. */
function* diffRemote(forms: FormSides): Differences {
  const remotes = both(forms, ({ members }) => members.filter(({ remote }) => remote));
  const [[before], [after]] = unshared(remotes, ({ remote }) => remote);
  if (!before && !after) return;
  const removal = allowsAnything(forms.after.members) ? "removed-for-any-value" : "removed";
  const kind = `remote-${!after ? removal : before ? "changed" : "added"}` as const;
  const terms = [before, after].map((each) => ({ json: each?.remote ?? "" }));
  yield change(kind, { before, after, at: ["$ref"] }, ...terms);
}

function* diffInteger(forms: FormSides): Differences {
  const [was, is] = both(forms, ({ isInteger }) => (isInteger ? "integer" : "number"));
  const isNarrowed = is === "integer";
  const listed = was === is ? [] : unionsAndEnumOf(isNarrowed ? forms.before : forms.after).listed;
  if (listed && [...listed.values()].every(({ value }) => isInteger(value))) return;
  const typed = mapSides(forms, ({ members }) => members.find(({ checks }) => checks.type));
  const origin = { ...typed, at: ["type"], isAboutType: true };
  yield change(isNarrowed ? "type-narrowed" : "type-widened", origin, was, is);
}

import { quote } from "../diagnostics/phrases.js";
import { ANY_KEY } from "../text/path.js";
import type { Schema } from "../schema/schema.js";
import { broken, relaxed, tightened, type Finding, type Sides } from "./change.js";
import { entriesOf, schemasOf, type Entries } from "./entries.js";
import { allowsAnything, allowsNothing, type Facet, type Stated } from "./facet.js";
import { match } from "./likeness.js";
import { isLooser, neverBothMatch } from "./regex.js";
import { sketch, slotChanges } from "./slot-changes.js";

type Patterned = readonly [string, readonly Stated<Schema>[]];

/** What holds for the keys that users choose. */
export function* otherKeyChanges(facets: Sides<Facet>): Generator<Finding> {
  const [old, now] = [entriesOf(facets.before), entriesOf(facets.after)];
  const isUnevaluated = [...now.others, ...old.others].at(0)?.by.unevaluatedProperties;
  const name = isUnevaluated ? "unevaluatedProperties" : "additionalProperties";
  yield* slotChanges({ before: old.others, after: now.others }, { name, step: ANY_KEY });

  const { pairs, gone, fresh } = match<Patterned>(
    { before: [...old.patterns], after: [...now.patterns] },
    [([text]) => text],
    ([was], [is]) => (neverBothMatch(was, is) ? -1 : Number(isLooser(was, is))),
  );
  for (const pair of pairs) yield* patternChanges(pair, old);
  for (const each of gone) yield patternRemoved(each, now);
  for (const each of fresh) yield patternAdded(each);

  if (old.names.length + now.names.length > 0) {
    const before = facets.before.facets.of(old.names, "string");
    const after = facets.after.facets.of(now.names, "string");
    yield { pair: { before, after }, aside: "In propertyNames" };
  }
}

function isClosed({ others }: Entries): boolean {
  return allowsNothing(schemasOf(others));
}

/** Whether a pattern can only let in keys that were refused, and asks no more of any other. */
function onlyLetsIn([text, list]: Patterned, old: Entries, replaced: string): boolean {
  const others = [...old.patterns.keys()].filter((each) => each !== replaced);
  const isApart = others.every((other) => neverBothMatch(text, other));
  return isClosed(old) && (isApart || allowsAnything(schemasOf(list)));
}

function* patternChanges({ before, after }: Sides<Patterned>, old: Entries): Generator<Finding> {
  const [[was, wasList], [is, isList]] = [before, after];
  if (was !== is) {
    const text = `A key pattern of patternProperties changes from ${quote(was)} to ${quote(is)}`;
    const origin = { before: wasList[0]?.by, after: isList[0]?.by, at: ["patternProperties", is] };
    yield isLooser(was, is) && onlyLetsIn(after, old, was)
      ? relaxed(text, origin)
      : broken(`${text}, which is not known to be looser`, origin);
  }
  const name = `patternProperties ${quote(is)}`;
  const aside = `For keys that match ${quote(is)}`;
  yield* slotChanges({ before: wasList, after: isList }, { name, step: ANY_KEY, aside });
}

function patternRemoved([text, list]: Patterned, now: Entries): Finding {
  const what = `patternProperties ${quote(text)} is removed`;
  const origin = { before: list[0]?.by };
  const [before, after] = [schemasOf(list), schemasOf(now.others)];
  if (allowsAnything(after) || allowsNothing(before)) return relaxed(what, origin);
  if (isClosed(now)) return tightened(`${what}, so those keys are no longer allowed`, origin);
  return { pair: { before, after }, step: ANY_KEY, aside: `For keys that match ${quote(text)}` };
}

/** The policy forbids any new pattern, even one that only lets more keys in. */
function patternAdded([text, list]: Patterned): Finding {
  const origin = { after: list[0]?.by, at: ["patternProperties", text] };
  return broken(`patternProperties ${quote(text)} is added (${sketch(schemasOf(list))})`, origin);
}

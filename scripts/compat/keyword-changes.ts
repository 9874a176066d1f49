import type { Schema } from "../schema/schema.js";
import { broken, relaxed, show, tightened, unjudged, type Change, type Sides } from "./change.js";
import { choicesOf } from "./choices.js";
import { allowsAnything, stated, type Facet } from "./facet.js";
import { match } from "./likeness.js";
import { ENDS, isInteger, limitOf, tightness, type End, type Limit } from "./limits.js";
import { EXACT_KEYWORDS, exactly } from "./outline.js";
import { isLooser } from "./regex.js";

/** Bounds, and the other keywords that hold a plain value. */
export function* keywordChanges(facets: Sides<Facet>): Generator<Change> {
  const integers = isInteger(facets.before) && isInteger(facets.after);
  yield* remoteChanges(facets);
  yield* integerChanges(facets);
  for (const end of ENDS) {
    const limits = { before: limitOf(facets.before, end), after: limitOf(facets.after, end) };
    yield* limitChanges(limits, end, integers);
  }
  for (const keyword of EXACT_KEYWORDS) {
    const { pairs, gone, fresh } = match(
      { before: exactly(facets.before, keyword), after: exactly(facets.after, keyword) },
      [({ value }) => value],
    );
    const at = [keyword];
    const isIn = (facet: Facet, value: unknown): boolean =>
      exactly(facet, keyword).some((each) => each.value === value);
    for (const { value, by } of gone.filter((each) => !isIn(facets.after, each.value))) {
      yield relaxed(`${keyword}: ${show(value)} is removed`, { before: by });
    }
    for (const { value, by } of fresh.filter((each) => !isIn(facets.before, each.value))) {
      yield tightened(`${keyword}: ${show(value)} is added`, { after: by, at });
    }
    for (const { before, after } of pairs.filter((p) => p.before.value !== p.after.value)) {
      const text = `${keyword} changes from ${show(before.value)} to ${show(after.value)}`;
      const origin = { before: before.by, after: after.by, at };
      if (keyword !== "pattern") yield broken(text, origin);
      else if (isLooser(String(before.value), String(after.value))) yield relaxed(text, origin);
      else yield broken(`${text}, which is not known to be looser`, origin);
    }
  }
}

/** Of a remote schema, only the address is known. */
function* remoteChanges({ before, after }: Sides<Facet>): Generator<Change> {
  const onlyIn = (facet: Facet, other: Facet): Schema | undefined =>
    facet.members.find(
      ({ remote }) => remote && !other.members.some((each) => each.remote === remote),
    );
  const [was, is] = [onlyIn(before, after), onlyIn(after, before)];
  if (!was && !is) return;
  const how =
    was && is
      ? `changes from ${show(was.remote ?? "")} to ${show(is.remote ?? "")}`
      : `${show((was ?? is)?.remote ?? "")} is ${was ? "removed" : "added"}`;
  const origin = { before: was, after: is, at: ["$ref"] };
  const isFreed = !is && allowsAnything(after.members);
  yield (isFreed ? relaxed : unjudged)(`The remote $ref ${how}`, origin);
}

function* integerChanges(facets: Sides<Facet>): Generator<Change> {
  const isNarrowed = isInteger(facets.after);
  if (isInteger(facets.before) === isNarrowed) return;
  const listed = choicesOf(isNarrowed ? facets.before : facets.after).listing?.values();
  if (listed && [...listed].every(({ value }) => Number.isInteger(value))) return;
  const [before, after] = [facets.before, facets.after].map((each) => stated(each, "type")[0]?.by);
  const kinds = isNarrowed ? "number to integer" : "integer to number";
  const change = broken(`The type changes from ${kinds}`, { before, after, at: ["type"] });
  yield { ...change, trend: isNarrowed ? "tighter" : "looser", isOfType: true };
}

export function* limitChanges(
  { before, after }: Sides<Limit | undefined>,
  end: End,
  integers: boolean,
): Generator<Change> {
  const difference = tightness(after, before, end, integers);
  if (difference === 0) return;
  const origin = { before: before?.by, after: after?.by, at: after && [after.keyword] };
  yield (difference > 0 ? tightened : relaxed)(limitText(before, after), origin);
}

function limitText(before: Limit | undefined, after: Limit | undefined): string {
  const [was, is] = [before, after].map((limit) => limit && `${limit.keyword}: ${limit.value}`);
  if (!before || !after) return was ? `${was} is removed` : `${is ?? ""} is added`;
  if (before.keyword !== after.keyword) return `${was ?? ""} becomes ${is ?? ""}`;
  const moved = after.value > before.value ? "raised" : "lowered";
  return `${after.keyword} is ${moved} from ${before.value} to ${after.value}`;
}

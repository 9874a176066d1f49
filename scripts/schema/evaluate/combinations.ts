import { quote, series } from "../../diagnostics/phrases.js";
import { entryAt } from "../../syntax/yaml/data.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { pointerTo } from "../read/pointer.js";
import { closure, inPlaceSubschemas, listedBy, type Schema } from "../read/schema.js";
import type { Mistake } from "./mistake.js";
import { fails, Outcome, type Application } from "./outcome.js";
import { mistakesOfUnion, type Branch } from "./unions.js";

/** `allOf`, `anyOf`, `oneOf`, `not` and `if`. A doubt counts only where it could turn the verdict. */
export function applyCombinations(application: Application): void {
  const { schema, outcome } = application;
  for (const each of schema.allOf) outcome.add(application.apply(each));
  if (schema.anyOf.length > 0) applyUnion(application, "anyOf");
  if (schema.oneOf.length > 0) applyUnion(application, "oneOf");
  if (schema.not) {
    const inner = application.apply(schema.not);
    if (inner.verdict === "valid")
      fails(application, { keyword: "not", by: schema, schema: schema.not });
    outcome.addDoubts([inner]);
  }
  if (schema.if) applyCondition(application, schema.if);
}

function applyUnion(application: Application, keyword: "anyOf" | "oneOf"): void {
  const { outcome, value, tracks } = application;
  const all: (Branch & { readonly own: Outcome })[] = [];
  for (const schema of application.schema[keyword]) {
    const own = application.apply(schema);
    all.push({ schema, own, mistakes: own.mistakes });
    if (keyword === "anyOf" && own.verdict === "valid" && !tracks && own.deprecations.length === 0)
      break;
  }
  const possible = all.filter(({ own }) => own.verdict !== "invalid");
  const sure = possible.filter(({ own }) => own.verdict === "valid");
  // Where no branch fits, the keys that any of them knows are not at fault a second time.
  for (const { own } of possible.length > 0 ? possible : all) outcome.noteEvaluated(own.evaluated);

  if (possible.length === 0) {
    outcome.add(Object.assign(new Outcome(), { mistakes: mistakesOfUnion(value, all) }));
  } else if (keyword === "oneOf" && sure.length > 1) {
    fails(application, { keyword: "oneOf", matching: sure.map(({ schema }) => schema) });
  } else {
    const isDecided = keyword === "anyOf" && sure.length > 0 && !tracks;
    if (!isDecided) outcome.addDoubts(possible.map(({ own }) => own));
    // A value is deprecated only if no other branch takes it.
    const [best] = sure.toSorted((a, b) => a.own.deprecations.length - b.own.deprecations.length);
    if (best) outcome.add(best.own);
  }
}

function applyCondition(application: Application, test: Schema): void {
  const { schema, outcome, tracks } = application;
  if (!schema.then && !schema.else && !tracks) return;
  const tested = application.apply(test);
  const outcomeOf = (inner?: Schema): Outcome => (inner ? application.apply(inner) : new Outcome());
  if (tested.verdict !== "invalid") outcome.noteEvaluated(tested.evaluated);

  if (tested.verdict === "unsure") {
    const both = [outcomeOf(schema.then), outcomeOf(schema.else)] as const;
    for (const each of both) outcome.noteEvaluated(each.evaluated);
    if (both.every(({ verdict }) => verdict === "invalid")) outcome.add(both[0]);
    else if (tracks || both.some(({ verdict }) => verdict !== "valid")) outcome.addDoubts([tested]);
    return;
  }
  const holds = tested.verdict === "valid";
  const taken = outcomeOf(holds ? schema.then : schema.else);
  if (taken.mistakes.length > 0)
    taken.mistakes = underCondition(application, test, holds, taken.mistakes);
  outcome.add(taken);
}

/** Notes on which keys the mistakes depend, and says why a key is needed. */
function underCondition(
  { value }: Application,
  test: Schema,
  holds: boolean,
  mistakes: readonly Mistake[],
): Mistake[] {
  const parts = closure([test], inPlaceSubschemas);
  const keys = [
    ...new Set(
      parts.flatMap((part) => [...part.properties.keys(), ...(part.checks.required ?? [])]),
    ),
  ];
  const dependsOn = keys.map((key) => pointerTo(value.pointer, key));
  const reasons = keys.map((key) => {
    const data = entryAt(value.data, key)?.value;
    if (!data) return `it has no ${quote(key)}`;
    const isListed = parts.some((part) => listedBy(part.properties.get(key)?.checks ?? {}));
    // A value that came from a variable is in no message.
    if (!isListed || data.kind !== "scalar" || "written" in data)
      return holds ? `it has ${quote(key)}` : "";
    return `${quote(key)} is ${typeof data.value === "string" ? inlineYaml(data.value) : data.text}`;
  });
  const because = keys.length <= 2 && reasons.every(Boolean) ? series(reasons, "and") : "";
  return mistakes.map((mistake) => {
    // Only the nearest condition is named, which also keeps a chain of them from doubling its mistakes.
    if (mistake.dependsOn) return mistake;
    const isOwn = mistake.kind === "missing" && mistake.pointer === value.pointer && because !== "";
    return { ...mistake, dependsOn, ...(isOwn && !mistake.because && { because }) };
  });
}

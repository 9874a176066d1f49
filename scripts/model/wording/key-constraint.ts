import { grouped } from "../../syntax/text/grouped.js";
import { codes, joined, type Fact, type Phrase } from "./phrase.js";

/** A constraint in words. Without a key, it is about the whole mapping. */
export type KeyConstraint = readonly [key: string | undefined, label: string, phrase: Phrase];

export const REQUIRED = "Required";

export const REQUIRED_BY_PARENT: Fact = {
  label: REQUIRED,
  phrase: ["under a condition of the mapping above"],
  runsOn: true,
};

export function isAboutRequired({ label }: Fact): boolean {
  return label === REQUIRED;
}

/** A condition within another, which may be empty. */
export function nested(outer: Phrase, inner: Phrase): Phrase {
  return outer.length > 0 ? [...outer, ", and ", ...inner] : inner;
}

/** For each key, that it does not go with the others. */
export function notTogether(
  keys: readonly string[],
  separator: string,
  when: Phrase,
): KeyConstraint[] {
  return keys.map((key) => {
    const others = keys.filter((each) => each !== key);
    if (others.length === 0) return [key, "Not allowed", when];
    return [key, "Not with", joined([codes(others, separator), when], " ", false)];
  });
}

/** Merges those that share a label: "Required when a is set, or when b is set". */
export function factsOf(constraints: readonly KeyConstraint[]): Fact[] {
  const byLabel = grouped(constraints.map(([, label, phrase]) => [label, phrase] as const));
  return [...byLabel].flatMap(([label, phrases]) => {
    const areAlternatives = !label.startsWith("Requires") && !label.startsWith("Must");
    const each = areAlternatives
      ? [joined(phrases, label === "Not with" ? " or " : ", or ")]
      : phrases;
    return each.map((phrase) => ({
      label: label.replace(/:$/, ""),
      phrase,
      runsOn: !label.endsWith(":"),
    }));
  });
}

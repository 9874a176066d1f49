import { allConstraints, keyFacts } from "../../model/key-facts.js";
import type { Model } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import { factText } from "../../model/wording/phrase.js";
import { MARK } from "../../syntax/text/mark.js";
import { joinLines, linesOf, summaryOf } from "../../syntax/text/prose.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import type { CommentOptions } from "./options.js";
import { wrap } from "./wrap.js";

/** What a key's comment says. Lines are whole comments, from the `#` on. */
export interface CommentText {
  readonly prose: readonly string[];
  readonly facts: readonly string[];
  /** The description's lines as plain comments at any level of detail: how an old one is known. */
  readonly known: ReadonlySet<string>;
  readonly summary: string;
}

export function commentTextOf(
  text: string,
  facts: readonly string[],
  column: number,
  options: CommentOptions,
): CommentText {
  const prefix = options.style === "marked" ? MARK : "#";
  const comment = (line: string, start = prefix): string => (line ? `${start} ${line}` : start);
  const fit = (lines: readonly string[]): readonly string[] =>
    options.wrap > 0 ? wrap(lines, options.wrap - column - prefix.length - 1) : lines;

  const whole = linesOf(text);
  const prose = fit(options.detail === "summary" ? linesOf(summaryOf(text)) : whole);
  const fitted = fit(facts.flatMap(linesOf));
  // A comment that is up to date needs neither of these.
  let summary: string | undefined;
  let known: Set<string> | undefined;
  return {
    prose: prose.map((line) => comment(line)),
    facts: fitted.map((line) => comment(line)),
    get summary() {
      return (summary ??= summaryOf(text));
    },
    get known() {
      return (known ??= new Set(
        [...whole, ...prose, ...fitted, this.summary].map((line) => comment(line, "#")),
      ));
    },
  };
}

/** The lines that `--detail full` adds. */
export function factLines(model: Model, place: Place, key: string): string[] {
  const facts = keyFacts(model, place, key);
  if (!facts) return [];
  const allowed = facts.values;
  const values = allowed.map(({ value }) => inlineYaml(value));
  const texts = allowed.flatMap(({ value, description }) =>
    description ? [`* ${inlineYaml(value)}: ${summaryOf(description)}`] : [],
  );
  const components = [...facts.components, ...(facts.extensible ? ["or a third party's"] : [])];
  const isChoice = facts.components.length > 0;
  return [
    facts.type !== "any" && `Type: ${facts.type}`,
    facts.default !== undefined && `Default: ${facts.default}`,
    ...allConstraints(facts)
      .map(factText)
      .filter((line) => !isChoice || !line.startsWith("Keys:")),
    values.length > 0 && `Values: ${values.join(", ")}`,
    ...texts,
    isChoice && `Components: ${components.join(", ")}`,
    ...facts.notes,
    ...facts.conditions.map((each) => `${factText(each)}.`),
    facts.required && "Required.",
    facts.experimental && "Experimental.",
    facts.deprecated &&
      (facts.deprecation ? `Deprecated: ${joinLines([facts.deprecation])}` : "Deprecated."),
  ].filter((line) => line !== false);
}

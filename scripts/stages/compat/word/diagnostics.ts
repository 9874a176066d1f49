import type { Code, Diagnostic } from "../../../diagnostics/diagnostic.js";
import { byCodePoint } from "../../../diagnostics/order.js";
import { locateInSchema } from "../../../schema/read/document.js";
import type { Judged } from "../judge/judge.js";
import type { Context, Term } from "../pair/difference.js";
import { contextOf } from "../pair/walk.js";
import { POLICY, type Row, type Verdict } from "../policy.js";
import { termText } from "./terms.js";

const CODES = {
  breaking: "breaking-change",
  unjudged: "unjudged-change",
  added: "addition",
  relaxed: "relaxation",
  deprecated: "deprecation",
  review: "behavior-change",
} as const satisfies Record<Verdict, Code>;

const CONTEXTS: Record<Context[0], string> = {
  branch: "In the branch ($1):",
  then: "Under $1:",
  else: 'Under the "else" of $1:',
  item: "In item $1:",
  patternProperties: "For keys that match $1:",
  propertyNames: "In propertyNames:",
};

const DOUBT = "; confdoc cannot judge whether every valid file stays valid";

function filled(terms: readonly Term[], sentence: string, alike = sentence): string {
  const texts = terms.map(termText);
  const chosen = texts[0] === texts[1] ? alike : sentence;
  return chosen.replace(/\$(\d)/g, (_, number: string) => texts[Number(number) - 1] ?? "");
}

/** One diagnostic for each change, however often it was met, in the order of their subjects. */
export function diagnosticsOf(all: readonly Judged[], isWaived: boolean): Diagnostic[] {
  const told = new Map<unknown, Judged & { text: string }>();
  const toldChoices = new Set<string>();
  const deprecated = new Set(
    all.flatMap((each) => (each.difference.kind === "definition-deprecated" ? each.subject : [])),
  );
  for (const each of all) {
    const { difference, verdict, subject, visit, exempt } = each;
    const [, , sentence, alike]: Row = POLICY[difference.kind];
    const text = filled(difference.terms, sentence, alike) + (verdict === "unjudged" ? DOUBT : "");
    const change = [text, difference.before?.id, difference.after?.id].join("\0");
    if (visit?.turn === "choices" && toldChoices.has(change)) continue;
    if (difference.kind === "deprecated" && deprecated.has(subject)) continue;
    if (difference.isOfChoice) toldChoices.add(change);
    // Met again, a change is kept as it was first told, unless it now proves to be a stable one.
    const identity = visit ? `${subject}\0${change}` : each;
    const known = told.get(identity);
    if (!known || (known.exempt && !exempt)) told.set(identity, { ...each, text });
  }
  return [...told.values()]
    .sort((a, b) => byCodePoint(a.subject, b.subject))
    .map((each) => diagnosticOf(each, isWaived));
}

function diagnosticOf(judged: Judged & { text: string }, isWaived: boolean): Diagnostic {
  const { difference, verdict, exempt, subject, path, spot, visit, text } = judged;
  const breaks = verdict === "breaking" || verdict === "unjudged";
  const context = visit && contextOf(difference, visit);
  const retyped = visit?.retyped;
  const message = [
    `${subject} (${path === undefined ? "not used" : `at ${path}`}):`,
    context && filled([context[1]], CONTEXTS[context[0]]),
    `${text}.`,
    retyped &&
      !text.split(/[\s(),]+/).includes(retyped.after) &&
      `The type is now ${retyped.after}, in place of ${retyped.before}.`,
    exempt && breaks && "In a stable type, that would be breaking.",
  ];
  const isNoted = !exempt && (breaks || verdict === "review");
  return {
    code: exempt ? "experimental-change" : CODES[verdict],
    severity: !isNoted ? "info" : breaks && !isWaived ? "error" : "warning",
    message: message.filter(Boolean).join(" "),
    ...(exempt && { breaking: breaks }),
    ...(spot && locateInSchema(spot)),
    ...(path !== undefined && { path }),
  };
}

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

const UNJUDGED_SUFFIX = "; confdoc cannot judge whether every valid file stays valid";

function fillTemplate(terms: readonly Term[], sentence: string, alike = sentence): string {
  const texts = terms.map(termText);
  const chosen = texts[0] === texts[1] ? alike : sentence;
  return chosen.replace(/\$(\d)/g, (_, number: string) => texts[Number(number) - 1] ?? "");
}

/** One diagnostic for each change, however many paths reach it, sorted by subject. */
export function diagnosticsOf(all: readonly Judged[], isWaived: boolean): Diagnostic[] {
  const reported = new Map<unknown, Judged & { text: string }>();
  const reportedAlternatives = new Set<string>();
  const deprecated = new Set(
    all.flatMap((each) => (each.difference.kind === "definition-deprecated" ? each.subject : [])),
  );
  for (const each of all) {
    const { difference, verdict, subject, visit, exempt } = each;
    const [, , sentence, alike]: Row = POLICY[difference.kind];
    const text =
      fillTemplate(difference.terms, sentence, alike) +
      (verdict === "unjudged" ? UNJUDGED_SUFFIX : "");
    const change = [text, difference.before?.id, difference.after?.id].join("\0");
    if (visit?.turn === "alternatives" && reportedAlternatives.has(change)) continue;
    if (difference.kind === "deprecated" && deprecated.has(subject)) continue;
    if (difference.isAboutAlternative) reportedAlternatives.add(change);
    // Keep the first report of a change, unless that was exempt and this one is not.
    const identity = visit ? `${subject}\0${change}` : each;
    const known = reported.get(identity);
    if (!known || (known.exempt && !exempt)) reported.set(identity, { ...each, text });
  }
  return [...reported.values()]
    .sort((a, b) => byCodePoint(a.subject, b.subject))
    .map((each) => diagnosticOf(each, isWaived));
}

function diagnosticOf(judged: Judged & { text: string }, isWaived: boolean): Diagnostic {
  const { difference, verdict, exempt, subject, path, location, visit, text } = judged;
  const breaks = verdict === "breaking" || verdict === "unjudged";
  const context = visit && contextOf(difference, visit);
  const retyped = visit?.repointed;
  const message = [
    `${subject} (${path === undefined ? "not used" : `at ${path}`}):`,
    context && fillTemplate([context[1]], CONTEXTS[context[0]]),
    `${text}.`,
    retyped &&
      !text.split(/[\s(),]+/).includes(retyped.after) &&
      `The type is now ${retyped.after}, in place of ${retyped.before}.`,
    exempt && breaks && "In a stable type, that would be breaking.",
  ];
  const needsAttention = !exempt && (breaks || verdict === "review");
  return {
    code: exempt ? "experimental-change" : CODES[verdict],
    severity: !needsAttention ? "info" : breaks && !isWaived ? "error" : "warning",
    message: message.filter(Boolean).join(" "),
    ...(exempt && { breaking: breaks }),
    ...(location && "pointer" in location ? locateInSchema(location) : location),
    ...(path !== undefined && { path }),
  };
}

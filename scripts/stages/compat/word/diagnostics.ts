import type { Code, Diagnostic } from "../../../diagnostics/diagnostic.js";
import { byCodePoint } from "../../../diagnostics/order.js";
import { locateInSchema } from "../../../schema/read/document.js";
import { cached } from "../../../syntax/text/cached.js";
import type { Judged } from "../judge/judge.js";
import type { Context, Difference, Term } from "../pair/difference.js";
import { contextOf } from "../pair/walk.js";
import { isBreak, POLICY, type Row } from "../policy.js";
import { termText } from "./terms.js";

const CODES = {
  breaking: "breaking-change",
  unjudged: "unjudged-change",
  added: "addition",
  relaxed: "relaxation",
  compatible: "compatible-change",
  deprecated: "deprecation",
  review: "behavior-change",
} as const satisfies Record<Judged["verdict"], Code>;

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

const textOf = cached(({ kind, terms, sentence: own }: Difference): string => {
  const [, , , sentence, alike]: Row = POLICY[kind];
  return own ?? fillTemplate(terms, sentence, alike);
});

/** Each change once, however many paths reach it, sorted by subject. */
export function distinctChanges(all: readonly Judged[]): Judged[] {
  const reported = new Map<unknown, Judged>();
  const reportedAlternatives = new Set<string>();
  const deprecated = new Set(
    all.flatMap((each) => (each.difference.kind === "definition-deprecated" ? each.subject : [])),
  );
  for (const each of all) {
    const { difference, subject, visit } = each;
    const change = [textOf(difference), difference.before?.id, difference.after?.id].join("\0");
    if (visit?.turn === "alternatives" && reportedAlternatives.has(change)) continue;
    if (difference.kind === "deprecated" && deprecated.has(subject)) continue;
    if (difference.isAboutAlternative) reportedAlternatives.add(change);
    // Keep the first report of a change, unless that fails nothing and this one does.
    const identity = visit ? `${subject}\0${change}` : each;
    const known = reported.get(identity);
    if (!known || weightOf(each) > weightOf(known)) reported.set(identity, each);
  }
  return [...reported.values()].sort((a, b) => byCodePoint(a.subject, b.subject));
}

function weightOf({ exempt, verdict }: Judged): number {
  return (exempt ? 0 : 2) + Number(isBreak(verdict));
}

export function diagnosticOf(judged: Judged, isWaived: boolean): Diagnostic {
  const { difference, verdict, exempt, part, subject, path, location, visit, reason, example } =
    judged;
  const text =
    textOf(difference) + (verdict === "unjudged" && example === undefined ? UNJUDGED_SUFFIX : "");
  const breaks = isBreak(verdict);
  const context = visit && contextOf(difference, visit);
  const retyped = visit?.repointed;
  const message = [
    `${part ?? subject}${path !== undefined ? ` (at ${path})` : part ? "" : " (not used)"}:`,
    context && fillTemplate([context[1]], CONTEXTS[context[0]]),
    `${text}.`,
    retyped &&
      !text.split(/[\s(),]+/).includes(retyped.after) &&
      `The type is now ${retyped.after}, in place of ${retyped.before}.`,
    exempt && breaks && "In a stable type, that would be breaking.",
    reason !== undefined && `Accepted: ${reason}`,
  ];
  const needsAttention = !exempt && reason === undefined && (breaks || verdict === "review");
  return {
    code: exempt ? "experimental-change" : reason === undefined ? CODES[verdict] : "accepted-break",
    severity: !needsAttention ? "info" : breaks && !isWaived ? "error" : "warning",
    message: message.filter(Boolean).join(" "),
    ...(exempt && { breaking: breaks }),
    ...(location && "pointer" in location ? locateInSchema(location) : location),
    ...(path !== undefined && { path }),
    ...(example !== undefined && { example }),
  };
}

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Deprecation, Doubt } from "../../schema/evaluate/outcome.js";
import { locationText } from "../../diagnostics/phrases.js";
import { listedBy } from "../../schema/read/schema.js";
import { grouped } from "../../syntax/text/grouped.js";
import { joinLines } from "../../syntax/text/prose.js";
import type { Finding } from "../../diagnostics/finding.js";
import { subjectAt, valueOffset, type Subject } from "./subject.js";

/** What could not be judged. A value that is itself unknown has had its own finding. */
export function doubtFindings(top: Subject, doubts: readonly Doubt[]): Finding[] {
  return doubts.flatMap(({ pointer, reason, fault }): Finding[] => {
    if (reason === undefined && !fault) return [];
    const subject = subjectAt(top, pointer);
    const where = { offset: valueOffset(subject), path: subject.path };
    if (fault) {
      const message = `${subject.name} cannot be checked. ${causeOf(fault)}`;
      return [{ code: fault.code, severity: "error", message, ...where }];
    }
    const message = `${subject.name} was not checked: ${reason ?? ""}.`;
    return [{ code: "unchecked", severity: "warning", message, ...where }];
  });
}

function causeOf({ message, file, line }: Diagnostic): string {
  return message.replace(/^At #\S*:/, () => `At ${locationText({ file, line })},`);
}

export function deprecationFindings(top: Subject, deprecations: readonly Deprecation[]): Finding[] {
  const byPointer = grouped(deprecations.map(({ pointer, schema }) => [pointer, schema] as const));
  return [...byPointer].map(([pointer, schemas]) => {
    const subject = subjectAt(top, pointer);
    const own = subject.shape.declarations;
    // A branch that lists values deprecates those, and not the key.
    const isOfValue = schemas.every((each) => listedBy(each.checks) && !own.includes(each));
    const reason =
      schemas.find((each) => each.deprecation)?.deprecation ??
      schemas
        .map(({ description }) => /[^.\n]*\bdeprecated\b.*/is.exec(description ?? "")?.[0])
        .find(Boolean);
    const what = isOfValue ? `This value of ${subject.name}` : subject.name;
    const message = `${what} is deprecated.${reason ? ` ${joinLines([reason])}` : ""}`;
    const offset = isOfValue ? valueOffset(subject) : subject.offset;
    return { code: "deprecated-key", severity: "warning", message, offset, path: subject.path };
  });
}

import { didYouMean } from "../../diagnostics/near-misses.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { extend, isWithinPath } from "../../syntax/text/path.js";
import type { Source } from "../../syntax/text/source.js";
import { duplicateMessage } from "../../syntax/yaml/audit.js";
import type { Data } from "../../syntax/yaml/data.js";
import type { Finding } from "../../diagnostics/finding.js";
import { intendedKey } from "./key-messages.js";
import { tagFinding } from "./tag-findings.js";
import { children, type Subject } from "./subject.js";

/**
 * What a schema cannot find: that a key is there twice, or is allowed but looks misspelt, and what
 * a value's tag means. `errors` are what the schema has found.
 */
export function keyFindings(
  source: Source,
  top: Subject,
  extensionsListed: boolean,
  errors: readonly Finding[],
): Finding[] {
  const isFaulty = ({ path }: Subject): boolean =>
    errors.some((error) => isWithinPath(path, error.path));
  const findings: Finding[] = [];
  const seen = new Map<Data, Set<unknown>>();

  function visit(subject: Subject): void {
    const { data, shape } = subject;
    const ofTag = tagFinding(subject);
    if (ofTag) findings.push(ofTag);
    if (data.unknown) return;
    // An anchor's data is looked at once for each shape, however many aliases it has.
    if (data.kind === "scalar" || seen.get(data)?.has(shape)) return;
    seen.set(data, (seen.get(data) ?? new Set()).add(shape));
    for (const key of data.kind === "mapping" ? data.duplicates : []) {
      const where = { offset: key.offset, path: extend(subject.path, key.name) };
      const message = duplicateMessage(source, key);
      findings.push({ code: "duplicate-key", severity: "error", message, ...where });
    }
    const point = shape.extensionPoint?.name;
    for (const below of children(subject)) {
      const { key, offset, path } = below;
      if (key !== undefined && !shape.properties.has(key)) {
        const finding = point
          ? component(subject, key, point)
          : misspelling(subject, below, key, isFaulty);
        if (finding) findings.push({ ...finding, offset, path });
      }
      visit(below);
    }
  }

  function component(mapping: Subject, key: string, point: string): KeyFinding | undefined {
    const known = [...mapping.shape.properties.keys()];
    const longer = known.filter((name) => name.startsWith(`${key}_`)).map(quote);
    const hint = didYouMean(key, known) || (longer[0] && ` Did you mean ${series(longer, "or")}?`);
    const code = "unknown-component";
    if (extensionsListed) {
      const message = `${quote(key)} is not a built-in ${point}, nor listed under "extensions" in confdoc.yaml.`;
      return { code, severity: "error", message: message + (hint ?? "") };
    }
    const message = `${quote(key)} is not a built-in ${point}, so it is taken for a third party's.`;
    return hint ? { code, severity: "warning", message: message + hint } : undefined;
  }

  visit(top);
  return findings;
}

type KeyFinding = Pick<Finding, "code" | "severity" | "message" | "beside">;

/** Where other keys have a schema, one whose value fits that is taken for the user's own. */
function misspelling(
  mapping: Subject,
  below: Subject,
  key: string,
  isFaulty: (subject: Subject) => boolean,
): KeyFinding | undefined {
  const intended = intendedKey(mapping, key);
  if (intended === undefined || !(below.shape.isBlank || isFaulty(below))) return undefined;
  const message = below.shape.isBlank
    ? `The schema allows ${quote(key)} here but does not know it.`
    : `${quote(key)} is taken for a name of your own, and its value is not valid as that.`;
  return {
    code: "unknown-key",
    severity: "warning",
    message: `${message} Did you mean ${quote(intended)}?`,
    ...(!below.shape.isBlank && { beside: true }),
  };
}

import type { Finding } from "../../diagnostics/finding.js";
import { didYouMean } from "../../diagnostics/near-misses.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { extend, isWithinPath } from "../../syntax/text/path.js";
import type { Source } from "../../syntax/text/source.js";
import { duplicateMessage } from "../../syntax/yaml/audit.js";
import { intendedKey } from "./key-messages.js";
import { children, type Subject } from "./subject.js";
import { tagFinding } from "./tag-findings.js";

export interface ComponentOptions {
  /** The project lists its third-party components, so any other is an error. */
  readonly extensionsListed: boolean;
  /** The file is the format's own example, so a third party's component only shows where one goes. */
  readonly isExample?: boolean;
}

/**
 * What a schema cannot find at one value: that its key is allowed but looks misspelt, what its tag
 * means, and that a key is in it twice. `errors` are what the schema has found.
 */
export function keyFindings(
  source: Source,
  subject: Subject,
  options: ComponentOptions,
  errors: readonly Finding[],
): Finding[] {
  const { data, key, parent, offset } = subject;
  const findings: Finding[] = [];
  if (parent && key !== undefined && !parent.shape.properties.has(key)) {
    const point = parent.shape.extensionPoint?.name;
    const finding = point
      ? component(parent, subject, key, point, options)
      : misspelling(parent, subject, key, errors);
    if (finding) findings.push({ ...finding, offset, path: subject.path });
  }
  const ofTag = tagFinding(subject);
  if (ofTag) findings.push(ofTag);
  for (const each of data.kind === "mapping" && !data.unknown ? data.duplicates : []) {
    const where = { offset: each.offset, path: extend(subject.path, each.name) };
    findings.push({
      code: "duplicate-key",
      severity: "error",
      message: duplicateMessage(source, each),
      ...where,
    });
  }
  return findings;
}

function component(
  mapping: Subject,
  subject: Subject,
  key: string,
  point: string,
  { extensionsListed, isExample }: ComponentOptions,
): KeyFinding | undefined {
  const known = [...mapping.shape.properties.keys()];
  const longer = known.filter((name) => name.startsWith(`${key}_`)).map(quote);
  const hint = didYouMean(key, known) || (longer[0] && ` Did you mean ${series(longer, "or")}?`);
  const code = "unknown-component";
  if (extensionsListed) {
    const message = `${quote(key)} is not a built-in ${point}, nor listed under "extensions" in confdoc.yaml.`;
    return { code, severity: "error", message: message + (hint ?? "") };
  }
  const message = `${quote(key)} is not a built-in ${point}, so it is treated as a third party's.`;
  if (hint) return { code, severity: "warning", message: message + hint };
  if (isExample) return undefined;
  // The schema may describe the components that it does not name.
  const keys = subject.data.kind === "mapping" ? children(subject) : [];
  if (keys.length === 0 || keys.some(({ shape }) => !shape.isBlank)) return undefined;
  const rest = `Its keys are not checked unless you give its schema under "extensions" in confdoc.yaml.`;
  return { code: "unchecked", severity: "info", message: `${message} ${rest}` };
}

type KeyFinding = Pick<Finding, "code" | "severity" | "message" | "beside">;

/** Where other keys have a schema, one whose value fits that is taken for the user's own. */
function misspelling(
  mapping: Subject,
  below: Subject,
  key: string,
  errors: readonly Finding[],
): KeyFinding | undefined {
  const intended = intendedKey(mapping, key);
  const isFaulty = (): boolean => errors.some(({ path }) => isWithinPath(below.path, path));
  if (intended === undefined || !(below.shape.isBlank || isFaulty())) return undefined;
  const message = below.shape.isBlank
    ? `The schema allows ${quote(key)} here but does not know it.`
    : `${quote(key)} is treated as a name that you chose, and its value is not valid for one.`;
  return {
    code: "unknown-key",
    severity: "warning",
    message: `${message} Did you mean ${quote(intended)}?`,
    ...(!below.shape.isBlank && { beside: true }),
  };
}

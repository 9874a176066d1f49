import { isCelError, type CelValue } from "@bufbuild/cel";
import type { Finding } from "../../../../diagnostics/finding.js";
import { quote } from "../../../../diagnostics/phrases.js";
import { extend } from "../../../../syntax/text/path.js";
import { joinLines } from "../../../../syntax/text/prose.js";
import { entryAt, type Json, type JsonObject } from "../../../../syntax/yaml/data.js";
import { unescaped } from "../names.js";
import { textOf, type CelRule } from "../rule.js";
import { below, type Target } from "../../target.js";
import { Budget, CannotRun } from "./budget.js";
import { evaluate } from "./program.js";
import { valueOf } from "./values.js";

/** A value that has rules. */
export interface Reached {
  readonly target: Target;
  readonly schema: JsonObject;
  readonly rules: readonly CelRule[];
}

const MAX_MESSAGE_LENGTH = 5 * 1024;

/** A rule that cannot be run is reported once for each reason, however many values it has. */
export function runRules(all: readonly Reached[]): Finding[] {
  const budget = new Budget();
  const doubts = new Set<string>();
  return all.flatMap(({ target, schema, rules }) => {
    const self = valueOf(target.data, schema);
    return rules.flatMap((rule): Finding | [] => {
      try {
        if (self === undefined) throw new CannotRun("its value is not known");
        return failureOf(rule, target, self, budget) ?? [];
      } catch (error) {
        if (!(error instanceof CannotRun)) throw error;
        const doubt = `was not checked against the rule ${textOf(rule)}: ${error.message}.`;
        if (doubts.size === doubts.add(target.path + doubt).size) return [];
        return { code: "unchecked", severity: "warning", ...about(target, doubt) };
      }
    });
  });
}

function failureOf(
  rule: CelRule,
  target: Target,
  self: CelValue,
  budget: Budget,
): Finding | undefined {
  const result = evaluate(rule.rule, self, budget);
  if (result === true) return undefined;
  const error = { code: "invalid-value", severity: "error" } as const;
  if (isCelError(result)) {
    const cause = result.message
      .replace(
        /^field not found: (.*)/s,
        (_, name: string) => `${quote(unescaped(name))} is missing`,
      )
      .replace(/^index (\S+) out of bounds \[0, -1\)/, "a list has no index $1");
    return {
      ...error,
      ...about(target, wording(rule, lineOf(rule.message), `, because ${cause}`)),
    };
  }
  if (result !== false) throw new CannotRun("it gives neither true nor false");
  const message = computedMessage(rule, self, budget) ?? lineOf(rule.message);
  return { ...error, ...about(movedBy(rule.fieldPath, target), wording(rule, message)) };
}

function wording(rule: CelRule, message: string | undefined, cause = ""): string {
  return message ? `fails a rule${cause}: ${message}` : `fails the rule ${textOf(rule)}${cause}.`;
}

function about({ name, offset, path }: Target, gist: string): Omit<Finding, "code" | "severity"> {
  return { message: `${name} ${gist}`, gist, offset, path };
}

const lineOf = (text: Json | undefined): string | undefined =>
  typeof text === "string" ? joinLines([text]) : undefined;

/** A cluster falls back on `message` unless `messageExpression` gives one line of text. */
function computedMessage(rule: CelRule, self: CelValue, budget: Budget): string | undefined {
  if (typeof rule.messageExpression !== "string") return undefined;
  try {
    const result = evaluate(rule.messageExpression, self, budget);
    const text = typeof result === "string" ? result.trim() : "";
    return /^[^\n]+$/.test(text) && text.length <= MAX_MESSAGE_LENGTH ? text : undefined;
  } catch (error) {
    if (error instanceof CannotRun) return undefined;
    throw error;
  }
}

/** Follows a path such as `.tls['a.b']`. A key that is missing is reported at its parent's line. */
function movedBy(fieldPath: Json | undefined, start: Target): Target {
  const steps = typeof fieldPath === "string" ? fieldPath : "";
  let [target, isThere] = [start, true];
  for (const [, plain, quoted = ""] of steps.matchAll(/\.([^.[\]]+)|\['((?:\\.|[^\\'])*)'\]/g)) {
    const key = plain ?? quoted.replace(/\\(.)/g, "$1");
    const entry = isThere ? entryAt(target.data, key) : undefined;
    isThere = entry !== undefined;
    target = entry
      ? below(target, key, entry)
      : { ...target, name: quote(key), path: extend(target.path, key) };
  }
  return target;
}

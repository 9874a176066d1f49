import type { Finding } from "../../diagnostics/finding.js";
import type { Environment } from "../../model/standard-variables.js";
import { piecesOf } from "../../syntax/text/references.js";
import { replaceValues, withText, type Data, type ScalarData } from "../../syntax/yaml/data.js";

/** A scalar that had references. */
interface Substituted extends ScalarData {
  readonly written: string;
  /** Holds a variable's value, which no message may show. */
  readonly secret: boolean;
}

export function substitutionOf(data: Data): Substituted | undefined {
  return "written" in data ? (data as Substituted) : undefined;
}

/** Replaces the references in scalar values. It works on parsed data, so it cannot add structure. */
export function substitute(top: Data, env: Environment, report: (finding: Finding) => void): Data {
  function resolve(scalar: ScalarData, path: string): Substituted {
    const { offset } = scalar;
    let text = "";
    let secret = false;
    let unknown = false;
    for (const piece of piecesOf(scalar.text)) {
      if (typeof piece === "string") {
        text += piece;
      } else if (piece.kind === "env") {
        const value = Object.hasOwn(env, piece.name) ? env[piece.name] : undefined;
        secret ||= !!value;
        text += value || (piece.fallback ?? "");
      } else if (piece.kind === "text") {
        // What follows an open brace may be a part of a password.
        const message = `A "\${" here is treated as text, since ${piece.problem}. If that is meant, write $$ in place of $.`;
        report({ code: "invalid-substitution", severity: "warning", message, offset, path });
        text += piece.written;
      } else if (piece.kind === "malformed") {
        const message = `${piece.written} is not a valid reference: ${piece.problem}. For the text itself, write $$ in place of $.`;
        report({ code: "invalid-substitution", severity: "error", message, offset, path });
        unknown = true;
        text += piece.written;
      } else {
        const message = `${piece.written} reads a system property, which only the Java SDK does.`;
        report({ code: "unportable-substitution", severity: "warning", message, offset, path });
        unknown ||= piece.fallback === undefined;
        text += piece.fallback ?? piece.written;
      }
    }
    return { ...withText(scalar, text), written: scalar.text, secret, unknown };
  }

  return replaceValues(top, (data, pathOf) =>
    data.kind === "scalar" && /\$[${]/.test(data.text) ? resolve(data, pathOf()) : undefined,
  );
}

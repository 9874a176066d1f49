import { quote } from "../../diagnostics/phrases.js";

/** A `${...}` in a scalar, as OpenTelemetry's configuration data model defines it. */
type Reference =
  | {
      readonly kind: "env" | "sys";
      readonly written: string;
      readonly name: string;
      readonly fallback: string | undefined;
    }
  | { readonly kind: "malformed"; readonly written: string; readonly problem: string }
  /** Not a reference, but probably a mistyped one. */
  | { readonly kind: "text"; readonly written: string; readonly problem: string };

/** A scalar's literal text and references. `$$` is read first, so it also breaks up a reference. */
export function piecesOf(text: string): (string | Reference)[] {
  const lastBrace = text.lastIndexOf("}");
  const pieces: (string | Reference)[] = [];
  let done = 0;
  for (const found of text.matchAll(/\$\$|\$\{(?:[^$}]|\$(?!\$))*\}?/g)) {
    const [written] = found;
    pieces.push(text.slice(done, found.index));
    done = found.index + written.length;
    if (written === "$$") pieces.push("$");
    else if (written === "${}")
      pieces.push({ kind: "text", written, problem: "it names no variable" });
    else if (written.endsWith("}")) pieces.push(referenceOf(written));
    else if (done < lastBrace) pieces.push(written);
    else pieces.push({ kind: "text", written, problem: "it has no closing brace" });
  }
  return [...pieces, text.slice(done)];
}

function referenceOf(written: string): Reference {
  const malformed = (problem: string): Reference => ({ kind: "malformed", written, problem });
  const [, prefix = "env", name = "", rest = ""] =
    /^\$\{(?:([a-z]\w*):(?![-?+=]))?([^:]*)(.*)\}$/is.exec(written) ?? [];
  if (prefix !== "env" && prefix !== "sys") {
    return malformed(`${quote(`${prefix}:`)} is not a prefix, and a default comes after ":-"`);
  }
  if (!(prefix === "env" ? /^[a-z_]\w*$/i : /^\S+$/).test(name)) {
    return malformed("a variable's name is letters, digits and _, and does not start with a digit");
  }
  if (rest !== "" && !/^:-[^\n]*$/.test(rest)) {
    return malformed('only ":-" and a default may follow the name');
  }
  return { kind: prefix, written, name, fallback: rest ? rest.slice(2) : undefined };
}

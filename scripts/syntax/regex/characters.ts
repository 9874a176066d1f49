const POSIX: Partial<Record<string, string>> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\\x00-\\x7f",
  blank: "\\t ",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`\\{-~",
  space: "\\t-\\r ",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};

export const ESCAPE =
  /\\(?:[pPxu]\{[^}]*\}|[pP][A-Z]|u[dD][89abAB]\w\w\\u[dD]\w{3}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|c[A-Za-z]|0[0-7]{0,2}|[^])/u;

const MEMBER = new RegExp(`\\[:\\^?[a-z]+:\\]|${ESCAPE.source}|[^]`, "gu");
const SET_OF_CHARACTERS = /^(\[:|\\[dDsSwWpP])/;

/** Translates a literal, an escape or a class into JavaScript's syntax under the `u` flag. */
export function characterSource(written: string): string {
  if (written === ".") return written;
  if (written.length === 1 || !written.startsWith("[")) return `[${member(written)}]`;

  const [, negation = "", body = ""] = /^\[(\^?)(.*)\]$/su.exec(written) ?? [];
  if (/(&&|--|~~)\[(?!:)/.test(body)) throw new SyntaxError("it has an operation on classes");
  const members = body.match(MEMBER) ?? [];
  let source = "";
  const complements: string[] = [];
  for (let index = 0; index < members.length; index++) {
    const [first = "", dash, last] = members.slice(index, index + 3);
    // In `[\w-.]`, the dash is a literal.
    const isRange = dash === "-" && last && ![first, last].some((m) => SET_OF_CHARACTERS.test(m));
    if (first.startsWith("[:^")) complements.push(`[^${member(first.replace("^", ""))}]`);
    else source += isRange ? `${member(first)}-${member(last)}` : member(first);
    if (isRange) index += 2;
  }
  if (complements.length === 0) return `[${negation}${source}]`;
  const any = [`[${source}]`, ...complements].join("|");
  return negation ? `(?!${any})[^]` : any;
}

/** Translates one member of a class. */
function member(written: string): string {
  const code = (point: number): string => `\\u{${point.toString(16)}}`;
  if (written.startsWith("[:")) return POSIX[written.slice(2, -2)] ?? unknown(written);
  if (!/^\\./su.test(written)) return code(written.codePointAt(0) ?? 0);

  const [kind = "", rest] = [written[1], written.slice(2).replace(/[{}]/g, "")];
  if (/[pP]/.test(kind) && rest) return property(kind === "P", rest);
  if (/[xU]/.test(kind) && rest) return code(parseInt(rest, 16));
  if (kind === "0") return code(parseInt(`0${rest}`, 8));
  if (kind === "a" || kind === "e") return code(kind === "a" ? 7 : 27);
  if (/[dDsSwWbfnrtv]/.test(kind) || (/[uc]/.test(kind) && rest)) return written;
  return /[a-z\d]/i.test(kind) ? unknown(written) : code(written.codePointAt(1) ?? 0);
}

/** Go and Rust name a script without `Script=`, and Go negates with `^`. */
function property(isNegated: boolean, written: string): string {
  const name = written.replace(/^\^/, "");
  const letter = isNegated === written.startsWith("^") ? "p" : "P";
  const known = [name, `Script=${name}`].find((each) => {
    try {
      return !!new RegExp(`\\p{${each}}`, "u");
    } catch {
      return false;
    }
  });
  return known === undefined ? unknown(`\\p{${written}}`) : `\\${letter}{${known}}`;
}

function unknown(written: string): never {
  throw new SyntaxError(`${written} is not known`);
}

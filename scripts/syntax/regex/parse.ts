import { characterSource, ESCAPE } from "./characters.js";

/** A regular expression, as JavaScript, Go, Python or Rust writes it. */
export type Alternatives = readonly (readonly Term[])[];

export interface Term {
  readonly atom: Atom;
  readonly least: number;
  readonly most: number;
}

export type Atom =
  /** `literal` is set if it matches exactly one character. */
  | { readonly kind: "character"; readonly test: RegExp; readonly literal?: string }
  | { readonly kind: "start" | "end" | "line-start" | "line-end" | "boundary" | "no-boundary" }
  /** `names` are its number and its name, if it captures. */
  | { readonly kind: "group"; readonly body: Alternatives; readonly names: readonly string[] }
  | { readonly kind: "ahead" | "behind"; readonly body: Alternatives; readonly negated: boolean }
  | { readonly kind: "back-reference"; readonly name: string; readonly ignoresCase: boolean };

export interface ParsedPattern {
  readonly body: Alternatives;
  /** The groups that a back-reference names. */
  readonly referenced: ReadonlySet<string>;
}

const CLASS_BODY = String.raw`(?:\[:\^?[a-z]+:\]|\\[^]|[^\]\\])*`;
const TOKEN = new RegExp(
  [
    String.raw`\\Q[^]*?(?:\\E|$)|\\k<\w+>|\\[1-9]\d?`,
    ESCAPE.source,
    // Outside JavaScript, a `]` that comes first in a class is a literal: `[]a]`, `[^][]`.
    String.raw`\[\^?\](?:\[|(?:\\[^]|[^\]\\[])*)\]`,
    String.raw`\[${CLASS_BODY}\]`,
    String.raw`\(\?(?:#[^)]*\)|P=\w+\)|P?<[\p{L}\p{N}_$]+>|<?[=!]|[a-zA-Z]*(?:-[a-zA-Z]+)?[:)])`,
    String.raw`(?:[?*+]|\{\d+(?:,\d*)?\}|\{,\d+\})[?+]?`,
    "[^]",
  ].join("|"),
  "uy",
);

const ASSERTIONS = new Map<string, Atom>([
  ["\\A", { kind: "start" }],
  ["\\z", { kind: "end" }],
  ["\\Z", { kind: "end" }],
  ["\\b", { kind: "boundary" }],
  ["\\B", { kind: "no-boundary" }],
]);
const MAX_NESTING = 100;

/** Throws a `SyntaxError` that says why a pattern cannot be read. */
export function parsePattern(pattern: string): ParsedPattern {
  const referenced = new Set<string>();
  /** For each group, the look-around that it is inside. */
  const groups = new Map<string, object | undefined>();
  let offset = 0;
  let captures = 0;

  function next(flags: string): string | undefined {
    if (flags.includes("x")) offset += /^(?:\s|#.*)*/.exec(pattern.slice(offset))?.[0].length ?? 0;
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(pattern)?.[0];
    offset += token?.length ?? 0;
    return token;
  }

  function alternatives(
    outerFlags: string,
    lookarounds: readonly object[],
    depth: number,
  ): Alternatives {
    if (depth > MAX_NESTING) throw new SyntaxError("its groups are nested too deeply");
    let flags = outerFlags;
    let terms: Term[] = [];
    const all = [terms];
    let isCountable = false;
    for (let token = next(flags); token !== (depth > 0 ? ")" : undefined); token = next(flags)) {
      if (token === undefined || token === ")" || token === "[" || token === "\\") {
        throw new SyntaxError(`a ${token ?? "("} has no partner`);
      }
      const count = countOf(token);
      const last = terms.at(-1);
      if (count) {
        if (!last || !isCountable) throw new SyntaxError(`${token} has nothing to repeat`);
        terms[terms.length - 1] = { ...last, ...count };
      } else if (token === "|") {
        all.push((terms = []));
      } else if (/^\(\?[a-zA-Z-]*\)$/.test(token)) {
        flags = withFlags(flags, token);
      } else if (!token.startsWith("(?#")) {
        for (const atom of atomsOf(token, flags, lookarounds, depth))
          terms.push({ atom, least: 1, most: 1 });
      }
      isCountable = !count && terms.at(-1) !== last;
    }
    return all;
  }

  function atomsOf(
    token: string,
    flags: string,
    lookarounds: readonly object[],
    depth: number,
  ): Atom[] {
    const name = /^(?:\\k<(\w+)>|\\([1-9]\d?)|\(\?P=(\w+)\))$/.exec(token)?.slice(1).find(Boolean);
    if (name !== undefined) {
      // What a look-around captures depends on backtracking order, which `search` does not keep.
      const lookaround = groups.get(name);
      if (!groups.has(name) || (lookaround && !lookarounds.includes(lookaround))) {
        throw new SyntaxError(`${token} refers to no group that can be followed`);
      }
      referenced.add(name);
      return [{ kind: "back-reference", name, ignoresCase: flags.includes("i") }];
    }
    if (/^\(\?<?[=!]$/.test(token)) {
      const body = alternatives(flags, [...lookarounds, {}], depth + 1);
      return [
        { kind: token.includes("<") ? "behind" : "ahead", body, negated: token.endsWith("!") },
      ];
    }
    if (token.startsWith("(")) {
      const isPlain = token.endsWith(":");
      const names = isPlain ? [] : [String(++captures), ...(/<(.*)>/.exec(token)?.slice(1) ?? [])];
      for (const each of names) groups.set(each, lookarounds.at(-1));
      const body = alternatives(isPlain ? withFlags(flags, token) : flags, lookarounds, depth + 1);
      return [{ kind: "group", body, names }];
    }
    if (token === "^") return [{ kind: flags.includes("m") ? "line-start" : "start" }];
    if (token === "$") return [{ kind: flags.includes("m") ? "line-end" : "end" }];
    const assertion = ASSERTIONS.get(token);
    if (assertion) return [assertion];
    if (!token.startsWith("\\Q")) return [character(token, flags)];
    const quoted = Array.from(token.slice(2).replace(/\\E$/, ""));
    return quoted.map((each) => character(each === "." ? "\\." : each, flags));
  }

  return { body: alternatives("", [], 0), referenced };
}

function character(token: string, flags: string): Atom {
  const literal = flags.includes("i") ? undefined : /^(?:([^.])|\\([^a-z\d]))$/isu.exec(token);
  const source = characterSource(token);
  try {
    const test = new RegExp(`^(?:${source})$`, `u${flags.replace(/[^is]/g, "")}`);
    return { kind: "character", test, literal: literal?.[1] ?? literal?.[2] };
  } catch {
    throw new SyntaxError(`${token} is not a valid class or escape`);
  }
}

/** `U` makes counts lazy and `u` is the default, so neither changes what matches. */
function withFlags(flags: string, token: string): string {
  const [on = "", off = ""] = token.slice(2, -1).split("-");
  const [unknown] = /[^imsxuU]/.exec(on + off) ?? [];
  if (unknown) throw new SyntaxError(`the flag ${unknown} is not known`);
  return [...new Set(flags + on)].filter((flag) => !off.includes(flag)).join("");
}

function countOf(token: string): Pick<Term, "least" | "most"> | undefined {
  const [, sign, from, comma, to, modifier] =
    /^(?:([?*+])|\{(\d*)(,?)(\d*)\})([?+]?)$/.exec(token) ?? [];
  if (modifier === undefined) return undefined;
  if (modifier === "+") throw new SyntaxError(`${token} is possessive`);
  if (sign) return { least: Number(sign === "+"), most: sign === "?" ? 1 : Infinity };
  const [least, most] = [Number(from), comma ? Number(to || Infinity) : Number(from)];
  if (least > most) throw new SyntaxError(`${token} counts downward`);
  return { least, most };
}

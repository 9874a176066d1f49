import { series } from "../../../diagnostics/phrases.js";
import type { Json } from "../../../syntax/yaml/data.js";
import {
  isAbsolutePath,
  isAttributeList,
  isHeaderList,
  itemsIn,
  webAddress,
} from "../sdk/value-syntax.js";

/** How a variable's text becomes a value of a file. */
export interface Syntax<Value = Json> {
  /** Ends the sentence "NAME is not ...". */
  readonly expected: string;
  /** Undefined if an SDK would pass over the text. */
  read(text: string, variable: Context): Value | undefined;
}

export interface Context {
  readonly name: string;
  readonly absolute: ((path: string) => string) | undefined;
  /** Each takes the rest of a sentence that starts with the variable's name, and has no value in it. */
  warn(problem: string): void;
  inform(fact: string): void;
}

/** In a file, a `$` could start a reference. */
const escaped = (text: string): string => text.split("$").join("$$");
const referenceTo = (name: string): string => `\${${name}}`;

export const TEXT: Syntax<string> = { expected: "text", read: escaped };

export function integer(least = 0, most = Number.MAX_SAFE_INTEGER): Syntax<number> {
  return {
    expected: `a whole number from ${least} ${most < Number.MAX_SAFE_INTEGER ? `to ${most}` : "up"}`,
    read: (text) =>
      /^\+?\d+$/.test(text.trim()) && +text >= least && +text <= most ? +text : undefined,
  };
}

export const DURATION = { ...integer(), expected: "a whole number of milliseconds" };

export const RATIO: Syntax<number> = {
  expected: "a number from 0 to 1",
  read: (text) =>
    /^\+?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) && +text <= 1 ? +text : undefined,
};

/** One of some names, in any case, each with what it means. */
export function choice<Value>(meanings: Readonly<Record<string, Value>>): Syntax<Value> {
  const byName = new Map(Object.entries(meanings));
  return {
    expected: series([...byName.keys()], "or"),
    read: (text) => byName.get(text.trim().toLowerCase()),
  };
}

/** One of some names that a file spells alike. */
export function oneOf(...names: readonly string[]): Syntax<string> {
  return choice(Object.fromEntries(names.map((name) => [name, name])));
}

export const BOOLEAN = choice({ true: true, false: false });

/** Several of some names, each once. With `none` among them, there are none. */
export function listOf(names: readonly string[]): Syntax<string[]> {
  const choices = series([...names, "none"], "or");
  return {
    expected: `a list of ${choices}`,
    read(text, variable) {
      const items = [...new Set(itemsIn(text.toLowerCase()))];
      if (items.includes("none")) {
        if (items.length > 1) variable.warn("has none among other names, which are left out.");
        return [];
      }
      const known = items.filter((item) => names.includes(item));
      if (known.length === 0) return undefined;
      if (known.length < items.length)
        variable.warn(`has a name other than ${choices}, which is left out.`);
      return known;
    },
  };
}

/** One bad item makes an SDK drop them all. */
export const ATTRIBUTES: Syntax<string> = {
  expected: "a list of name=value, percent-encoded",
  read: (text) => (isAttributeList(text) && isEncoded(text) ? escaped(text) : undefined),
};

function isEncoded(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** Headers can hold secrets, so they stay in their variable. */
export const HEADERS: Syntax<string> = {
  expected: "a list of name=value",
  read(text, variable) {
    if (!isHeaderList(text))
      variable.warn("has an item that is not name=value, which an SDK drops.");
    return referenceTo(variable.name);
  },
};

export const FILE_PATH: Syntax<string> = {
  expected: "a path",
  read(text, variable) {
    if (isAbsolutePath(text)) return escaped(text);
    const remedy = variable.absolute
      ? "It was taken to start at the current folder: check that the application runs there."
      : "Put the application's folder before it.";
    variable.warn(`is a relative path, and a file needs an absolute one. ${remedy}`);
    return escaped(variable.absolute?.(text) ?? text);
  },
};

export const hasHttpScheme = (endpoint: string): boolean => /^https?:\/\//i.test(endpoint.trim());

const CREDENTIALS = /^([a-z]+:\/\/)?[^/?#]*@/i;

/** Also a host and a port, or a target such as `unix:///run/otel.sock`. */
export const GRPC_ENDPOINT: Syntax<string> = {
  expected: "a URL, or a host and a port",
  read(text, variable) {
    const isRight = hasHttpScheme(text) ? URL.canParse(text) : /^\S+$/.test(text.trim());
    return isRight ? endpointText(text.trim(), text, variable) : undefined;
  },
};

/** `path` goes after the URL's own, with one slash between them. */
export function httpEndpoint(path?: string): Syntax<string> {
  return {
    expected: "a URL that starts with http:// or https://",
    read(text, variable) {
      const url = text.trim();
      if (!webAddress(url)) return undefined;
      const whole = path ? url.replace(/\/?(?=[?#]|$)/, `/${path}`) : url;
      return endpointText(whole, text, variable);
    },
  };
}

/** A password in an endpoint is as secret as a header. `text` is all that the variable holds. */
export function endpointText(endpoint: string, text: string, variable: Context): string {
  if (!CREDENTIALS.test(endpoint)) return escaped(endpoint);
  if (endpoint.startsWith(text)) {
    variable.warn("has credentials in it, so the file refers to it. Keep it set.");
    return referenceTo(variable.name) + escaped(endpoint.slice(text.length));
  }
  variable.warn("has credentials in its endpoint, which are left out.");
  return escaped(endpoint.replace(CREDENTIALS, "$1"));
}

import { celEnv, celError, celFunc, celMap, celMethod, CelScalar, celType } from "@bufbuild/cel";
import { isCelList, isCelMap, listType, type CelResult, type CelValue } from "@bufbuild/cel";
import { strings } from "@bufbuild/cel/ext";
import { quote } from "../../../../diagnostics/phrases.js";
import { matches, whyUnmatched } from "../../../../syntax/regex/pattern.js";
import { CannotRun, type Budget } from "./budget.js";
import { appended, contains, equal, joined } from "./collections.js";

const { BOOL, DOUBLE, INT, STRING } = CelScalar;

/** `isIP`, and the functions whose result in the package is not a cluster's. */
export const ENV = celEnv({
  funcs: [
    ...strings,
    celFunc("isIP", [STRING], BOOL, isIP),
    celFunc("int", [STRING], INT, (text) => {
      if (/^[+-]?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text))
        return BigInt(text);
      throw new Error("the text is not an integer");
    }),
    celFunc("double", [STRING], DOUBLE, (text) => {
      if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
      throw new Error("the text is not a number");
    }),
    celMethod("split", STRING, [STRING, INT], listType(STRING), function (separator, limit) {
      return split(this, separator, Number(limit));
    }),
  ],
});

/** Neither a zone, nor leading zeros, nor an IPv4 address that is mapped into IPv6. */
function isIP(text: string): boolean {
  if (/^(\.(25[0-5]|(2[0-4]|1\d|[1-9])?\d)){4}$/.test(`.${text}`)) return true;
  // A URL's parser reads an IPv6 address as strictly as Go does, and writes it in one way.
  const url = `http://[${text}]`;
  if (!/^[\da-f:.]+$/i.test(text) || !URL.canParse(url)) return false;
  return !/^\[::ffff:\w+:\w+\]$/.test(new URL(url).host);
}

/** As in Go, the last of `limit` parts has the rest of the text, and a negative limit is none. */
function split(text: string, separator: string, limit: number): string[] {
  const parts = separator === "" ? Array.from(text) : text.split(separator);
  if (limit < 0 || parts.length <= limit) return parts;
  return limit === 0 ? [] : [...parts.slice(0, limit - 1), parts.slice(limit - 1).join(separator)];
}

/** What `oldSelf` is under `optionalOldSelf`, when a resource is created. */
export const NO_VALUE = celMap(
  new (class extends Map<string, CelValue> {
    override get(): never {
      throw new CannotRun("confdoc has no optional fields");
    }
  })(),
);

/** The package counts their positions in UTF-16 units, and a cluster in characters. */
const BY_POSITION = ["charAt", "indexOf", "lastIndexOf", "substring"];

/**
 * Every call of a rule comes here, operators too, so that its work is counted. Undefined if there
 * is no such function for these arguments.
 */
export function call(
  name: string,
  target: CelValue | undefined,
  args: CelValue[],
  budget: Budget,
): CelResult | undefined {
  const operands = target === undefined ? args : [target, ...args];
  const [first = null, second = null, third = null, fourth = -1n] = operands;
  budget.spend(operands.reduce((steps: number, each) => steps + lengthOf(each) / 10, 1));

  if (name === "@count") {
    if (isCelList(first) || isCelMap(first)) budget.spend(first.size / 10);
    return first;
  }
  if (name === "_==_" || name === "_!=_") return equal(first, second, budget) === (name === "_==_");
  if (name === "@in" && isCelList(second)) return contains(second, first, budget);
  // The package takes a key whose value is null for a missing one.
  if (name === "@in" && isCelMap(second) && typeof first === "string")
    return second.get(first) !== undefined;
  if (isCelList(first) && isCelList(second)) {
    if (name === "_+_") return joined(first, second, budget);
    if (name === "@append") return appended(first, second);
  }
  if (target === NO_VALUE)
    return name === "hasValue" ? false : name === "orValue" ? second : undefined;
  if (typeof first === "string" && typeof second === "string") {
    if (name === "matches") return matched(first, second, budget);
    // Older versions of Go's CEL fail there, and newer ones give -1.
    if (/^(i|lastI)ndexOf$/.test(name) && typeof third === "bigint" && third >= first.length)
      throw new CannotRun(`clusters differ on ${name}() from the end of a string`);
    if (name === "replace" && typeof third === "string" && typeof fourth === "bigint") {
      if (second === "") return undefined;
      const parts = split(first, second, fourth < 0 ? -1 : Number(fourth) + 1);
      budget.spend((parts.length * third.length) / 10);
      return parts.join(third);
    }
  }
  if (typeof first === "string" && BY_POSITION.includes(name) && /[^\0-\uffff]/u.test(first))
    throw new CannotRun(`confdoc's ${name}() miscounts characters such as emoji`);
  if (name === "duration" && first === "") return celError("the text is not a duration");

  if (name === "timestamp" && typeof first === "string" && isPastEndOfMonth(first))
    return celError("the text is not a timestamp");

  const isInZone = name.startsWith("get") && typeof second === "string" && /^[a-z]/i.test(second);
  const given = isInZone ? [offsetIn(second, first, budget)] : args;
  const result = ENV.funcs.find(name)?.call(0, target, given);
  budget.spend(lengthOf(result) / 10);
  // The package leaves out a duration's whole seconds.
  if (name === "getMilliseconds" && celType(first).name === "google.protobuf.Duration")
    return (result as bigint) + 1000n * (call("getSeconds", target, args, budget) as bigint);
  return result;
}

/** The package takes 30 February for a day in March. */
function isPastEndOfMonth(text: string): boolean {
  return new Date(text.slice(0, 10)).getUTCDate() < Number(text.slice(8, 10));
}

/** Such as `+01:00`. Given a zone's name, the package is a day ahead in the hour after midnight. */
function offsetIn(timeZone: string, time: CelValue, budget: Budget): string {
  budget.spend(100);
  const seconds = ENV.funcs.find("int")?.call(0, undefined, [time]);
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    return /[+-]\d\d:\d\d/.exec(format.format(Number(seconds) * 1000))?.[0] ?? "+00:00";
  } catch {
    throw new CannotRun(`confdoc does not know the time zone ${quote(timeZone)}`);
  }
}

function lengthOf(value: CelResult | undefined): number {
  return typeof value === "string" || value instanceof Uint8Array ? value.length : 0;
}

function matched(text: string, pattern: string, budget: Budget): boolean {
  budget.spend(Math.ceil(text.length / 10) * Math.ceil(pattern.length / 4));
  const result = matches(pattern, text);
  if (result === undefined) throw new CannotRun(whyUnmatched(pattern));
  return result;
}

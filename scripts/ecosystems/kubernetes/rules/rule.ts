import { isList, isObject, type Json, type JsonObject } from "../../../syntax/yaml/data.js";

export const RULES = "x-kubernetes-validations";

/** An item of `x-kubernetes-validations`. */
export interface CelRule extends JsonObject {
  readonly rule: string;
}

export function rulesOf(schema: Json | undefined): CelRule[] {
  const listed = isObject(schema) ? schema[RULES] : undefined;
  return (isList(listed) ? listed : []).filter(
    (each): each is CelRule =>
      isObject(each) && typeof each.rule === "string" && !!each.rule.trim(),
  );
}

/** For a message: on one line, and between backquotes. */
export const textOf = ({ rule }: CelRule): string => `\`${oneLine(rule)}\``;

/** Unlike `joinLines`, it keeps the spaces within a line, which may be inside a string. */
export function oneLine(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean)
    .join(" ");
}

/** A raw string, another string, a comment, a word or a sign. */
const TOKEN = /[rR]("""|'''|["'])[^]*?\1|("""|'''|["'])(?:\\[^]|[^\\])*?\2|\/\/.*|\w+|\S/g;

/** The rule without its spaces and comments. */
export function tokensOf({ rule }: CelRule): string[] {
  return (rule.match(TOKEN) ?? []).filter((token) => !token.startsWith("//"));
}

/** A rule that names `oldSelf` is run only on an update, unless it has `optionalOldSelf`. */
export function runsOnCreate(rule: CelRule): boolean {
  if (rule.optionalOldSelf === true || !rule.rule.includes("oldSelf")) return true;
  return !tokensOf(rule).some((token, at, all) => token === "oldSelf" && all[at - 1] !== ".");
}

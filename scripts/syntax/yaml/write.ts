import { stringify } from "yaml";
import { typed } from "./core-schema.js";
import { isList, isObject, type Json } from "./data.js";

/** What YAML 1.1 takes for a line break, and what no version allows as it is. */
export const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** For a text in which these stand only in double quotes, where YAML and JSON have this escape. */
export function escapeUnprintable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A value on one line, which YAML 1.1 and 1.2 read alike. */
export function inlineYaml(value: Json): string {
  const readsAsItself =
    typeof value === "string" &&
    /^[\p{L}_/](?:[\p{L}\p{N}_./@+=-]|:(?=\S))*$/u.test(value) &&
    typed(value, "1.1") === value;
  return readsAsItself ? value : escapeUnprintable(JSON.stringify(value));
}

/** A value in block style, with each scalar on one line. */
export function blockLines(value: Json): string[] {
  const isBlock = (each: Json): boolean =>
    typeof each === "object" && Object.keys(each ?? {}).length > 0;
  if (!isBlock(value)) return [inlineYaml(value)];
  if (isList(value)) {
    return value.flatMap((item) =>
      blockLines(item).map((line, index) => (index === 0 ? "- " : "  ") + line),
    );
  }
  return Object.entries(isObject(value) ? value : {}).flatMap(([key, each]) =>
    isBlock(each)
      ? [`${inlineYaml(key)}:`, ...blockLines(each).map((line) => `  ${line}`)]
      : `${inlineYaml(key)}: ${inlineYaml(each)}`,
  );
}

/** A value as a block for people to read, in which a text keeps its lines. */
export function readableLines(value: Json): string[] {
  const options = { lineWidth: 0, compat: "yaml-1.1", aliasDuplicateObjects: false };
  return escapeUnprintable(stringify(value, options)).trimEnd().split("\n");
}

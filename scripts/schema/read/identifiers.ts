import { isObject, type Json } from "../../syntax/yaml/data.js";

/** Reads a schema's `$id` and `$schema`. */

export type IdKeyword = "$id" | "id";

export const META_SCHEMA =
  /^https?:\/\/json-schema\.org\/(draft[-/][\d-]+\/)?(schema|meta\/[\w-]+)$/;

const KNOWN_DIALECT =
  /^https?:\/\/(json-schema\.org\/(draft-0[4-7]\/|draft\/(2019-09|2020-12)\/)?(hyper-)?schema|spec\.openapis\.org\/oas\/3\.\d\/dialect\/[\w-]+)\/?#?$/;

/** The `$schema` of a schema, if it is none of the drafts that confdoc reads. */
export function unknownDialectOf(value: Json): string | undefined {
  const dialect = isObject(value) ? value.$schema : undefined;
  return typeof dialect === "string" && !KNOWN_DIALECT.test(dialect) ? dialect : undefined;
}

/** Draft 04 says `id`. In a later one, that is a keyword of the author's own. */
export function idKeywordOf(file: Json): IdKeyword {
  if (!isObject(file)) return "$id";
  const isOld = typeof file.$schema === "string" ? file.$schema.includes("draft-04") : "id" in file;
  return isOld ? "id" : "$id";
}

export function idOf(value: Json, base: string, keyword = idKeywordOf(value)): string | undefined {
  const id = isObject(value) ? (value.$id ?? value[keyword]) : undefined;
  if (typeof id !== "string" || id.startsWith("#")) return undefined;
  return absolute(id.replace(/#.*/, ""), base);
}

export function absolute(address: string, base?: string): string | undefined {
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}

/** An address, and its fragment without the `#` and the escapes. */
export function splitFragment(target: string): [address: string, fragment: string] {
  const [, address = "", fragment = ""] = /^([^#]*)#?(.*)$/s.exec(target) ?? [];
  try {
    return [address, decodeURIComponent(fragment)];
  } catch {
    return [address, fragment];
  }
}

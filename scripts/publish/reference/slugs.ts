import { grouped } from "../../syntax/text/grouped.js";

const LONGEST = 80;

/** Windows cannot make a file of such a name, whatever its extension. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** The letters of any script, or only those that format version 1 kept. */
const WORDS = { any: /[\p{L}\p{M}\p{N}_]+/gu, ascii: /[a-z0-9_]+/g };

/**
 * For each name, one that is safe in a file name and a URL, and distinct where case is ignored.
 * It depends on the name alone, but where two would be the same: each then gets its name's hash.
 */
export function slugsOf(
  names: Iterable<string>,
  isReserved: (slug: string, name: string) => boolean = () => false,
  script: keyof typeof WORDS = "any",
): Map<string, string> {
  const stemOf = (name: string): string =>
    (name.slice(0, LONGEST).normalize().toLowerCase().match(WORDS[script]) ?? []).join("-");
  // Some file systems take ß for ss, and ς for σ.
  const stems = grouped([...names].map((name) => [stemOf(name).toUpperCase(), name] as const));
  const slugs = [...stems.values()].flatMap((alike) =>
    alike.map((name) => {
      const stem = stemOf(name);
      const lost = script === "any" ? /[^ -~\p{L}\p{M}\p{N}]/u : /[^ -~]/;
      const isLossy = stem === "" || name.length > LONGEST || lost.test(name);
      const isTaken = alike.length > 1 || isReserved(stem, name) || DEVICE.test(stem);
      return [name, isLossy || isTaken ? `${stem || "x"}--${hash(name)}` : stem] as const;
    }),
  );
  return new Map(slugs);
}

/** The anchor that GitHub gives a heading. */
export function headingAnchor(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** FNV-1a. */
function hash(name: string): string {
  let value = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) value = Math.imul(value ^ name.charCodeAt(i), 0x01000193);
  return (value >>> 0).toString(36);
}

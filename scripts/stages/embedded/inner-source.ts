import type { Source } from "../../syntax/text/source.js";
import type { ScalarData } from "../../syntax/yaml/data.js";

/** The text of a string as a source of its own, whose lines and columns are those of its file. */
export function innerSource(outer: Source, scalar: ScalarData): Source {
  let offsets: Uint32Array | undefined;
  const offsetOf = (offset: number): number =>
    (offsets ??= align(outer.text, scalar))[Math.min(offset, scalar.text.length)] ?? scalar.offset;
  return { file: outer.file, bom: "", text: scalar.text, within: { source: outer, offsetOf } };
}

export function isBlockString(source: Source, { offset }: ScalarData): boolean {
  return /[|>]/.test(source.text.charAt(offset));
}

const ESCAPE = /\\(?:x..|u....|U.{8}|[^])/y;
const BLANK_ESCAPE = /^\\([nrt\s]|x(0[9ad]|20)|u00(0[9ad]|20))$/i;
const isBlank = (character: string): boolean => /\s/.test(character);

/**
 * The offset in the file of each character of a string. YAML can fold or strip white space, but any
 * other character is written as itself or as an escape.
 */
function align(written: string, { offset, text }: ScalarData): Uint32Array {
  const style = written.charAt(offset);
  const header = /[^\r\n]*/y;
  header.lastIndex = offset;
  const opening = /[|>]/.test(style) ? header.exec(written)?.[0] : /["']/.exec(style)?.[0];
  let at = offset + (opening?.length ?? 0);

  /**
   * For the character or escape at `at`: its length, how many UTF-16 units it gives, and whether it
   * is white space.
   */
  function next(): readonly [number, number, boolean] {
    ESCAPE.lastIndex = at;
    const escape = style === '"' ? ESCAPE.exec(written)?.[0] : undefined;
    if (escape)
      return [escape.length, /^\\U(?!0000)/.test(escape) ? 2 : 1, BLANK_ESCAPE.test(escape)];
    return [style === "'" && written[at] === "'" ? 2 : 1, 1, isBlank(written.charAt(at))];
  }

  const offsets = new Uint32Array(text.length + 1);
  for (let index = 0; index <= text.length; index++) {
    offsets[index] = at;
    if (index === text.length || isBlank(text.charAt(index))) continue;
    let [length, gives, blank] = next();
    while (blank) {
      at += length;
      [length, gives, blank] = next();
    }
    offsets.fill(at, index, index + gives);
    index += gives - 1;
    at += length;
  }
  return offsets;
}

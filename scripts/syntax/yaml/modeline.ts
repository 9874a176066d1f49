import { parseYaml, type ParsedYaml } from "./parse.js";
import type { YamlFile } from "./read.js";

/** A comment that tells an editor which schema a file has. */
interface Modeline {
  readonly offset: number;
  /** A path or a URL, perhaps with a fragment. */
  readonly address: string;
}

const MODELINE = /^#\s*(?:yaml-language-server\s*:.*?\$schema(?:=|:\s*)|\$schema:\s*)(\S+)/;

/** The modelines outside the documents' data, in file order. */
export function modelinesOf(file: YamlFile): Modeline[] {
  if ("comments" in file) return outsideData(file);
  return aboveData(file.text) ?? outsideData(parseYaml(file.source));
}

function modelineIn(comment: string, offset: number): Modeline[] {
  const address = comment.includes("$schema") ? MODELINE.exec(comment)?.[1] : undefined;
  return address === undefined ? [] : [{ offset, address }];
}

function outsideData({ comments, documents }: ParsedYaml): Modeline[] {
  const isInData = (offset: number): boolean =>
    documents.some(
      ({ contents }) => contents && contents.range[0] < offset && offset < contents.range[1],
    );
  return comments
    .flatMap(({ start, text }) => modelineIn(text, start))
    .filter(({ offset }) => !isInData(offset));
}

/** The comments at the start of a file, or after a `---`. */
const HEADER = /(?:^|(?<![^\n])---(?=\s))(?:[ \t\r\n]*#[^\r\n]*)+/g;
const MODELINE_START = /#[^\S\n]*(?:yaml-language-server|\$schema:)/;

/** Needs no parser. Undefined if the text may have a modeline anywhere but in its usual places. */
function aboveData(text: string): Modeline[] | undefined {
  if (!MODELINE_START.test(text)) return [];
  if (MODELINE_START.test(text.replace(HEADER, ""))) return undefined;
  return [...text.matchAll(HEADER)].flatMap((header) =>
    [...header[0].matchAll(/#[^\r\n]*/g)].flatMap((comment) =>
      modelineIn(comment[0], header.index + comment.index),
    ),
  );
}

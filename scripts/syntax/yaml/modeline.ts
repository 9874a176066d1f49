import type { ParsedYaml } from "./parse.js";

/** A comment that tells an editor which schema a file has. */
interface Modeline {
  readonly offset: number;
  /** A path or a URL, perhaps with a fragment. */
  readonly address: string;
}

const MODELINE = /^#\s*(?:yaml-language-server\s*:.*?\$schema(?:=|:\s*)|\$schema:\s*)(\S+)/;

/** The modelines outside the documents' data, in file order. */
export function modelinesOf({ comments, documents }: ParsedYaml): Modeline[] {
  return comments.flatMap(({ start, text }) => {
    const address = text.includes("$schema") ? MODELINE.exec(text)?.[1] : undefined;
    if (address === undefined) return [];
    const isInData = documents.some(
      ({ contents }) => contents && contents.range[0] < start && start < contents.range[1],
    );
    return isInData ? [] : [{ offset: start, address }];
  });
}

import { Refusal } from "../../diagnostics/refusal.js";
import { locate, sourceOf, type Source } from "./source.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export interface DecodedSource extends Source {
  readonly encoding: Encoding;
}

/** Decodes without loss, or refuses: `encode` gives the same bytes back. */
export function decode(file: string, bytes: Uint8Array): DecodedSource {
  const encoding = detect(file, bytes);
  const text = strictly(bytes, encoding, false);
  if (text === undefined) throw undecodable(file, bytes, encoding);
  const source = sourceOf(file, text);
  const nul = source.text.indexOf("\0");
  if (nul >= 0) {
    const message = "The file holds a NUL byte, so it is not UTF-8 or UTF-16 text.";
    throw new Refusal("unknown-encoding", message, locate(source, nul));
  }
  return { ...source, encoding };
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(i * 2, text.charCodeAt(i), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

/** YAML 1.2, section 5.2: by the byte-order mark, else by the zero bytes of the first character. */
function detect(file: string, bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    const message = "The file is UTF-32 or is not text. Save it as UTF-8 or UTF-16.";
    throw new Refusal("unknown-encoding", message, { file, line: 1, column: 1 });
  }
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  return "utf-8";
}

function strictly(bytes: Uint8Array, encoding: Encoding, stream: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** The decoder does not say where it failed, so this bisects for the longest start it accepts. */
function undecodable(file: string, bytes: Uint8Array, encoding: Encoding): Refusal {
  let good = 0;
  let bad = bytes.length;
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (strictly(bytes.subarray(0, middle), encoding, true) === undefined) bad = middle;
    else good = middle;
  }
  const readable = sourceOf(file, strictly(bytes.subarray(0, good), encoding, true) ?? "");
  const message =
    encoding === "utf-8"
      ? "The bytes here are not UTF-8: the file is in another encoding, perhaps Windows-1252. Save it as UTF-8."
      : "The bytes here are not UTF-16, the encoding that the file starts in. Save it as UTF-8.";
  return new Refusal("unknown-encoding", message, locate(readable, readable.text.length));
}

import type { Location } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { locate, type Source } from "../text/source.js";

/** The first line that is not blank, a comment or a table's header. */
const FIRST_ENTRY = /^[ \t]*(?!#|\[\[?[\w."' -]+\]\]?[ \t]*(?:#.*)?$)\S.*/m;
/** A key and a TOML value. A bare word is none, so most INI and env files do not match. */
const ENTRY = /^\s*[\w."'-]+\s*=\s*(?:["'[{]|(?:true|false|[+-]?\d[\w.:+-]*)\s*(?:#|$))/;

export function refuseTomlName({ file }: Source): void {
  if (/\.toml$/i.test(file)) throw tomlRefusal("This is a TOML file", { file });
}

/** For a text that is not YAML or is one long string, as TOML is to a YAML parser. */
export function refuseTomlText(source: Source): void {
  const first = source.within ? null : FIRST_ENTRY.exec(source.text);
  if (first && ENTRY.test(first[0]))
    throw tomlRefusal("This looks like TOML", locate(source, first.index));
}

function tomlRefusal(problem: string, location: Location): Refusal {
  const message = `${problem}, and confdoc reads only YAML and JSON. Convert it first.`;
  return new Refusal("malformed-yaml", message, location);
}

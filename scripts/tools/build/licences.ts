import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";
import { grouped } from "../../syntax/text/grouped.js";

/** The licences of the bundled packages, which require that their text is passed on. */
export function licencesOf(metafiles: readonly Metafile[]): string {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const packages = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const texts = [...new Set(packages)].sort().map((folder) => {
    const name = folder.replace(/^.*node_modules\//, "");
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} is bundled, and has no licence file.`);
    return [readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim(), name] as const;
  });
  return [...grouped(texts)]
    .map(([text, names]) => `${names.map((name) => `==== ${name} ====\n`).join("")}\n${text}\n`)
    .join("\n");
}

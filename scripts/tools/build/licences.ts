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
  const texts = [...new Set(packages)].sort().flatMap((folder) => {
    const name = folder.replace(/^.*node_modules\//, "");
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    const texts = file ? [read(join(folder, file))] : apacheLicence(folder, inputs);
    return texts.map((text) => [text, name] as const);
  });
  return [...grouped(texts)]
    .map(([text, names]) => `${names.map((name) => `==== ${name} ====\n`).join("")}\n${text}\n`)
    .join("\n");
}

const read = (file: string): string => readFileSync(file, "utf8").replaceAll("\r", "").trim();

/**
 * For a package without a licence file: the copyright notices that its files begin with, and the
 * Apache License that they refer to, which is also confdoc's.
 */
function apacheLicence(folder: string, inputs: readonly string[]): string[] {
  const notices = inputs
    .filter((input) => input.startsWith(`${folder}/`))
    .flatMap((input) => /^\/\/ Copyright.*(?:\n\/\/.*)*/.exec(read(input)) ?? [])
    .map((comment) => comment.replace(/^\/\/ ?|(?<=under the License\.)[^]*/gm, ""));
  if (!notices.some((notice) => notice.includes("Apache License, Version 2.0")))
    throw new Error(`${folder} is bundled, and has no licence file.`);
  return [...new Set(notices.sort()), read("LICENSE")];
}

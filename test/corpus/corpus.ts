import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";

if (!process.env.CORPUS) throw new Error("Name the folder: make corpus CORPUS=path/to/folder");

export const inCorpus = (...names) => resolve(process.env.CORPUS, ...names);

export const foldersIn = (name) => readdirSync(inCorpus(name)).map((each) => inCorpus(name, each));

export const yamlIn = (path) =>
  readdirSync(path, { recursive: true })
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => join(path, name));

/** The data with each of its values replaced in turn. */
export function* variations(data, replacement) {
  yield replacement;
  if (typeof data !== "object" || data === null) return;
  for (const [key, value] of Object.entries(data)) {
    for (const varied of variations(value, replacement)) {
      yield Array.isArray(data) ? data.with(Number(key), varied) : { ...data, [key]: varied };
    }
  }
}

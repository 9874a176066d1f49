import { basename, dirname, parse } from "node:path";
import { byLocale } from "../../diagnostics/order.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { readLanguage, type Language } from "../../stages/languages/language.js";
import { globsOf } from "./folder.js";
import type { Project } from "./project.js";

export type LanguageFile = Language & { readonly path: string };

const known = new WeakMap<Project["settings"], LanguageFile[]>();

/** The files that `languages` names. They are read when a job first needs them. */
export function languagesOf(project: Project): readonly LanguageFile[] {
  const { tree, settings } = project;
  let languages = known.get(settings);
  if (languages) return languages;
  const named = new Map<string, string>();
  for (const { text, location } of settings.languages ?? []) {
    const paths = globsOf(project, [{ text, location }]).files(tree);
    if (paths.length === 0)
      throw new Refusal("invalid-settings", `${quote(text)} matches no file.`, location);
    for (const path of paths) {
      const name = nameOf(path, text);
      if ((named.get(name) ?? path) !== path)
        throw new Refusal("invalid-settings", `Two files are named for ${quote(name)}.`, location);
      named.set(name, path);
    }
  }
  languages = [...named]
    .sort(([a], [b]) => byLocale(a, b))
    .map(([name, path]) => ({ ...readLanguage(name, tree.read(path)), path }));
  known.set(settings, languages);
  return languages;
}

/** What the glob's `*` stands for: `go` in `support_go.yaml`, or in `go/support.yaml`. */
function nameOf(path: string, glob: string): string {
  const [, prefix, suffix = ""] =
    /^([^*{?[]*)[*{?[](?:.*[*}?\]])?(.*)$/.exec(parse(glob).name) ?? [];
  if (prefix === undefined && /[*{]/.test(dirname(glob))) return basename(dirname(path));
  const { name } = parse(path);
  const own = name.slice(prefix?.length, name.length - suffix.length);
  return own.replace(/^.*language[_-]/, "") || name;
}

export function languageNamed(project: Project, name: string): Language {
  const all = languagesOf(project);
  const found = all.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  const names = series(
    all.map((each) => each.name),
    "and",
  );
  const advice = names
    ? `There are files for ${names}.`
    : 'The project has no language files: name them as "languages" in confdoc.yaml.';
  throw new Refusal("usage", `Nothing is known of the language ${quote(name)}. ${advice}`);
}

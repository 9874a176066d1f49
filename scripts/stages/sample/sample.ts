import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { sinceOf } from "../../model/history.js";
import { scalarsOf, severalKinds, splitKind, type DocumentKind } from "../../model/kinds.js";
import type { SchemaModel } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import { nearestPaths, resolvePath } from "../../model/resolve-path.js";
import type { ConversionInput } from "../../model/standard-variables.js";
import { isLater, parseVersion, VERSION_KEY } from "../../model/version.js";
import { extend, indexedStepsOf, isWithinPath, stepsOf, TOP } from "../../syntax/text/path.js";
import { joinLines } from "../../syntax/text/prose.js";
import { sourceOf } from "../../syntax/text/source.js";
import { fromJson, type Data } from "../../syntax/yaml/data.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import { annotate } from "../annotate/annotate.js";
import type { CommentOptions } from "../annotate/options.js";
import { kindNeeded } from "../explain/kinds.js";
import { explainRemoved } from "../explain/removed.js";
import { validate, type ValidateOptions } from "../validate/validate.js";
import { sampleFromVariables } from "./from-variables.js";
import { valuesByPath } from "./known-values.js";
import { gapsIn } from "./search/goal.js";
import { keeping } from "./search/made-schemas.js";
import { Search } from "./search/search.js";
import { sampleLines } from "./write.js";

interface SampleOptions {
  readonly comments: CommentOptions;
  readonly validation: ValidateOptions;
  /** Configurations whose values serve where the schema has none. */
  readonly examples: readonly Data[];
  /** The version of the format to write for, if that is not the project's own. */
  readonly fileFormat?: string;
  /** If set, the sample is the file that does what these variables do. */
  readonly variables?: Omit<ConversionInput, "version">;
}

export interface Sample {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** How many forms are tried for all that is live, and for each key that is commented out. */
const BUDGET = { live: 5000, optional: 500 };

/**
 * A commented configuration with what the schema requires, and the keys at `paths`. Where there are
 * several kinds, it has a document for each that a path starts with, or for all if there is no path.
 */
export function sample(
  model: SchemaModel,
  paths: readonly string[],
  options: SampleOptions,
): Sample {
  const { kinds } = model;
  if (!kinds) return sampleDocument(model, paths, options);
  // A path without a kind belongs to the kind before it.
  let current = severalKinds(model).length > 0 ? undefined : kinds.all[0];
  const wanted = new Map(paths.length > 0 ? [] : kinds.all.map((kind) => [kind, [] as string[]]));
  for (const text of paths) {
    const { kind = current, path } = splitKind(model, text);
    if (!kind) return { text: "", diagnostics: [kindNeeded(model, text)] };
    wanted.set((current = kind), [...(wanted.get(kind) ?? []), ...(path ? [path] : [])]);
  }

  let linesAbove = 0;
  const samples = [...wanted].map(([kind, own]) => {
    const examples = options.examples.filter((each) => kinds.choose(scalarsOf(each)).kind === kind);
    const version = kinds.choose((key) => kind.sample.base[key]).model ?? kind.model;
    const { text, diagnostics } = sampleDocument(version, own, { ...options, examples }, kind);
    const moved = diagnostics.map((each) => ({
      ...each,
      ...(each.line && { line: each.line + linesAbove }),
    }));
    linesAbove += text.split("\n").length;
    return { text, diagnostics: moved };
  });
  const texts = samples.map(({ text }) => text);
  return {
    text: texts.includes("") ? "" : texts.join("---\n"),
    diagnostics: samples.flatMap(({ diagnostics }) => diagnostics),
  };
}

function sampleDocument(
  model: SchemaModel,
  paths: readonly string[],
  options: SampleOptions,
  kind?: DocumentKind,
): Sample {
  const version = options.fileFormat ?? options.validation.version;
  if (options.fileFormat !== undefined)
    refuseUnknownVersion(model, options.fileFormat, options.validation.version);
  if (options.variables) {
    if (paths.length > 0) throw new Refusal("usage", "A file from variables takes no paths.");
    return sampleFromVariables(model, { ...options.variables, version }, options);
  }
  const isTooNew = (place: Place, key: string): boolean => {
    const [since, stated] = [sinceOf(model, place, key), version].map((each) =>
      parseVersion(each ?? ""),
    );
    return !!since && !!stated && isLater(since, stated);
  };
  const wrong = paths.flatMap((path) => wrongPath(model, path));
  if (wrong.length > 0) return { text: "", diagnostics: wrong };

  const { defaults, formats } = options.validation;
  const hasVersion = version !== undefined && model.top.shape.declarerOf(VERSION_KEY) !== undefined;
  const preferred = new Map(valuesByPath(defaults ? [defaults.data] : []));
  if (hasVersion) preferred.set(extend(TOP, VERSION_KEY), [version]);
  const hints = {
    preferred,
    seen: valuesByPath(options.examples),
    placeholders: model.ecosystem.placeholders,
  };
  const wanted = [
    ...(hasVersion ? [[VERSION_KEY]] : []),
    ...[...(kind?.sample.paths ?? []), ...paths].map(indexedStepsOf),
  ];
  const base = kind?.sample.base ?? model.ecosystem.sampleBase?.(model);
  const schemas = base ? [model.schema, keeping(fromJson(base))] : [model.schema];
  const goal = { schemas, path: TOP, wanted };
  const found = new Search(hints, { formats }, BUDGET.live).find(goal);

  const comments = { ...options.comments, style: "marked" } as const;
  const lines = sampleLines(kind ? withNamingFirst(found, kind) : found, {
    model,
    comments,
    schema: model.schema,
    newSearch: () => new Search(hints, { formats }, BUDGET.optional),
    isTooNew,
    avoidsNull: (defaults ?? kind) !== undefined,
  });
  const parse = (text: string): ReturnType<typeof parseYaml> =>
    parseYaml(sourceOf("<sample>", text));
  const { text } = annotate(parse(`${lines.join("\n")}\n`), model, { ...comments, at: TOP });

  // The validator has the last word, so that a sample is never wrong in silence.
  const { diagnostics } = validate(parse(text), model, { ...options.validation, at: TOP });
  return { text, diagnostics: withUnfilled(diagnostics, gapsIn(found)) };
}

/** The keys that name a document come first, even if its schema does not list them. */
function withNamingFirst(document: Data, { sample: { base, paths } }: DocumentKind): Data {
  if (document.kind !== "mapping") return document;
  const first = [...Object.keys(base), ...paths.map((path) => stepsOf(path)[0])];
  const rank = (key: string): number => first.indexOf(key) + 1 || first.length + 1;
  const entries = [...document.entries].sort(([a], [b]) => rank(a) - rank(b));
  return { ...document, entries: new Map(entries) };
}

function refuseUnknownVersion(model: SchemaModel, asked: string, own: string | undefined): void {
  if (!model.top.shape.declarerOf(VERSION_KEY))
    throw new Refusal(
      "usage",
      `This format has no ${VERSION_KEY}, so a sample cannot be for a version of it.`,
    );
  const [wanted, latest] = [parseVersion(asked), parseVersion(own ?? "")];
  if (!wanted)
    throw new Refusal(
      "usage",
      `${quote(asked)} is not a version. Write one such as ${own ?? "1.0"}.`,
    );
  // The schema cannot tell what a release candidate had.
  const isOtherCandidate = asked.includes("-") && asked !== own;
  if (latest && (wanted.major !== latest.major || isLater(wanted, latest) || isOtherCandidate)) {
    const message = `The schema knows the file formats from ${latest.major}.0 to ${own ?? ""}, and not ${asked}. For that, name its own schema with --schema.`;
    throw new Refusal("usage", message);
  }
}

function wrongPath(model: SchemaModel, path: string): Diagnostic[] {
  const steps = stepsOf(path);
  const removed = explainRemoved(model, steps);
  if (removed) {
    const message = `${removed.path ?? ""} is no longer a key. ${joinLines([removed.description ?? ""])}`;
    return [{ code: "removed-key", severity: "error", message }];
  }
  if (resolvePath(model, steps)) return [];
  const nearest = nearestPaths(model, steps).filter((each) => each !== TOP);
  const hint = nearest.length > 0 ? ` Did you mean ${series(nearest, "or")}?` : "";
  return [
    { code: "unknown-path", severity: "error", message: `There is no key at ${path}.${hint}` },
  ];
}

/** Errors become warnings, one for each key. What follows from a placeholder elsewhere is left out. */
function withUnfilled(diagnostics: readonly Diagnostic[], gaps: readonly string[]): Diagnostic[] {
  const isFault = ({ severity, code }: Diagnostic): boolean =>
    severity === "error" || code === "unchecked";
  const isInGap = ({ path = TOP }: Diagnostic): boolean =>
    gaps.some((gap) => isWithinPath(gap, path));
  const isExplained = diagnostics.some((each) => isFault(each) && isInGap(each));
  const reported = new Set<string>();
  return diagnostics.flatMap((diagnostic): Diagnostic[] => {
    if (!isFault(diagnostic)) return [diagnostic];
    const { path = TOP, severity } = diagnostic;
    if (reported.has(path) || (isExplained && severity === "error" && !isInGap(diagnostic)))
      return [];
    reported.add(path);
    const message = `confdoc could not find a valid value for ${path}, so fill it in. ${diagnostic.message}`;
    return [{ ...diagnostic, code: "unfilled-sample", severity: "warning", message }];
  });
}

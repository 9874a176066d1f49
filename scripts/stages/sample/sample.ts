import { annotate } from "../annotate/annotate.js";
import type { CommentOptions } from "../annotate/options.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { series } from "../../diagnostics/phrases.js";
import { explainRemoved } from "../explain/removed.js";
import { resolvePath, nearestPaths } from "../../model/resolve-path.js";
import type { SchemaModel } from "../../model/model.js";
import { extend, indexedStepsOf, stepsOf, TOP } from "../../syntax/text/path.js";
import { VERSION_KEY } from "../../model/version.js";
import { joinLines } from "../../syntax/text/prose.js";
import { sourceOf } from "../../syntax/text/source.js";
import { validate, type ValidateOptions } from "../validate/validate.js";
import type { Data } from "../../syntax/yaml/data.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import { Deriver, type Sources } from "./derive.js";
import { valuesByPath } from "./known-values.js";
import { sampleLines } from "./write.js";

export interface SampleOptions {
  readonly comments: CommentOptions;
  readonly validation: ValidateOptions;
  /** Configurations whose values serve where the schema has none. */
  readonly examples: readonly Data[];
}

export interface Sample {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** How many candidates are tried for all that is live, and for each key that is commented out. */
const BUDGET = { live: 5000, optional: 300 };

/** A commented configuration with what the schema requires, and the keys at `paths`. */
export function sample(
  model: SchemaModel,
  paths: readonly string[],
  options: SampleOptions,
): Sample {
  const wrong = paths.flatMap((path) => wrongPath(model, path));
  if (wrong.length > 0) return { text: "", diagnostics: wrong };

  const { defaults, version, formats } = options.validation;
  const hasVersion = version !== undefined && model.top.shape.declarerOf(VERSION_KEY) !== undefined;
  const preferred = new Map(valuesByPath(defaults ? [defaults.data] : []));
  if (hasVersion) preferred.set(extend(TOP, VERSION_KEY), [version]);
  const sources: Sources = {
    formats,
    shapes: model.shapes,
    preferred,
    seen: valuesByPath(options.examples),
  };
  const wanted = [...(hasVersion ? [[VERSION_KEY]] : []), ...paths.map(indexedStepsOf)];
  const { value } = new Deriver(sources, BUDGET.live).derive({
    schemas: [model.schema],
    path: TOP,
    wanted,
  });

  const comments = { ...options.comments, style: "marked" } as const;
  const deriver = (): Deriver => new Deriver(sources, BUDGET.optional);
  const lines = sampleLines(value, {
    model,
    comments,
    deriver,
    avoidsNull: defaults !== undefined,
  });
  const parse = (text: string): ReturnType<typeof parseYaml> =>
    parseYaml(sourceOf("<sample>", text));
  const { text } = annotate(parse(`${lines.join("\n")}\n`), model, { ...comments, at: TOP });

  // The validator has the last word, so that a sample is never wrong in silence.
  const { diagnostics } = validate(parse(text), model, { ...options.validation, at: TOP });
  return { text, diagnostics: diagnostics.flatMap(unfilled) };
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

function unfilled(diagnostic: Diagnostic): Diagnostic[] {
  const { severity, code, path = TOP, message } = diagnostic;
  if (severity !== "error" && code !== "unchecked") return [diagnostic];
  const told = `No value that is sure to be valid was found for ${path}, so fill it in. ${message}`;
  return [{ ...diagnostic, code: "unfilled-sample", severity: "warning", message: told }];
}

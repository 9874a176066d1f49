import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/near-misses.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { severalKinds, type DocumentKind } from "../../model/kinds.js";
import type { Model } from "../../model/model.js";
import { resolvePath } from "../../model/resolve-path.js";
import { extend, stepsOf, type Step } from "../../syntax/text/path.js";

export function kindsWithPath(model: Model, steps: readonly Step[]): DocumentKind[] {
  return severalKinds(model).filter((kind) => resolvePath(kind.model, steps));
}

/** The error for a path that starts with none of several kinds. `otherNames` would have done too. */
export function kindNeeded(model: Model, text: string, otherNames: string[] = []): Diagnostic {
  const steps = stepsOf(text);
  const names = severalKinds(model).map(({ name }) => name);
  const meant = kindsWithPath(model, steps).map(({ name }) => steps.reduce(extend, name));
  const hint =
    didYouMean(steps[0] ?? "", [...names, ...otherNames]) ||
    ` The kinds are ${series(names, "and")}.`;
  const message =
    meant.length > 0
      ? `Name the kind too: ${series(meant, "or")}.`
      : `${quote(text)} starts with no kind, and no kind has such a key.${hint}`;
  return { code: "unknown-path", severity: "error", message };
}

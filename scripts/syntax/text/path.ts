/** Dot paths: `.` at the top, `.a.b[].c` below it. */
export const TOP = ".";

/** Stands in a path for a key that users choose. */
export const ANY_KEY = "*";

/** A step down: a key, or into a list. */
export type Step = string | typeof ITEM;
export const ITEM = null;

export function extend(path: string, step: Step): string {
  if (step === ITEM) return `${path}[]`;
  // An empty key at the top would otherwise have the top's own path.
  const name = step === "" ? '""' : step.replace(/[.[\]\\]/g, "\\$&");
  return path === TOP ? `.${name}` : `${path}.${name}`;
}

/** A number is one item of a list. */
export type IndexedStep = Step | number;

/** Reads a path as people type it: the first dot is optional. */
export function indexedStepsOf(path: string): IndexedStep[] {
  const steps = path.matchAll(/\[([\d*]*)\]|(?:\\.|(?!\[[\d*]*\])[^.])+/gs);
  return [...steps].map(([text, index]) => {
    if (index === undefined) return text.replace(/\\(.)/gs, "$1");
    return /^\d+$/.test(index) ? Number(index) : ITEM;
  });
}

/** The same, where `[0]` is as good as `[]`. */
export function stepsOf(path: string): Step[] {
  return indexedStepsOf(path).map((step) => (typeof step === "number" ? ITEM : step));
}

/** The path that these steps lead to, where `[]` stands for any item. */
export function pathOfSteps(steps: readonly IndexedStep[]): string {
  return steps.reduce<string>(
    (path, step) => extend(path, typeof step === "number" ? ITEM : step),
    TOP,
  );
}

/** The whole path of what is at `inner` within the value at `outer`, which is below the top. */
export function joinPaths(outer: string, inner: string): string {
  return inner === TOP ? outer : outer + inner;
}

/** Whether a path is `outer`, or leads on from it. */
export function isWithinPath(outer: string, path: string): boolean {
  return outer === TOP || (path.startsWith(outer) && /^($|[.[])/.test(path.slice(outer.length)));
}

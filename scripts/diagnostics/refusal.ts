import type { Diagnostic, Location, RefusalCode } from "./diagnostic.js";

/** Thrown where a job cannot go on. `attempt` turns it back into a diagnostic. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: RefusalCode, message: string, location: Location = {}) {
    super(message);
    this.diagnostic = { code, severity: "error", message, ...location };
  }

  /** Turns a stored diagnostic back into a refusal that can be thrown. */
  static of({ code, message, file, line, column }: Diagnostic): Refusal {
    const location = line === undefined ? { file } : { file, line, column };
    return new Refusal(code as RefusalCode, message, location);
  }
}

/** Runs one job, so that its refusal is reported and does not stop the next. */
export function attempt<T>(job: () => T, report: (refusal: Diagnostic) => void): T | undefined {
  try {
    return job();
  } catch (error) {
    const refusal = refusalIn(error);
    if (!refusal) throw error;
    report(refusal.diagnostic);
    return undefined;
  }
}

/** Runs a job, and returns undefined if it is refused. */
export function unlessRefused<T>(job: () => T): T | undefined {
  return attempt(job, () => undefined);
}

/** For a file that nobody asked to have checked. A breach of `--confined` stays an error. */
export function asWarning(diagnostic: Diagnostic): Diagnostic {
  const stays = diagnostic.severity !== "error" || diagnostic.code === "outside-repository";
  return stays ? diagnostic : { ...diagnostic, severity: "warning" };
}

/** Also treats a stack or string overflow as a refusal. Undefined for a bug in confdoc. */
export function refusalIn(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (!(error instanceof RangeError && /call stack|string length/i.test(error.message)))
    return undefined;
  const message = `The input is too deep or too large to process (${error.message}).`;
  return new Refusal("limit-exceeded", message);
}

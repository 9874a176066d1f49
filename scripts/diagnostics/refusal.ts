import type { Diagnostic, Location, RefusalCode } from "./diagnostic.js";

/** Thrown where a job cannot go on. `attempt` turns it back into a diagnostic. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: RefusalCode, message: string, location: Location = {}) {
    super(message);
    this.diagnostic = { code, severity: "error", message, ...location };
  }

  /** For a refusal that was put by, and now stops the job after all. */
  static of({ code, message, file, line, column }: Diagnostic): Refusal {
    return new Refusal(
      code as RefusalCode,
      message,
      line === undefined ? { file } : { file, line, column },
    );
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

/** Runs a job whose refusal is no fault to report, but only means that there is no result. */
export function unlessRefused<T>(job: () => T): T | undefined {
  return attempt(job, () => undefined);
}

/** For a file that nobody asked to have checked. What `--confined` forbids stays an error. */
export function asWarning(diagnostic: Diagnostic): Diagnostic {
  const stays = diagnostic.severity !== "error" || diagnostic.code === "outside-repository";
  return stays ? diagnostic : { ...diagnostic, severity: "warning" };
}

/** The refusal that an error is, or stands for. Nothing for a fault of confdoc's own. */
export function refusalIn(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (!(error instanceof RangeError && /call stack|string length/i.test(error.message)))
    return undefined;
  const message = `The input is too deep or too large to work through (${error.message}).`;
  return new Refusal("limit-exceeded", message);
}

import { Refusal } from "../diagnostics/refusal.js";
import type { PlannedFile } from "../system/output/planned-file.js";
import type { Run } from "./run.js";

/** Writes the planned files, or reports how each differs. Returns how many were written. */
export async function writeOrCheck(
  run: Run,
  planned: readonly PlannedFile[],
  mode: "write" | "check",
): Promise<number> {
  if (planned.length === 0) return 0;
  if (mode === "check") {
    const { driftDiagnostic } = await import("../system/output/drift.js");
    run.report(planned.map(driftDiagnostic));
    return 0;
  }
  const { write } = await import("../system/files/write.js");
  return planned.filter((file) =>
    run.attempt(() => {
      if (file.foreign) throw new Refusal("foreign-file", file.drift.message, { file: file.file });
      write(file);
      return true;
    }),
  ).length;
}

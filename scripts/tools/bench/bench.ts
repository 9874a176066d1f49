import { cpus } from "node:os";
import { compare, milliseconds, peakMegabytes, type Comparison } from "./measure.js";
import { CORPUS, IN_SMALL_HEAP, ON_DEFINITIONS, ROWS } from "./rows.js";

const isWanted = (work: string): boolean => new RegExp(process.argv[2] ?? "").test(work);
const printRow = (...cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);
const both = ({ work, baseline }: Comparison, unit: string): string =>
  `${work.toFixed(0)} / ${baseline.toFixed(0)} ${unit}`;

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? "CPU"}\n`);
printRow("Work", "Against", "Ratio", "At most", "Time", "Peak memory");
printRow(...Array<string>(6).fill("---"));
for (const [[work, ...calls], [against, ...baseline], bound, rounds] of ROWS) {
  if (!isWanted(work)) continue;
  const memory = compare(peakMegabytes, calls, baseline, 1);
  const time = work.includes("memory") ? undefined : compare(milliseconds, calls, baseline, rounds);
  const { ratio } = time ?? memory;
  const verdict = `${ratio.toFixed(2)}×${ratio > bound ? " (missed)" : ""}`;
  printRow(work, against, verdict, `${bound}×`, time ? both(time, "ms") : "", both(memory, "MB"));
  if (ratio > bound) process.exitCode = 1;
}

const [largest, ...calls] = IN_SMALL_HEAP;
if (isWanted(largest)) {
  const row = [largest, "a heap of 1 GB"];
  try {
    const figures = [
      `${milliseconds(calls).toFixed(0)} ms`,
      `${peakMegabytes(calls).toFixed(0)} MB`,
    ];
    printRow(...row, "Passes", "Passes", ...figures);
  } catch (error) {
    printRow(...row, "Fails (missed)", "Passes", "", "");
    throw error;
  }
}

if (!CORPUS && isWanted(ON_DEFINITIONS))
  console.log(`\nLeft out, since it needs CORPUS=path/to/folder: ${ON_DEFINITIONS}.`);

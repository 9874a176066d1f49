import { spawnSync } from "node:child_process";

/** The arguments of one `node` process. */
export type Call = readonly string[];

export interface Comparison {
  readonly ratio: number;
  readonly work: number;
  readonly baseline: number;
}

/** Some variables, such as NODE_EXTRA_CA_CERTS, triple Node's start-up, so there are none. */
export function run(call: Call): string {
  const { status, stderr } = spawnSync(process.execPath, call, {
    env: {},
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`node ${call.join(" ")} failed:\n${stderr}`);
  return stderr;
}

/** Of all the calls together. */
export function milliseconds(calls: readonly Call[]): number {
  const start = performance.now();
  calls.forEach(run);
  return performance.now() - start;
}

const REPORT_PEAK = 'process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Of the call that takes the most. */
export function peakMegabytes(calls: readonly Call[]): number {
  const peaks = calls.map((call) => {
    const stderr = run(["--import", `data:text/javascript,${REPORT_PEAK}`, ...call]);
    return Number(stderr.trim().split("\n").at(-1)) / 1024;
  });
  return Math.max(...peaks);
}

/** Runs the two in turn, so that a busy moment slows both, and takes medians. */
export function compare(
  measure: (calls: readonly Call[]) => number,
  work: readonly Call[],
  baseline: readonly Call[],
  rounds: number,
): Comparison {
  const pairs = Array.from({ length: rounds }, () => [measure(work), measure(baseline)] as const);
  return {
    ratio: median(pairs.map(([a, b]) => a / b)),
    work: median(pairs.map(([a]) => a)),
    baseline: median(pairs.map(([, b]) => b)),
  };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

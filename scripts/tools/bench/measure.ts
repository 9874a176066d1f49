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

export function milliseconds(call: Call): number {
  const start = performance.now();
  run(call);
  return performance.now() - start;
}

const REPORT_PEAK = 'process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export function peakMegabytes(call: Call): number {
  const stderr = run(["--import", `data:text/javascript,${REPORT_PEAK}`, ...call]);
  return Number(stderr.trim().split("\n").at(-1)) / 1024;
}

/** Runs the two in turn, so that a busy moment slows both, and takes medians. */
export function compare(
  measure: (call: Call) => number,
  work: readonly Call[],
  baseline: readonly Call[],
  rounds: number,
): Comparison {
  const total = (calls: readonly Call[]): number =>
    calls.reduce((sum, call) => sum + measure(call), 0);
  const pairs = Array.from({ length: rounds }, () => [total(work), total(baseline)] as const);
  return {
    ratio: median(pairs.map(([a, b]) => a / b)),
    work: median(pairs.map(([a]) => a)),
    baseline: median(pairs.map(([, b]) => b)),
  };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

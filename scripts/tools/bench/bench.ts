import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { writeChart } from "./charts.js";
import { configuration, wideMapping } from "./inputs.js";
import { compare, milliseconds, peakMegabytes, run, type Call } from "./measure.js";

const MEGABYTE = 1_000_000;
const PARSE_AND_PRINT =
  'process.stdout.write(String(require("yaml").parseDocument(fs.readFileSync(process.argv[1],"utf8"))))';

const scratch = mkdtempSync(join(tmpdir(), "confdoc-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function input(name: string, text: string): string {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

const confdoc = (...args: readonly string[]): Call => ["dist/bin/confdoc.js", ...args];

/** About 1 MB once it has its comments. */
const commented = input("commented.yaml", configuration(MEGABYTE / 6.55));
run(confdoc("annotate", "--write", "--style", "plain", commented));
const one = input("one.yaml", configuration(MEGABYTE));
const blocks = input("blocks.yaml", configuration(MEGABYTE, "with block scalars"));
const ten = input("ten.yaml", configuration(10 * MEGABYTE));
const small = input("small.yaml", configuration(1000));
const [narrow, wide] = [
  input("narrow.yaml", wideMapping(6000)),
  input("wide.yaml", wideMapping(60_000)),
];

const charts = Array.from({ length: 40 }, (_, index) =>
  writeChart(join(scratch, "charts"), `chart-${index}`),
);
const allCharts = ["--project", join(scratch, "charts/*")];
run(confdoc("docs", "--table", "--inject", "README.md", ...allCharts));

const floor = ["the floor", ["dist/tools/floor.js"]] as const;
const yaml = (file: string): Side => [
  "`yaml` parsing and printing it",
  ["-e", PARSE_AND_PRINT, file],
];
const ajv = [
  "node_modules/ajv-cli/dist/index.js",
  "--spec=draft2020",
  "--strict=false",
  "-s",
  "schema/opentelemetry_configuration.json",
  "-d",
  small,
];
const onOne = ["the same on 1 MB", confdoc("annotate", one)] as const;

type Side = readonly [title: string, ...calls: Call[]];

const ROWS: readonly (readonly [work: Side, against: Side, bound: number, rounds: number])[] = [
  [["`check` on this project", confdoc("check")], floor, 3.3, 15],
  [
    ["`check` on 40 charts in one run", confdoc("check", ...allCharts)],
    ["40 runs", ...charts.map((chart) => confdoc("check", "--project", chart))],
    0.5,
    3,
  ],
  [["`annotate --check` on the examples", confdoc("annotate", "--check")], floor, 1.3, 21],
  [
    [
      "`annotate` on 1 MB that has its comments, plain style",
      confdoc("annotate", "--style", "plain", commented),
    ],
    yaml(commented),
    1,
    11,
  ],
  [["`annotate` on 1 MB without comments", confdoc("annotate", one)], yaml(one), 1.1, 5],
  [["`annotate` on 1 MB with block scalars", confdoc("annotate", blocks)], yaml(blocks), 1.3, 5],
  [["`validate` on one file", confdoc("validate", small)], ["`ajv-cli`", ajv], 0.6, 11],
  [["`annotate` on 10 MB, time", confdoc("annotate", ten)], onOne, 11, 3],
  [["`annotate` on 10 MB, peak memory", confdoc("annotate", ten)], onOne, 11, 1],
  ...["annotate", "validate"].map(
    (command) =>
      [
        [`\`${command}\` on a mapping of 60,000 keys`, confdoc(command, wide)],
        ["the same on 6,000", confdoc(command, narrow)],
        11,
        3,
      ] as const,
  ),
];

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? "CPU"}\n`);
console.log("| Work | Against | Ratio | At most | Medians |\n| --- | --- | --- | --- | --- |");
for (const [[work, ...calls], [against, ...baseline], bound, rounds] of ROWS) {
  if (!new RegExp(process.argv[2] ?? "").test(work)) continue;
  const isMemory = work.includes("memory");
  const result = compare(isMemory ? peakMegabytes : milliseconds, calls, baseline, rounds);
  const medians = `${result.work.toFixed(0)} / ${result.baseline.toFixed(0)} ${isMemory ? "MB" : "ms"}`;
  const missed = result.ratio > bound;
  console.log(
    `| ${work} | ${against} | ${result.ratio.toFixed(2)}×${missed ? " (missed)" : ""} | ${bound}× | ${medians} |`,
  );
  if (missed) process.exitCode = 1;
}

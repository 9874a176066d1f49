import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MAX_FILE_BYTES } from "../../syntax/text/limits.js";
import { writeChart } from "./charts.js";
import { configuration, jsonConfiguration, SERVICE_MONITOR, wideMapping } from "./inputs.js";
import { run, type Call } from "./measure.js";
import { changedBranches, gainedCondition, type Versions } from "./schemas.js";

const MEGABYTE = 1_000_000;
const PARSE_AND_PRINT =
  'process.stdout.write(String(require("yaml").parseDocument(fs.readFileSync(process.argv[1],"utf8"))))';
const PARSE_ALL =
  'for (const file of process.argv.slice(1)) require("yaml").parseAllDocuments(fs.readFileSync(file,"utf8"))';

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
const oneInJson = input("one.json", jsonConfiguration(MEGABYTE));
const largest = input("largest.yaml", configuration(MAX_FILE_BYTES - 1000));
const small = input("small.yaml", configuration(1000));
const [narrow, wide] = [
  input("narrow.yaml", wideMapping(6000)),
  input("wide.yaml", wideMapping(60_000)),
];

const charts = Array.from({ length: 40 }, (_, index) =>
  writeChart(join(scratch, "charts"), `chart-${index}`, index % 2 === 0),
);
const allCharts = ["--project", join(scratch, "charts/*")];
run(confdoc("docs", "--table", "--inject", "README.md", ...allCharts));

const floor = ["the floor", ["dist/tools/floor.js"]] as const;
const yaml = (file: string): Side => [
  "`yaml` parsing and printing it",
  ["-e", PARSE_AND_PRINT, file],
];
const ajv = (file: string): Side => [
  "`ajv-cli`",
  [
    "node_modules/ajv-cli/dist/index.js",
    ...["--spec=draft2020", "--strict=false"],
    ...["-s", "schema/opentelemetry_configuration.json", "-d", file],
  ],
];
const onOne = ["the same on 1 MB", confdoc("annotate", one)] as const;

type Side = readonly [title: string, ...calls: Call[]];
type Row = readonly [work: Side, against: Side, bound: number, rounds: number];

export const ON_DEFINITIONS = "`validate` on one resource, with 4.5 MB of definitions";

function onDefinitions(corpus: string): Row {
  const folder = join(corpus, "definitions/prometheus-operator/crds");
  const files = readdirSync(folder).map((name) => join(folder, name));
  const resource = input("resource.yaml", SERVICE_MONITOR);
  return [
    [ON_DEFINITIONS, confdoc("validate", "--schema", folder, resource)],
    ["`yaml` parsing the definitions", ["-e", PARSE_ALL, ...files]],
    0.8,
    5,
  ];
}

function compatGrowth(title: string, versions: Versions): Row {
  const on = (size: number): Call =>
    confdoc(
      "compat",
      ...versions(size).map((schema, side) =>
        input(`${title.replace(/\W/g, "")}-${size}-${side}.json`, JSON.stringify(schema, null, 2)),
      ),
    );
  return [[`\`compat\` on ${title}`, on(5000)], ["the same on 500", on(500)], 12, 3];
}

export const { CORPUS } = process.env;

export const ROWS: readonly Row[] = [
  [["`check` on this project", confdoc("check")], floor, 2.3, 15],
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
    1.1,
    11,
  ],
  [["`annotate` on 1 MB without comments", confdoc("annotate", one)], yaml(one), 1.1, 5],
  [["`annotate` on 1 MB with block scalars", confdoc("annotate", blocks)], yaml(blocks), 1.3, 5],
  [["`validate` on one small file", confdoc("validate", small)], ajv(small), 0.5, 11],
  [["`validate` on 1 MB of YAML", confdoc("validate", one)], ajv(one), 1.5, 7],
  [["`validate` on 10 MB of YAML", confdoc("validate", ten)], ajv(ten), 3, 3],
  [["`validate` on 1 MB of JSON", confdoc("validate", oneInJson)], ajv(oneInJson), 1.5, 7],
  ...(CORPUS ? [onDefinitions(CORPUS)] : []),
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
  compatGrowth("a `oneOf` of 5,000 branches that all change", changedBranches),
  compatGrowth("an `allOf` of 5,000 conditions", gainedCondition),
];

/** It only has to pass. */
export const IN_SMALL_HEAP: Side = [
  "`validate` on 16 MiB of YAML",
  ["--max-old-space-size=1024", ...confdoc("validate", largest)],
];

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { compile, openProject, sample } from "../../scripts/index.js";
import { extend, TOP } from "../../scripts/syntax/text/path.js";
import { uncommented } from "../harness/uncomment.js";
import { compileWithAjv } from "./ajv.js";
import { foldersIn, inCorpus, yamlIn } from "./corpus.js";

/** How many paths of each schema are asked for, spread evenly over its keys. */
const PATHS = Number(process.env.PATHS ?? 10);

const FORMATS = [
  ...foldersIn("schema-history")
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .concat(inCorpus("projects/agentgateway/schema.json"))
    .concat(inCorpus("projects/external-dns-crd/crd.yaml"))
    .concat(yamlIn(inCorpus("definitions/prometheus-operator/crds")))
    .map((schema) => ({ schema })),
  ...[...foldersIn("other-formats"), ...foldersIn("otel-releases")]
    .concat(inCorpus("projects/external-dns-chart"))
    .map((project) => ({ project })),
];

/** A schema in one JSON file is given to ajv as it is written, and any other as it is compiled. */
function schemaOf({ schema: file }, project) {
  return JSON.parse(
    file?.endsWith(".json") ? readFileSync(file, "utf8") : compile({ project }).text,
  );
}

/** Gives ajv's last error for a file, or undefined. */
function validatorOf(schema) {
  const validate = compileWithAjv(schema);
  // As for `confdoc validate`, a file of comments alone is an empty mapping.
  return (yaml) => {
    try {
      return validate(parse(yaml) ?? {}) ? undefined : JSON.stringify(validate.errors.at(-1));
    } catch (error) {
      return error.message;
    }
  };
}

/** The shortest path of each key, by a walk that owes nothing to confdoc's reading of a schema. */
function pathsOf(root) {
  const paths = new Set();
  const queue = new Map([[root, ""]]);
  const visit = (schema, path) => {
    if (typeof schema === "object" && !queue.has(schema)) queue.set(schema, path);
  };
  for (const [schema, path] of queue) {
    const { $ref, allOf, anyOf, oneOf, then, else: otherwise, properties, items } = schema;
    const steps = $ref?.startsWith("#") ? decodeURI($ref).split("/").slice(1) : [undefined];
    const target = steps.reduce((each, step) => each?.[step], root);
    for (const each of [target, allOf, anyOf, oneOf, then, otherwise].flat()) visit(each, path);
    for (const [key, each] of Object.entries(properties ?? {})) {
      if (each !== false) paths.add(extend(path || TOP, key));
      visit(each, extend(path || TOP, key));
    }
    for (const each of [items, schema.prefixItems].flat()) visit(each, `${path}[]`);
    const others = [schema.additionalProperties, ...Object.values(schema.patternProperties ?? {})];
    for (const each of others) visit(each, `${path}.*`);
  }
  return [...paths].filter((_, index) => index % Math.ceil(paths.size / PATHS) === 0);
}

test("samples are valid by ajv, also with any one key uncommented", (t) => {
  const [roots, paths, keys] = [0, 1, 2].map(() => ({ count: 0, faults: [] }));
  const note = (tally, name, fault) => {
    tally.count++;
    if (fault) tally.faults.push(`${name}: ${fault}`);
  };
  for (const format of FORMATS) {
    const name = relative(inCorpus(), format.schema ?? format.project);
    const project = openProject(format);
    const schema = schemaOf(format, project);
    const faultOf = validatorOf(schema);
    const tried = new Set();
    for (const path of [undefined, ...pathsOf(schema)]) {
      const { text, diagnostics } = sample(path ? [path] : [], { project, detail: "summary" });
      const fault = text === "" ? diagnostics[0].message : faultOf(text);
      note(path ? paths : roots, `${name} ${path ?? "."}`, fault);

      for (const each of fault ? [] : uncommented(text)) {
        // The samples of a schema have most of their commented keys in common.
        if (tried.size < tried.add(each.line).size)
          note(keys, `${name} ${path ?? "."} ${each.line.trim()}`, faultOf(each.text));
      }
    }
  }
  for (const [title, { count, faults }] of Object.entries({ roots, paths, keys })) {
    t.diagnostic(`${title}: ${count - faults.length} of ${count} are valid`);
    for (const fault of faults.slice(0, 60)) t.diagnostic(fault.slice(0, 400));
  }
  assert.ok(roots.count > 100 && paths.count > 1000 && keys.count > 1000);
  assert.deepEqual(roots.faults, []);
  assert.ok(paths.faults.length <= paths.count / 100);
  assert.deepEqual(keys.faults, []);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { attempt } from "../../../scripts/diagnostics/refusal.js";
import { Disk } from "../../../scripts/system/files/disk.js";
import { openProject } from "../../../scripts/system/project/project.js";
import { downloadsOf } from "../../../scripts/publish/site/downloads/downloads.js";
import { pathToFileURL } from "node:url";
import { folder } from "../../harness/command.js";

const PIECES = [
  ...[
    "%",
    "%2",
    "%2F",
    "%5C",
    "%00",
    "%C3",
    "%ff",
    "%25",
    "%2e%2e",
    "\0",
    "\ud800",
    "é",
    " ",
    "\n",
  ],
  ...["/", "//", "\\", ".", "..", "../", "#", "#/", "?", "~", "~1", ":", "[", "@", "*", "{", "C|"],
  ...["file:", "file://", "file:///", "file://host/", "http://", "urn:", "data:", "x".repeat(300)],
  ...[
    "a.json",
    "100%.json",
    ".b.svg",
    "sub",
    "schema.json",
    ".git",
    "$defs",
    "__proto__",
    "length",
  ],
];
const odd = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(""));

test("any $ref or $id gives a schema or a refusal, and never a crash", () => {
  const files = folder({
    "a.json": { $defs: {} },
    "100%.json": {},
    ".b.svg": "{}",
    "sub/a.json": {},
  });
  const outcomes = new Set();
  const property = fc.property(odd, fc.option(odd), fc.boolean(), ($ref, $id, confined) => {
    files.write("schema.json", { $id, properties: { a: { $ref } } });
    attempt(
      () => {
        const project = openProject(Disk.open({ confined }), { project: files.path }, files.path);
        const copies = project.schemaFiles.map((f) => ({ ...f, url: pathToFileURL(f.path).href }));
        downloadsOf(copies, pathToFileURL(files.path).href, "download");
        outcomes.add(`${copies.length} of ${project.model.types.root.name}`);
      },
      ({ code }) => outcomes.add(code),
    );
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 9),
    numRuns: Number(process.env.RUNS ?? 1500),
  });
  for (const seen of ["2 of Configuration", "unresolved-ref", "outside-repository"]) {
    assert.ok(outcomes.has(seen), seen);
  }
});

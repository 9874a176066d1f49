import { Disk } from "../../scripts/system/files/disk.js";
import { validateOptions } from "../../scripts/system/project/options.js";
import { openProject } from "../../scripts/system/project/project.js";
import { sourceOf } from "../../scripts/syntax/text/source.js";
import { validate } from "../../scripts/stages/validate/validate.js";
import { readYaml } from "../../scripts/syntax/yaml/read.js";
import { ROOT } from "./command.js";

export const ownProject = () => openProject(Disk.open(), { project: ROOT }, ROOT);

export function validated(project, text, env = {}) {
  return validate(
    readYaml(sourceOf("test.yaml", text)),
    project.model,
    validateOptions(project, env),
  );
}

/** Each diagnostic as `line:column code message`. */
export const brief = (diagnostics) =>
  diagnostics.map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);

/** Thirty types, each referring twice to the next: a billion places. */
export function doublingSchema(
  link = (next) => ({ type: "object", properties: { left: next, right: next } }),
) {
  const types = Array.from({ length: 30 }, (_, i) => [
    `T${i}`,
    link({ $ref: `#/$defs/T${i + 1}` }),
  ]);
  const last = { type: "object", properties: { end: { type: "string" } } };
  return { $ref: "#/$defs/T0", $defs: { ...Object.fromEntries(types), T30: last } };
}

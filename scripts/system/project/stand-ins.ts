import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { unlessRefused } from "../../diagnostics/refusal.js";
import { cached } from "../../syntax/text/cached.js";
import type { YamlFile } from "../../syntax/yaml/read.js";
import { DefaultsFile } from "./defaults.js";
import { ecosystemIn, usualDefaults } from "./ecosystem.js";
import { readFormat } from "./format.js";
import { schemaOfModeline } from "./modeline.js";
import { withSettings, type Project } from "./project.js";
import type { FileAddress, SchemaAddress } from "./schema-files.js";

/** A project that has no format of its own can still get one for a single job. */

const byModeline = cached<Project, Map<string, Project>>(() => new Map());

/** The project for one file. The schema that its modeline names replaces the shipped format. */
export function projectFor(
  project: Project,
  { tree, path }: FileAddress,
  parsed: YamlFile,
  report: (warning: Diagnostic) => void,
): Project {
  const schema = project.shipped ? schemaOfModeline(tree, path, parsed, report) : undefined;
  if (!schema || schema.path === project.compiled?.path) return project;
  const identity = `${schema.path}#${schema.fragment ?? ""}`;
  const own = byModeline(project).get(identity) ?? withSchema(project, schema);
  byModeline(project).set(identity, own);
  own.warnings.forEach(report);
  return own;
}

function withSchema(project: Project, schema: SchemaAddress): Project {
  // The extensions are listed for the shipped format, of which this may be another copy.
  const files = { ...project.files, schema, descriptions: undefined };
  const extended = unlessRefused(() => readFormat(files, ecosystemIn(project)));
  const format = extended ?? readFormat({ ...files, extensions: [] }, ecosystemIn(project));
  const settings = { ...project.settings, ...(!extended && { extensions: undefined }) };
  return { ...project, settings, ...withSettings(format, settings, false) };
}

/** The project for a table of keys, which the ecosystem's file of defaults is enough to make. */
export function projectForTable(project: Project): Project {
  const { tree, settings, missingSchema } = project;
  const ecosystem = ecosystemIn(project);
  const path = missingSchema && usualDefaults(project, ecosystem);
  if (!path || !ecosystem.defaults) return project;
  const files = {
    defaults: new DefaultsFile({ tree, path }, true),
    refs: new Map(),
    extensions: [],
  };
  const title = settings.title ?? ecosystem.defaults.title;
  return { ...project, ...readFormat(files, ecosystem), files, title, missingSchema: undefined };
}

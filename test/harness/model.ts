import { parseAllDocuments, stringify } from "yaml";
import { annotate } from "../../scripts/stages/annotate/annotate.js";
import { Refusal } from "../../scripts/diagnostics/refusal.js";
import { openProject } from "../../scripts/system/project/project.js";
import { decode } from "../../scripts/syntax/text/encoding.js";
import { sourceOf } from "../../scripts/syntax/text/source.js";
import { parseYaml } from "../../scripts/syntax/yaml/parse.js";

/** A project in memory. A file's content is text, or data to write as JSON or YAML. */
export function projectOf(files) {
  const texts = new Map(
    Object.entries(files)
      .filter(([, content]) => content !== undefined)
      .map(([name, content]) => {
        const write = name.endsWith(".json") ? (v) => JSON.stringify(v, null, 2) : stringify;
        return [`/p/${name}`, typeof content === "string" ? content : write(content)];
      }),
  );
  const below = (folder) => [...texts.keys()].filter((path) => path.startsWith(`${folder}/`));
  const tree = {
    kind: (path) => (texts.has(path) ? "file" : below(path).length > 0 ? "folder" : undefined),
    list: (folder) => [
      ...new Set(below(folder).map((path) => path.slice(folder.length + 1).split("/")[0])),
    ],
    admit: (path) => path,
    around: () => tree,
    named: () => tree,
    read(path) {
      const file = path.slice("/p/".length);
      if (!texts.has(path)) throw new Refusal("unreadable-file", "Missing.", { file });
      return decode(file, Buffer.from(texts.get(path)));
    },
  };
  return openProject(tree, { project: "/p" }, "/p");
}

export function modelOf(schema, rules?) {
  return projectOf({ "schema.json": schema, "schema/type_descriptions.yaml": rules }).model;
}

export const DEFAULTS = { style: "marked", detail: "description", once: false, wrap: 0 };

export function annotated(content, model, options = {}) {
  const source = sourceOf("test.yaml", content);
  return source.bom + annotate(parseYaml(source), model, { ...DEFAULTS, ...options }).text;
}

/** A file's data, as the `yaml` package reads it with no help from confdoc. */
export function dataIn(content) {
  return parseAllDocuments(content.replace(/^\uFEFF/, ""), { uniqueKeys: false }).map(
    (document) => {
      if (document.errors.length > 0) throw document.errors[0];
      return document.toJS({ mapAsMap: true, maxAliasCount: -1 });
    },
  );
}

/** The diagnostic with which a job is refused. */
export function refusalOf(job) {
  try {
    job();
  } catch (error) {
    if (error instanceof Refusal) return error.diagnostic;
    throw error;
  }
  throw new Error("The job was not refused.");
}

/** A closed mapping with these properties. */
export function closed(properties, rest = {}) {
  return { type: "object", additionalProperties: false, properties, ...rest };
}

export function ref(name) {
  return { $ref: `#/$defs/${name}` };
}

import { Ajv } from "ajv";
import AjvDraft04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { RE2JS } from "re2js";

/** Kubernetes definitions have Go's patterns, such as `(?i)may`. */
function regExp(pattern) {
  try {
    return new RegExp(pattern, /\\p\{/.test(pattern) ? "u" : "");
  } catch {
    const compiled = RE2JS.compile(pattern);
    return { test: (text) => compiled.matcher(text).find(), toString: () => pattern };
  }
}

/** ajv's function for a schema of any draft, with formats. */
export function compileWithAjv({ $schema, ...schema }) {
  const drafts = { "2020-12": Ajv2020, "2019-09": Ajv2019, "draft-04": AjvDraft04 };
  const Class = drafts[/20\d\d-\d\d|draft-04/.exec($schema)?.[0]] ?? Ajv;
  const options = { strict: false, logger: false, validateSchema: false };
  return addFormats(new Class({ ...options, code: { optimize: false, regExp } })).compile(schema);
}

import { dirname, resolve } from "node:path";
import type { Diagnostic, Location } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/phrases.js";
import { VERSION_KEY } from "../../model/version.js";
import { locate } from "../../syntax/text/source.js";
import { modelinesOf } from "../../syntax/yaml/modeline.js";
import type { YamlFile } from "../../syntax/yaml/read.js";
import type { FileTree } from "../files/file-tree.js";
import { pathOf, type SchemaAddress } from "./schema-files.js";
import { isShippedSchema } from "./shipped.js";

/** A scheme has two letters or more, so that `C:` is not taken for one. */
const URL_START = /^[a-z][a-z\d+.-]+:/i;

/** The local schema that a file's modeline names, unless that is the shipped one. */
export function schemaOfModeline(
  tree: FileTree,
  path: string,
  parsed: YamlFile,
  report: (warning: Diagnostic) => void,
): SchemaAddress | undefined {
  const [first, ...later] = modelinesOf(parsed);
  if (!first || first.address === "none") return undefined;
  const { address } = first;
  const here = (offset = first.offset): Location => locate(parsed.source, offset);
  const warn = (message: string, offset?: number): void =>
    report({ code: "unresolved-ref", severity: "warning", message, ...here(offset) });

  const [, file = "", fragment = ""] = /^([^#]*)#?(.*)$/s.exec(address) ?? [];
  if (URL_START.test(file) && !/^file:/i.test(file)) {
    if (new RegExp(`\\b${VERSION_KEY}\\b`).test(parsed.text)) return undefined;
    warn(
      `The modeline's schema is remote, and confdoc does not use the network. Save a copy, and name it here or with --schema.`,
    );
    return undefined;
  }
  const target = /^file:/i.test(file) ? pathOf(file) : resolve(dirname(path), file);
  if (target !== undefined && !target.includes("\0")) tree.admit(target, here);
  if (target === undefined || tree.kind(target) !== "file") {
    warn(`The modeline names ${quote(address)}, and there is no such file.`);
    return undefined;
  }
  for (const other of later.filter((each) => each.address !== address)) {
    warn(`This modeline is not followed: the whole file has the first one's schema.`, other.offset);
  }
  return isShippedSchema(tree, target) ? undefined : { tree, path: target, fragment };
}

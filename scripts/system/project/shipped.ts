import { unlessRefused } from "../../diagnostics/refusal.js";
import { DEFAULT_FORMAT } from "../../ecosystems/ecosystems.js";
import { readDocument } from "../../schema/read/document.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import type { FileTree } from "../files/file-tree.js";
import { packageFile } from "../package-file.js";
import type { FileAddress } from "./schema-files.js";

/** The format that confdoc ships, with the absolute paths of its files. */
export const SHIPPED = {
  ...DEFAULT_FORMAT,
  schema: packageFile(DEFAULT_FORMAT.schema),
  descriptions: packageFile(DEFAULT_FORMAT.descriptions),
  compiled: packageFile(DEFAULT_FORMAT.compiled),
  examples: DEFAULT_FORMAT.examples.map(packageFile),
};

export function shippedFiles(tree: FileTree): Record<"schema" | "descriptions", FileAddress> {
  return {
    schema: inPackage(tree, SHIPPED.schema),
    descriptions: inPackage(tree, SHIPPED.descriptions),
  };
}

export function shippedExamples(tree: FileTree): FileAddress[] {
  return SHIPPED.examples.map((each) => inPackage(tree, each));
}

function inPackage(tree: FileTree, path: string): FileAddress {
  return { tree: tree.around(packageFile("")), path };
}

/** Whether a file is a copy of the shipped schema, compiled or not. Its texts may be another release's. */
export function isShippedSchema(tree: FileTree, path: string): boolean {
  const constraintsIn = (file: FileAddress): string | undefined =>
    unlessRefused(() =>
      jsonText(readDocument(file.tree.read(file.path)), { replacer: withoutTexts }),
    );
  const theirs = constraintsIn({ tree, path });
  return (
    theirs !== undefined &&
    [SHIPPED.schema, SHIPPED.compiled].some(
      (each) => theirs === constraintsIn(inPackage(tree, each)),
    )
  );
}

function withoutTexts(key: string, value: unknown): unknown {
  return key === "enumDescriptions" || (key === "description" && typeof value === "string")
    ? undefined
    : value;
}

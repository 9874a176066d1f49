import { unlessRefused } from "../../diagnostics/refusal.js";
import { readDocument } from "../../schema/read/document.js";
import type { FileTree } from "../files/file-tree.js";
import { packageFile } from "../package-file.js";
import type { FileAddress } from "./schema-files.js";

/** The format that serves where a project has none of its own. */
export const SHIPPED = {
  title: "OpenTelemetry SDK configuration",
  version: "1.2",
  schema: packageFile("schema/opentelemetry_configuration.json"),
  descriptions: packageFile("schema/type_descriptions.yaml"),
  /** The two as one file, for editors. The build makes it. */
  compiled: packageFile("dist/opentelemetry.schema.json"),
} as const;

export function shippedFiles(tree: FileTree): Record<"schema" | "descriptions", FileAddress> {
  const at = (path: string): FileAddress => ({ tree: tree.around(packageFile("")), path });
  return { schema: at(SHIPPED.schema), descriptions: at(SHIPPED.descriptions) };
}

/** The shipped format's examples, in the order in which their values are preferred. */
export function shippedExamples(tree: FileTree): FileAddress[] {
  return ["getting-started", "migration", "kitchen-sink"].map((name) => ({
    tree: tree.around(packageFile("")),
    path: packageFile(`examples/${name}.yaml`),
  }));
}

/** Whether a file is a copy of the shipped schema, compiled or not. Its texts may be another release's. */
export function isShippedSchema(tree: FileTree, path: string): boolean {
  const essence = (files: FileTree, at: string): string | undefined =>
    unlessRefused(() => JSON.stringify(readDocument(files.read(at)), withoutTexts));
  const theirs = essence(tree, path);
  const own = tree.around(packageFile(""));
  return (
    theirs !== undefined &&
    [SHIPPED.schema, SHIPPED.compiled].some((each) => theirs === essence(own, each))
  );
}

function withoutTexts(key: string, value: unknown): unknown {
  return key === "enumDescriptions" || (key === "description" && typeof value === "string")
    ? undefined
    : value;
}

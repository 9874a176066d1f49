import { STANDARD_VARIABLES_SUMMARY } from "../reference/variables.js";
import { pathLink } from "./entry.js";
import type { Page } from "./page.js";
import { blocks, code, table } from "./syntax.js";

export function variableSections(page: Page, heading: string): string[] {
  const { standardVariables, variables } = page.reference;
  return [
    ...(standardVariables.length > 0
      ? [`${heading} Variables of the specification`, replacedVariables(page)]
      : []),
    ...(variables.length > 0
      ? [`${heading} Variables in the examples`, exampleVariables(page)]
      : []),
  ];
}

function replacedVariables(page: Page): string {
  const rows = page.reference.standardVariables.map(({ name, keys, note }) => [
    code(name),
    keys.map(({ path, property }) => pathLink(page, path, property)).join(", ") || "None",
    page.describe(note),
  ]);
  return blocks(STANDARD_VARIABLES_SUMMARY, table(["Variable", "Key", "Note"], rows));
}

export function exampleVariables(page: Page): string {
  const rows = page.reference.variables.map(({ name, path, property, default: fallback }) => [
    code(name),
    pathLink(page, path, property),
    fallback === undefined ? "" : code(fallback),
  ]);
  return blocks(
    "Each `${VARIABLE}` in the examples, the key that it sets, and the value when it is unset.",
    table(["Variable", "Key", "Default"], rows),
  );
}

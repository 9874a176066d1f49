import { jsonText } from "../../syntax/text/exact-json.js";

/** JSON with escapes for what a terminal or a workflow's runner would take for a command. */
export function formatJson(report: object): string {
  const escaped = jsonText(report, { indent: 2 }).replace(
    /[\u007f-\u009f]|(?<=##)\[/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${escaped}\n`;
}

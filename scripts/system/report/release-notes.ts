import type { Code, Diagnostic } from "../../diagnostics/diagnostic.js";
import { count, locationText } from "../../diagnostics/phrases.js";
import { REASON_TO_FILL_IN } from "../../stages/compat/options.js";
import { fromJson } from "../../syntax/yaml/data.js";
import { inlineYaml, yamlText } from "../../syntax/yaml/write.js";
import { exampleLines } from "./example.js";
import { visible, type Colour, type Paint } from "./text.js";

interface Group {
  readonly heading: string;
  readonly colour: Colour;
  readonly codes: readonly Code[];
  readonly breaking?: boolean;
}

const GROUPS: readonly Group[] = [
  { heading: "Breaking", colour: "red", codes: ["breaking-change", "unjudged-change"] },
  { heading: "Accepted breaks", colour: "yellow", codes: ["accepted-break"] },
  { heading: "To review", colour: "yellow", codes: ["behavior-change"] },
  { heading: "Added", colour: "green", codes: ["addition"] },
  { heading: "Relaxed", colour: "green", codes: ["relaxation"] },
  { heading: "Changed", colour: "green", codes: ["compatible-change"] },
  { heading: "Deprecated", colour: "yellow", codes: ["deprecation"] },
  {
    heading: "Experimental, breaking",
    colour: "cyan",
    codes: ["experimental-change"],
    breaking: true,
  },
  { heading: "Experimental", colour: "cyan", codes: ["experimental-change"], breaking: false },
];

/** Whether the notes have a place for it. `compat` also reports problems with the files it reads. */
export function isChange({ code }: Diagnostic): boolean {
  return GROUPS.some(({ codes }) => codes.includes(code));
}

/** The changes under headings. Only errors and warnings get their file and line. */
export function formatReleaseNotes(changes: readonly Diagnostic[], paint: Paint): string {
  return GROUPS.map(({ heading, colour, codes, breaking }) => {
    const items = changes
      .filter((each) => codes.includes(each.code) && each.breaking === breaking)
      .map(({ severity, message, example, ...location }) => {
        const where = locationText(location);
        const tail = severity !== "info" && where ? `  ${paint("dim", visible(where))}\n` : "";
        return `- ${visible(message)}\n${tail}${exampleText(example)}`;
      });
    return items.length > 0
      ? `${paint(colour, `## ${heading}`)}\n\n${items.join("").trimEnd()}\n\n`
      : "";
  }).join("");
}

/** An indented code block within the item, which no line of the file can end. */
function exampleText(example: unknown): string {
  const [heading, ...lines] = exampleLines(example);
  return heading ? `  ${heading}\n\n${lines.map((line) => `      ${line}\n`).join("")}\n` : "";
}

/** The verdict in a line. `waiver` is why breaking changes are only warnings, if they are. */
export function summarise(changes: readonly Diagnostic[], waiver: string | undefined): string {
  if (changes.length === 0) return "No changes.";
  const amount = (code: Code): number => changes.filter((each) => each.code === code).length;
  const [breaking, unjudged] = [amount("breaking-change"), amount("unjudged-change")];
  const verdicts = [
    ...(breaking > 0 ? [`${breaking} breaking`] : []),
    ...(unjudged > 0 ? [`${unjudged} that confdoc cannot judge`] : []),
  ];
  const total = count(changes.length, "change");
  const accepted = amount("accepted-break");
  if (verdicts.length === 0)
    return `${total}, ${accepted > 0 ? `${accepted} breaking and accepted` : "none breaking"}.`;
  const more = accepted > 0 ? ` ${accepted} more ${accepted > 1 ? "are" : "is"} accepted.` : "";
  return `${total}, ${verdicts.join(" and ")}${waiver ? `: allowed, since ${waiver}` : ""}.${more}`;
}

/** What to paste into the settings, to make these breaks on purpose. */
export function entriesToAccept(
  paths: readonly string[],
  file: string,
  hasList: boolean,
): string[] {
  const where = hasList ? `to accepted_breaks in ${file}` : `to ${file}`;
  const scalar = (path: string): string =>
    path.includes("\n") ? inlineYaml(path) : yamlText(fromJson(path)).trimEnd();
  return [
    `To make a break on purpose, add its entry ${where}:`,
    ...(hasList ? [] : ["accepted_breaks:"]),
    ...paths.flatMap((path) => [`  - path: ${scalar(path)}`, `    reason: ${REASON_TO_FILL_IN}`]),
  ];
}

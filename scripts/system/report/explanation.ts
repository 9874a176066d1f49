import type { Explanation, Member, Support } from "../../stages/explain/explanation.js";
import { locationText } from "../../diagnostics/phrases.js";
import { joinLines } from "../../syntax/text/prose.js";
import { visible, type Paint } from "./text.js";

const STABILITY_LINES: Record<Explanation["stability"], string> = {
  stable: "Stability: stable",
  experimental: "Stability: experimental",
  unknown:
    "Not known: the schema allows this key, as it does any other here, but says nothing of it",
  removed: "Removed: the format no longer has this key",
};

export function formatExplanation(explanation: Explanation, paint: Paint): string {
  const { path, type, description, source, variable, places = [], support = [] } = explanation;
  const heading = (text: string): string => paint("bold", visible(text));
  const indented = (lines: readonly string[]): string[] =>
    lines.map((line) => `  ${visible(line)}`.trimEnd());
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [heading(title), ...indented(lines)] : [];

  const facts = [
    path !== undefined && type !== undefined && `Type: ${type}`,
    ...(explanation.defaultLines
      ? ["Default:", ...explanation.defaultLines.map((line) => `  ${line}`)]
      : [explanation.default !== undefined && `Default: ${explanation.default}`]),
    explanation.since !== undefined && `Since: file format ${explanation.since}`,
    explanation.required !== undefined &&
      !explanation.constraints.some((line) => line.startsWith("Required ")) &&
      `Required: ${explanation.required ? "yes" : "no"}`,
    ...explanation.constraints,
    STABILITY_LINES[explanation.stability] + (explanation.deprecated ? ", deprecated" : ""),
    explanation.deprecation && `Deprecated: ${joinLines([explanation.deprecation])}`,
    explanation.extensionPoint && "Extension point: a third party's component can be named too",
    source && `Described by: ${origin(source)}`,
  ].filter((line) => typeof line === "string");

  const replacements = variable?.keys?.map((key) => `is replaced by ${key}`);
  const ofVariable = [
    section(
      variable?.name ?? "",
      replacements
        ? [...(replacements.length > 0 ? replacements : ["has no key"]), "", variable?.note ?? ""]
        : [],
    ),
    section(
      `${variable?.name ?? ""}, in the examples`,
      variable?.uses.map(
        (use) =>
          `sets ${use.path}${use.default === undefined ? "" : ` (${use.default} when unset)`}`,
      ) ?? [],
    ),
  ];
  const ofKey = [
    [heading(path ?? type ?? "")],
    indented([
      ...(description ?? "(No description.)").split("\n"),
      ...(explanation.behavior ? [explanation.behavior] : []),
    ]),
    indented(facts),
    section("Values", table(explanation.values)),
    section("Keys", table(explanation.keys)),
    section("Removed keys", table(explanation.removedKeys ?? [])),
    section("Languages", table(support.map(languageRow))),
    section("Used at", places),
  ];
  const blocks = (path ?? type) === undefined ? ofVariable : [...ofVariable, ...ofKey];
  return blocks.flatMap((lines) => (lines.length > 0 ? [`${lines.join("\n")}\n`] : [])).join("\n");
}

function languageRow({ language, status, notes, type }: Support): Member {
  const text = notes && joinLines([notes]);
  if (type === undefined) return { name: language, summary: text ? `${status}: ${text}` : status };
  const source = text ? `notes on the type ${type}: ${text}` : `the status of its type, ${type}`;
  return { name: language, summary: `${status} (${source})` };
}

function origin({
  file,
  line,
  rule,
  pattern,
  comment,
}: NonNullable<Explanation["source"]>): string {
  const where = locationText({ file, line });
  if (rule === undefined) return `${comment ? "a comment" : "the schema"}, ${where}`;
  return `the rule ${rule}, ${where}${pattern === undefined ? "" : `, through ${pattern}`}`;
}

function table(members: readonly Member[]): string[] {
  const width = members.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  return members.map(({ name, summary = "", support }) => {
    const aside = support
      ? ` (${support.map(({ language, status }) => `${language}: ${status}`).join(", ")})`
      : "";
    return `${name.padEnd(width)}  ${summary}${aside}`;
  });
}

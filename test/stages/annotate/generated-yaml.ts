import fc from "fast-check";

export const KEYS = ["a", "b", "c", "d.e", "f/g"];

const AUTHORS = [
  "# mine",
  "#",
  "#x",
  "## note",
  "# prettier-ignore",
  "# renovate: x",
  "# old: 1",
  "#   - nested",
  "# SNIPPET_START",
  "# First.",
  "# ::1",
];
const SCALARS = [
  "",
  " 1",
  " 'it''s'",
  ' "a # b"',
  " x # mine",
  " {a: 1}",
  " [a, {b: 2}]",
  " &v v",
  " !!str 1",
  " 日本語",
];

const pad = (column) => " ".repeat(Math.max(column, 0));

/** Each part is a function from its column to its lines. */
function parts(comments) {
  const filler = fc
    .array(fc.tuple(fc.constantFrom("", ...comments), fc.constantFrom(0, 0, 0, 0, -1, -2, 2)), {
      maxLength: 3,
    })
    .map((lines) => (column) => lines.map(([text, shift]) => text && pad(column + shift) + text));

  const scalar = fc.oneof(
    fc.constantFrom(...SCALARS).map((text) => () => [text]),
    fc.constant((column) => [' "one', `${pad(column + 1)}# two"`]),
    fc
      .tuple(
        fc.constantFrom("|", "|+", "|-", ">", ">+", "|2"),
        fc.array(fc.constantFrom("text", "# content", "", "a: 1", "  deeper"), { maxLength: 3 }),
      )
      .map(([header, lines]) => (column) => [
        ` ${header}`,
        ...lines.map((line) => line && pad(column + 2) + line),
      ]),
  );

  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      scalar,
      fc
        .tuple(fc.constantFrom("", "", " &m", " # mine"), fc.constantFrom(1, 2, 4), tie("mapping"))
        .map(([props, step, mapping]) => (column) => [props, ...mapping(column + step)]),
      fc
        .tuple(fc.constantFrom(0, 2), fc.array(tie("item"), { minLength: 1, maxLength: 2 }))
        .map(([step, items]) => (column) => ["", ...items.flatMap((item) => item(column + step))]),
    ),
    item: fc
      .tuple(filler, fc.constantFrom("- ", "-   ", "- - ", "-"), tie("mapping"))
      .map(([above, dash, mapping]) => (column) => {
        const inner = column + Math.max(dash.length, 2);
        const [first, ...rest] = mapping(inner);
        const shares = dash !== "-" && first.startsWith(pad(inner));
        const opening = shares
          ? [pad(column) + dash + first.slice(inner)]
          : [pad(column) + dash, first];
        return [...above(column), ...opening, ...rest];
      }),
    mapping: fc
      .uniqueArray(
        fc.tuple(
          fc.constantFrom(...KEYS),
          fc.constantFrom("%", "%", "'%'", "&k %", "? %"),
          filler,
          tie("value"),
        ),
        { minLength: 1, maxLength: 3, selector: ([key]) => key },
      )
      .map(
        (entries) => (column) =>
          entries.flatMap(([name, spelling, above, value]) => {
            const key = pad(column) + spelling.replace("%", name);
            const [first, ...rest] = value(column);
            const head =
              spelling === "? %" ? [key, `${pad(column)}:${first}`] : [`${key}:${first}`];
            return [...above(column), ...head, ...rest];
          }),
      ),
  }));
}

/** YAML files in many spellings, with `extra` among their comments. A few are malformed. */
export function yamlFiles(extra = []) {
  return fc
    .record({
      documents: fc.array(parts([...AUTHORS, ...extra]).mapping, { minLength: 1, maxLength: 2 }),
      start: fc.constantFrom("", "", "\uFEFF", "---\n", "%YAML 1.2\n---\n"),
      ending: fc.constantFrom("\n", "\n", "\r\n"),
      end: fc.constantFrom("\n", "", "\n\n", "\n...\n", "\n# last"),
    })
    .map(({ documents, start, ending, end }) => {
      const body = documents.map((mapping) => mapping(0).join("\n")).join("\n---\n");
      return (start + body + end).replaceAll("\n", ending);
    });
}

const LINES = [
  "First.",
  "Second one. It is a little longer: see below.",
  "",
  "key: value",
  "- item",
  "  indented",
  "# heading",
  ":: mark",
  "prettier-ignore",
  "yamllint disable",
  "a\rb: c\u2028d",
];

export const descriptions = fc
  .array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 3 })
  .map((lines) => lines.join("\n"));

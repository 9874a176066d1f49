import { closed, ref } from "../../harness/model.js";

export const MARKUP = `</title></script>"'><img src=x onerror="window.ran=1"><script>window.ran=1</script>`;

/** Each must show as it is written. */
export const AS_WRITTEN = [
  MARKUP,
  "<placeholder>",
  "${NAME}",
  "a | b",
  "[run](javascript:window.ran=1)",
];

export const AWKWARD_EXAMPLE = `# ${MARKUP}\r\n${JSON.stringify(MARKUP)}: &lt "&lt; \u0085"\r\n"a|b":\r\n  x: \${NAME:-<b>}\r\n`;

/** A project whose every text would do harm if it were taken for markup or a path. */
export const AWKWARD = {
  "confdoc.yaml": JSON.stringify({ title: MARKUP, version: "1.0" }),
  "examples/<b> & #1.yaml": AWKWARD_EXAMPLE,
  "schema.json": closed(
    {
      [MARKUP]: {
        type: "string",
        default: MARKUP,
        pattern: "^<a|b>$",
        description: `Zebra **bold** \`x|y\` ${AS_WRITTEN.join(" ")} [gone](../nowhere.md) ![picture](missing.png) [up](#up)\n\n| h |\n|---|\n| c \\| d |\n\n\`\`\`yaml\nkey: </pre>\n\`\`\``,
      },
      "a|b": ref("a|b"),
      "../up": ref("..~1up"),
      lower: ref("case"),
      upper: ref("Case"),
      choice: { enum: [MARKUP, 1, "1", ""] },
    },
    {
      title: "Root",
      $defs: {
        "a|b": closed({ x: { type: "string" }, X: { type: "string" }, "page.content": {} }),
        "../up": closed({ y: { type: "string" } }),
        case: closed({ y: { type: "string" } }),
        Case: closed({ z: { type: "string" } }),
        [MARKUP]: { type: "string", description: MARKUP },
      },
    },
  ),
};

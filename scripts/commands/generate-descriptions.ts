import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { Refusal } from "../diagnostics/refusal.js";
import { encode } from "../syntax/text/encoding.js";
import { write } from "../system/files/write.js";
import { annotateInput } from "./annotate.js";
import { namedInput } from "./inputs.js";
import type { Run } from "./run.js";
import { print } from "./terminal.js";

/** `IN [OUT] [--debug]`, in plain style: the call of the OpenTelemetry repository's old script. */
export function generateDescriptionsCommand(run: Run, args: string[], cwd: string): void {
  run.printsDocument = true;
  const options = { debug: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const [from, to, surplus] = positionals.map((name) => (name === "-" ? name : resolve(cwd, name)));
  const project = run.openProject({ files: positionals });
  if (from === undefined || surplus || Object.keys(values).some((flag) => flag !== "debug")) {
    throw new Refusal("usage", "Usage: npm run-script generate-descriptions -- IN [OUT] [--debug]");
  }
  const input = namedInput(run, project, from);
  const flags = { style: "plain", debug: values.debug === true } as const;
  const { source, text } = annotateInput(run, project, input, flags);
  if (to === undefined || to === "-") print("stdout", encode(source.bom + text, source.encoding));
  else if (to !== from || text !== source.text) {
    write({ path: project.tree.named(to).admit(to), file: to, before: source, text });
  }
}

import { generateDescriptionsCommand } from "../commands/generate-descriptions.js";
import { Run } from "../commands/run.js";

// npm runs a script in the package's folder, and leaves the caller's in INIT_CWD.
const { npm_lifecycle_event: script, INIT_CWD } = process.env;
const cwd = (script === "generate-descriptions" ? INIT_CWD : undefined) ?? process.cwd();

void new Run({}).perform((run) => {
  generateDescriptionsCommand(run, process.argv.slice(2), cwd);
});

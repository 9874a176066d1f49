import { Run } from "../commands/run.js";
import { schemaModel } from "../system/project/project.js";
import { schemaFaults } from "../stages/lint/soundness.js";

void new Run({}).perform((run) => {
  run.report(schemaFaults(schemaModel(run.openProject())));
  if (run.status === 0) run.summary = "The schema is sound.";
});

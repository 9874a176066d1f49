import { runGroup } from "../harness/groups.js";

await runGroup("core");

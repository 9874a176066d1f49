import { main } from "./commands/program.js";

// Most runs end before Node 20's optimising compiler has earned what it costs, so it starts later.
// The flag is gone from later versions, which would complain of it.
if (process.versions.node.startsWith("20."))
  process.getBuiltinModule("node:v8").setFlagsFromString("--interrupt-budget=400000");

void main(process.argv.slice(2));

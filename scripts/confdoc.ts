import { main } from "./commands/program.js";

void main(process.argv.slice(2));

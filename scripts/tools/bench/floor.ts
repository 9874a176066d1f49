import { readdirSync, readFileSync } from "node:fs";
import { parseAllDocuments } from "yaml";

// The least that any tool must do with this project: parse its schema, descriptions and examples.
JSON.parse(readFileSync("schema/opentelemetry_configuration.json", "utf8"));
const examples = readdirSync("examples").map((name) => `examples/${name}`);
for (const file of ["schema/type_descriptions.yaml", ...examples]) {
  parseAllDocuments(readFileSync(file, "utf8"));
}

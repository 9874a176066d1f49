import { rmSync, writeFileSync } from "node:fs";
import { bundleCommands, bundleLibrary, bundleRuleEngine, bundleTools } from "./bundle.js";
import { writeDeclarations } from "./declarations.js";
import { licencesOf } from "./licences.js";
import { bundleSiteAssets } from "./site-assets.js";
import { compile, openProject } from "../../index.js";
import { SHIPPED } from "../../system/project/shipped.js";

rmSync("dist", { recursive: true, force: true });
const [assets, library, commands, engine] = await Promise.all([
  bundleSiteAssets(),
  bundleLibrary(),
  bundleCommands(),
  bundleRuleEngine(),
  bundleTools(),
]);
writeDeclarations();
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf([...assets, library, commands, engine]));

// If the schema or the descriptions cannot be read, the build goes on and the command reports it.
const { schema, descriptions, compiled } = SHIPPED;
writeFileSync(compiled, compile({ project: openProject({ schema, descriptions }) }).text);

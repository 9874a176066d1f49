import { resolve } from "node:path";
import type { Environment } from "../model/standard-variables.js";
import { readEnvFile } from "../stages/validate/env-file.js";
import { cached, getOrCompute } from "../syntax/text/cached.js";
import type { Project } from "../system/project/project.js";

/** A file may be a pipe, which gives its text once, so the projects of a run share what was read. */
const layersOf = cached<readonly string[], Map<string, Environment>>(() => new Map());

/** As with Node and Docker Compose, a later file wins over an earlier one, and the environment over all. */
export function environmentOf({ tree }: Project, files: readonly string[] = []): Environment {
  const layers = files.map((file) =>
    getOrCompute(layersOf(files), file, () =>
      readEnvFile(tree.named(resolve(file)).read(resolve(file), { file, secret: true })),
    ),
  );
  return Object.fromEntries([...layers, process.env].flatMap((each) => Object.entries(each)));
}

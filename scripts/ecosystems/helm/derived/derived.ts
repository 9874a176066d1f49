import { readDefaults } from "../../../model/defaults/defaults.js";
import type { Ecosystem, ProjectFiles } from "../../../model/ecosystem.js";
import type { Data } from "../../../syntax/yaml/data.js";
import { asReadByGo } from "../../../syntax/yaml/go-data.js";
import { parseYaml } from "../../../syntax/yaml/parse.js";
import { VALUES_FILE } from "../chart.js";
import { asValues, documentsOf, laterValuesIn, NO_VALUES, valuesIn } from "../values.js";
import { documentedSchema } from "./documented.js";
import { generatedSchema } from "./generated.js";

/** The members of a chart without a schema. The file `name` stands for the one that is derived. */
export function derivedFromValues(files: ProjectFiles, name: string): Ecosystem {
  const hasValues = name === VALUES_FILE;
  const values = (): Data => (hasValues ? valuesIn(files.read(VALUES_FILE)) : NO_VALUES);
  const others = (): Data[] => [
    ...(hasValues ? laterValuesIn(files.read(VALUES_FILE)) : []),
    ...files
      .list("ci")
      .filter((name) => /\.ya?ml$/.test(name))
      .flatMap((name) => documentsOf(files.read(`ci/${name}`))),
  ];

  return {
    isDerived: true,
    // Its keys are described in the comments of `values.yaml`, or not at all.
    describesInSchema: true,
    rootName: "Values",
    readKinds: undefined,
    schemaHooks: {
      derive(source) {
        if (source.file !== files.read(name).file) return undefined;
        // The keys are documented as they are written, so `on` does not become `true`.
        const written = hasValues ? parseYaml(source) : undefined;
        const defaults = written && readDefaults(written, (document) => asReadByGo(document));
        const isIgnored = (path: string): boolean => defaults?.keys.get(path)?.ignored === true;
        return documentedSchema(asValues(defaults?.data, source), isIgnored);
      },
    },
    compile: (model) => generatedSchema(model, values(), others()),
  };
}

import { Refusal } from "../../../diagnostics/refusal.js";
import type { Conversion, ConversionInput } from "../../../model/standard-variables.js";
import { VERSION_KEY } from "../../../model/version.js";
import type { JsonObject } from "../../../syntax/yaml/data.js";
import { isStableFormat } from "../sdk/format-version.js";
import { pipelinesOf } from "./exporters.js";
import { mappingOf, VariableReader } from "./reader.js";
import { samplerOf } from "./sampler.js";
import { listOf, TEXT } from "./syntaxes.js";
import { INSTRUMENTATION, SIGNALS, type Signal } from "./table.js";

const PREFACE = [
  "Made from environment variables. To use it, set OTEL_CONFIG_FILE to its path.",
  "",
  "Without a file, an SDK may detect host.*, os.*, process.* and service.instance.id by itself.",
  "With one, it runs only the detectors that are listed. To have those attributes, add this under",
  "the top-level key resource:",
  "",
  "  detection/development:",
  "    detectors: [host: {}, process: {}, service: {}]",
];

const BUILT_IN_PROPAGATORS = ["tracecontext", "baggage", "b3", "b3multi"];
const OTHER_PROPAGATORS = ["jaeger", "xray", "ottrace"];

/** The file that does what the variables do, with what they imply and a file does not. */
export function convert(input: ConversionInput): Conversion {
  const { version = "1.0" } = input;
  if (!isStableFormat(version))
    throw new Refusal(
      "usage",
      `A file can be made from variables for format 1.0 or later, and this is ${version}.`,
    );

  const variables = new VariableReader(input);
  const configuration = {
    [VERSION_KEY]: version,
    ...variables.below(""),
    ...mappingOf({
      resource: resourceOf(variables),
      attribute_limits: mappingOf(variables.below(".attribute_limits")),
      propagator: propagatorOf(variables),
      ...Object.fromEntries(
        SIGNALS.map((signal) => [signal.provider, providerOf(signal, variables)]),
      ),
      "instrumentation/development": mappingOf({
        general: mappingOf(variables.below(INSTRUMENTATION)),
      }),
    }),
  };
  return { preface: PREFACE, configuration, diagnostics: variables.diagnostics() };
}

function resourceOf(variables: VariableReader): JsonObject | undefined {
  const value = variables.at(".resource.attributes", TEXT);
  return mappingOf({
    attributes: value === undefined ? undefined : [{ name: "service.name", value }],
    ...variables.below(".resource"),
  });
}

function propagatorOf(variables: VariableReader): JsonObject | undefined {
  const variable = "OTEL_PROPAGATORS";
  const known = listOf([...BUILT_IN_PROPAGATORS, ...OTHER_PROPAGATORS]);
  const names = variables.named(variable, known) ?? ["tracecontext", "baggage"];
  if (names.some((name) => OTHER_PROPAGATORS.includes(name)))
    variables
      .about(variable)
      .inform(
        "names a propagator that is not built in. It is kept, but an SDK that lacks it will not start on the file.",
      );
  return names.length > 0 ? { composite_list: names.join() } : undefined;
}

function providerOf(signal: Signal, variables: VariableReader): JsonObject | undefined {
  const pipelines = pipelinesOf(signal, variables);
  if (pipelines.length === 0) return undefined;
  return mappingOf({
    [signal.list]: pipelines,
    sampler: signal.name === "TRACES" ? samplerOf(variables) : undefined,
    limits: mappingOf(variables.below(`.${signal.provider}.limits`)),
    ...variables.below(`.${signal.provider}`),
  });
}

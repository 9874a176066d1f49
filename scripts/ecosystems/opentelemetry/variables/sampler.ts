import type { JsonObject } from "../../../syntax/yaml/data.js";
import { itemsIn } from "../sdk/value-syntax.js";
import { mappingOf, type VariableReader } from "./reader.js";
import { DURATION, endpointText, oneOf, RATIO, type Syntax } from "./syntaxes.js";

const SAMPLER = "OTEL_TRACES_SAMPLER";
const ARGUMENT = "OTEL_TRACES_SAMPLER_ARG";
const PARENT_BASED = "parentbased_";
const ROOTS = ["always_on", "always_off", "traceidratio", "jaeger_remote"];

export function samplerOf(variables: VariableReader): JsonObject | undefined {
  const names = oneOf(...ROOTS, ...ROOTS.map((root) => PARENT_BASED + root), "xray");
  const name = variables.named(SAMPLER, names);
  const sampler = rootSampler(name?.replace(PARENT_BASED, ""), variables);
  return sampler && name?.startsWith(PARENT_BASED) ? { parent_based: { root: sampler } } : sampler;
}

function rootSampler(name: string | undefined, variables: VariableReader): JsonObject | undefined {
  if (name === "traceidratio") return byRatio(variables.named(ARGUMENT, RATIO));
  if (name === "jaeger_remote") return { "jaeger_remote/development": jaegerRemote(variables) };
  variables.named(ARGUMENT, UNUSED);
  if (name !== "xray") return name === undefined ? undefined : { [name]: null };
  variables
    .about(SAMPLER)
    .warn(
      "names a third party's sampler, which is left out. Add it under .tracer_provider.sampler, as its own documentation says.",
    );
  return undefined;
}

/** Whoever sets an argument expects sampling, so this is worth a warning. */
const UNUSED: Syntax<null> = {
  expected: "used",
  read(_, variable) {
    variable.warn(
      `is left out, since ${SAMPLER} names no built-in sampler that takes an argument.`,
    );
    return null;
  },
};

function byRatio(ratio: number | undefined): JsonObject {
  return { trace_id_ratio_based: mappingOf({ ratio }) ?? null };
}

interface JaegerSettings {
  readonly endpoint?: string;
  readonly interval?: number;
  readonly ratio?: number;
}

const JAEGER_SETTINGS: Syntax<JaegerSettings> = {
  expected: "a list of name=value",
  read(text, variable) {
    const items = itemsIn(text).map((item) => item.split(/=(.*)/s).map((part) => part.trim()));
    const given = (name: string): string => items.findLast(([key]) => key === name)?.[1] ?? "";
    const endpoint = given("endpoint");
    const settings = {
      endpoint: endpoint ? endpointText(endpoint, text, variable) : undefined,
      interval: DURATION.read(given("pollingIntervalMs"), variable),
      ratio: RATIO.read(given("initialSamplingRate"), variable),
    };
    if (Object.values(settings).filter((value) => value !== undefined).length < items.length)
      variable.warn(
        "has an item that is not a valid endpoint, pollingIntervalMs or initialSamplingRate, which is left out.",
      );
    return settings;
  },
};

/** A file requires an endpoint and an initial sampler, which the variable may leave to the SDK. */
function jaegerRemote(variables: VariableReader): JsonObject {
  const { endpoint, interval, ratio } = variables.named(ARGUMENT, JAEGER_SETTINGS) ?? {};
  const assumed = <Value extends string | number>(name: string, value: Value): Value => {
    variables
      .about(ARGUMENT)
      .warn(`gives no ${name}, which a file requires, so ${value} is written. Check it.`);
    return value;
  };
  return {
    endpoint: endpoint ?? assumed("endpoint", "http://localhost:14250"),
    ...mappingOf({ interval }),
    initial_sampler: byRatio(ratio ?? assumed("initialSamplingRate", 0.001)),
  };
}

import type { Finding } from "../../../diagnostics/finding.js";
import { quote, series } from "../../../diagnostics/phrases.js";
import type { Configuration } from "../../../model/ecosystem.js";
import { placeAt } from "../../../model/resolve-path.js";
import { valueOffset } from "../../../stages/validate/subject.js";
import { extend, stepsOf, TOP } from "../../../syntax/text/path.js";
import { isNull, type Data } from "../../../syntax/yaml/data.js";
import { entriesNamed, textOf, visitMappings } from "./entries.js";
import { leftIn10, VALUE_KEYS, VALUE_RULES } from "./value-rules.js";

/** What is valid by the schema, but will not work. A false alarm here is worse than a miss. */
export function runtimeProblems(configuration: Configuration): Finding[] {
  return [valueProblems, removedComponents, misplacedKeys, mergeKeys].flatMap((find) =>
    find(configuration),
  );
}

function valueProblems({ data, model }: Configuration): Finding[] {
  return entriesNamed(data, new Set(VALUE_KEYS)).flatMap((entry) => {
    const text = textOf(entry);
    const rule = VALUE_RULES.find(({ at }) => at.test(entry.path));
    const where = { offset: valueOffset(entry), path: entry.path };
    return (text && rule ? rule.check(text, entry, model) : []).flatMap((problem): Finding[] => {
      if (problem === false) return [];
      return typeof problem === "string"
        ? [{ code: "runtime-problem", severity: "warning", message: problem, ...where }]
        : [{ code: "unknown-component", severity: "info", message: problem.note, ...where }];
    });
  });
}

const SPAN_EXPORTER = /^\.tracer_provider\..*\.exporter\.(jaeger|zipkin)$/;
const PROPAGATOR = /^\.propagator\.composite\[\]\.(jaeger|ottrace)$/;

/** One that the project lists under `extensions` is known to be there. */
function removedComponents({ data, model }: Configuration): Finding[] {
  return entriesNamed(data, new Set(["jaeger", "zipkin", "ottrace"])).flatMap(
    ({ key, path, offset }): Finding[] => {
      const isExporter = SPAN_EXPORTER.test(path);
      if (!isExporter && !PROPAGATOR.test(path)) return [];
      if (placeAt(model, stepsOf(path).slice(0, -1)).shape.properties.has(key)) return [];
      const finding = { code: "unknown-component", offset, path } as const;
      if (isExporter && key === "jaeger") {
        const message = `There is no "jaeger" exporter. Jaeger takes OTLP, so write "otlp_http" or "otlp_grpc" with its endpoint.`;
        return [{ ...finding, severity: "warning", message }];
      }
      const message = leftIn10(`The ${isExporter ? "exporter" : "propagator"} ${quote(key)}`);
      return [{ ...finding, severity: "info", message }];
    },
  );
}

const SECTIONS = ["tracer_provider", "meter_provider", "logger_provider", "resource"];

/** The root allows any key, since vendors add their own, so an SDK ignores these in silence. */
function misplacedKeys({ data, model: { top } }: Configuration): Finding[] {
  return [...(data.kind === "mapping" ? data.entries : [])].flatMap(
    ([key, { value, offset }]): Finding[] => {
      if (top.shape.properties.has(key) || isNull(value) || hasAnchor(value, offset)) return [];
      const homes = SECTIONS.filter((section) => top.key(section).shape.properties.has(key));
      const isServiceName = /^service[_.]name$/.test(key);
      if (!isServiceName && homes.length === 0) return [];
      const advice = isServiceName
        ? `Write it as an item of "attributes" under "resource", with "name: service.name" and a "value"`
        : `Move it under ${series(homes.map(quote), "or")}`;
      const message = `An SDK ignores ${quote(key)} at the top. ${advice}.`;
      return [
        { code: "unknown-key", severity: "warning", message, offset, path: extend(TOP, key) },
      ];
    },
  );
}

/** Whether an anchor is written in a value. What stands before its key, at `from`, is an alias's. */
function hasAnchor(data: Data, from: number): boolean {
  if (data.offset < from || data.kind === "scalar") return data.offset >= from && !!data.isAnchored;
  const inner =
    data.kind === "list" ? data.items : [...data.entries.values()].map(({ value }) => value);
  return !!data.isAnchored || inner.some((each) => hasAnchor(each, from));
}

function mergeKeys({ data, isInHost }: Configuration): Finding[] {
  if (isInHost) return [];
  const found: Finding[] = [];
  const message = `The merge key "<<" is YAML 1.1, and an SDK reads YAML 1.2, so it may stop here. Write the keys out, each with an alias for its value if you like.`;
  visitMappings(data, ({ mergeOffset: offset }, pathOf) => {
    if (offset !== undefined)
      found.push({ code: "runtime-problem", severity: "warning", message, offset, path: pathOf() });
  });
  return found;
}

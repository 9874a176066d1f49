import { nearMisses } from "../../../diagnostics/near-misses.js";
import { quote, series } from "../../../diagnostics/phrases.js";
import type { Model } from "../../../model/model.js";
import { isSecret, signalAt, type KeyAt } from "./entries.js";
import {
  isAbsolutePath,
  isAttributeList,
  isHeaderList,
  itemsIn,
  webAddress,
} from "./value-syntax.js";

/** Values that the schema allows, and with which an SDK stops or loses telemetry. */

/** A rule gives a message for each problem. None shows the value, which may be a variable's. */
interface ValueRule {
  /** Matches the dot path. */
  readonly at: RegExp;
  readonly check: (text: string, entry: KeyAt, model: Model) => readonly Problem[];
}

/** A warning, no problem, or a mere note. */
type Problem = string | false | { readonly note: string };

/** The keys that any rule is about. */
export const VALUE_KEYS = [
  "endpoint",
  "ca_file",
  "cert_file",
  "key_file",
  "headers_list",
  "attributes_list",
  "composite_list",
];

/** An exporter counts under any processor or reader, a third party's too. */
export const VALUE_RULES: readonly ValueRule[] = [
  { at: /^\.\w+_provider\..*\.exporter\.otlp_http\.endpoint$/, check: httpEndpoint },
  { at: /^\.\w+_provider\..*\.exporter\.otlp_grpc\.endpoint$/, check: grpcEndpoint },
  { at: /^\.\w+_provider\..*\.exporter\.otlp_(http|grpc)\.tls\.\w+_file$/, check: certificate },
  { at: /^\.\w+_provider\..*\.exporter\.otlp_(http|grpc)\.headers_list$/, check: headers },
  { at: /^\.resource\.attributes_list$/, check: attributes },
  { at: /^\.propagator\.composite_list$/, check: propagators },
];

function httpEndpoint(text: string, { path }: KeyAt): Problem[] {
  const url = webAddress(text);
  const signal = signalAt(path);
  if (!url || !signal) return [];
  const written = /\/v1\/(traces|metrics|logs)\/*$/.exec(url.pathname)?.[1] ?? signal;
  return [
    url.port === "4317" &&
      `"endpoint" has the port of OTLP over gRPC, where an HTTP exporter gets no answer. Write the port 4318, or use "otlp_grpc".`,
    /^\/*$/.test(url.pathname) &&
      `"endpoint" has no path, and the SDK adds none to an endpoint in a file. End it with /v1/${signal}.`,
    written !== signal &&
      `"endpoint" has the path of another signal, and this exporter sends ${signal}. End it with /v1/${signal}.`,
  ];
}

function grpcEndpoint(text: string): Problem[] {
  const url = webAddress(text);
  // A target may also be `host:port`. One with a scheme of gRPC's own, such as `unix:`, is left alone.
  const port = url?.port ?? /^(?!unix:|dns:)(?:[\w.-]+|\[[\da-f:]+\]):(\d+)$/i.exec(text)?.[1];
  return [
    port === "4318" &&
      `"endpoint" has the port of OTLP over HTTP, where a gRPC exporter gets no answer. Write the port 4317, or use "otlp_http".`,
    !!url &&
      !/^\/*$/.test(url.pathname) &&
      `"endpoint" has a path, which gRPC drops. Write only the scheme, host and port, or use "otlp_http".`,
  ];
}

function certificate(text: string, { key }: KeyAt): Problem[] {
  return [
    !isAbsolutePath(text) &&
      `${quote(key)} is a relative path, on which an SDK can stop. Write an absolute path.`,
  ];
}

function headers(text: string): Problem[] {
  return [
    !isHeaderList(text) &&
      `"headers_list" has an item that is not name=value, and the SDK drops that header. Write "a=1,b=2", with %2C for a comma in a value.`,
  ];
}

function attributes(text: string): Problem[] {
  return [
    !isAttributeList(text) &&
      `"attributes_list" has an item that is not name=value, and the SDK drops the whole list. Write "a=1,b=2", with %2C for a comma in a value.`,
  ];
}

/** The specification's names that the schema does not list. */
const UNLISTED_PROPAGATORS = ["xray", "jaeger", "ottrace", "none"];

function propagators(text: string, entry: KeyAt, model: Model): Problem[] {
  const known = [...model.top.key("propagator").key("composite").item().shape.properties.keys()];
  return itemsIn(text).map((name): Problem => {
    if (known.includes(name)) return false;
    const subject = isSecret(entry)
      ? `A propagator in "composite_list"`
      : `The propagator ${quote(name)}`;
    if (name === "jaeger" || name === "ottrace") return { note: leftIn10(subject) };
    const [meant] = UNLISTED_PROPAGATORS.includes(name) ? [] : nearMisses(name, known);
    if (meant === undefined) return false;
    const advice = isSecret(entry)
      ? `The built-in ones are ${series(known, "and")}`
      : `Write ${quote(meant)}`;
    return `${subject} looks misspelt, and an SDK stops on one that it does not know. ${advice}.`;
  });
}

export function leftIn10(subject: string): string {
  return `${subject} left the format in 1.0. Some SDKs still have it, and others stop on it.`;
}

import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";

/** What an SDK detects by itself when it has no file. */
const DETECTED = /^(host\.|os\.|process\.|service\.instance\.id$)/;
/** Headers that depend on the size of a request, or on the clock. */
const INCIDENTAL = ["content-length", "grpc-timeout"];

/** Takes OTLP on 127.0.0.1, over HTTP and gRPC. `Reader` is that of protobufjs. */
export async function listen(Reader) {
  const requests = [];

  async function record(request) {
    const { headers, url: path } = request;
    const type = headers["content-type"];
    const isGrpc = type.startsWith("application/grpc");
    const whole = await buffer(request);
    const isZipped = isGrpc ? whole[0] === 1 : headers["content-encoding"] === "gzip";
    const framed = isGrpc ? whole.subarray(5) : whole;
    const bytes = isZipped ? gunzipSync(framed) : framed;
    requests.push({
      path,
      isZipped,
      headers: Object.fromEntries(
        Object.entries(headers)
          .filter(([name]) => !INCIDENTAL.includes(name))
          .sort(),
      ),
      ...(type === "application/json" ? ofJson(bytes) : ofProtobuf(bytes, Reader)),
    });
  }

  const http = createServer(async (request, response) => {
    await record(request);
    response.end();
  });
  const grpc = createHttp2Server(async (request, response) => {
    await record(request);
    response.setHeader("content-type", "application/grpc");
    response.addTrailers({ "grpc-status": "0" });
    response.end(Buffer.alloc(5));
  });
  const addressOf = async (server) => {
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    return `127.0.0.1:${server.address().port}`;
  };
  return {
    http: await addressOf(http),
    grpc: await addressOf(grpc),
    /** Those since the last call, in an order that does not depend on which came first. */
    take: () => requests.splice(0).sort((a, b) => (a.path + a.body < b.path + b.body ? -1 : 1)),
  };
}

const resourceOf = (pairs) => Object.fromEntries(pairs.filter(([name]) => !DETECTED.test(name)));

function ofJson(bytes) {
  const request = JSON.parse(bytes, (key, value) => (key.endsWith("UnixNano") ? "time" : value));
  const [[{ resource, ...rest }]] = Object.values(request);
  // The detectors bring a schema URL.
  delete rest.schemaUrl;
  return {
    resource: resourceOf(resource.attributes.map(({ key, value }) => [key, value.stringValue])),
    body: JSON.stringify(rest),
  };
}

/** In each signal's request, field 1 has the resource as its field 1, and the scopes as its field 2. */
function ofProtobuf(bytes, Reader) {
  function fieldsOf(message) {
    const reader = Reader.create(message);
    const fields = [];
    while (reader.pos < reader.len) {
      const tag = reader.uint32();
      const read = { 0: "uint64", 1: "fixed64", 2: "bytes", 5: "fixed32" }[tag & 7];
      const value = reader[read]();
      const isTime = read === "fixed64" && Math.abs(Number(value) / 1e6 - Date.now()) < 3_600_000;
      fields.push([tag >>> 3, read === "bytes" ? value : isTime ? "time" : String(value)]);
    }
    return fields;
  }
  const field = (message, number) =>
    fieldsOf(message).flatMap(([each, value]) => (each === number ? [value] : []));

  /** Without the .proto files, bytes are a message if they can be read as one. */
  function decoded(value) {
    if (typeof value === "string") return value;
    const text = value.toString("latin1");
    if (/^[ -~]*$/.test(text)) return text;
    try {
      return fieldsOf(value).map(([number, each]) => [number, decoded(each)]);
    } catch {
      return value.toString("hex");
    }
  }

  const [group] = field(bytes, 1);
  const attributes = field(field(group, 1)[0], 1);
  return {
    resource: resourceOf(
      attributes.map((pair) => [String(field(pair, 1)), String(field(field(pair, 2)[0], 1))]),
    ),
    body: JSON.stringify(field(group, 2).map(decoded)),
  };
}

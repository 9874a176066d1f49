// An application that sends the same telemetry on every run. It prints the headers that it would pass on.
const { context, logs, metrics, propagation, trace } = require("@opentelemetry/api");
const { startNodeSdk } = require("@opentelemetry/sdk-node");

const sdk = startNodeSdk();

// Trace IDs come from Math.random, and sampling by ratio from them.
let seed = 1;
Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

const attributes = { first: "a long enough value", second: 2, third: true };
const tracer = trace.getTracer("application");
const unsampledParent = {
  traceId: "a".repeat(32),
  spanId: "b".repeat(16),
  traceFlags: 0,
  isRemote: true,
};
const link = { context: unsampledParent, attributes };
for (let index = 0; index < 20; index++) {
  const parent =
    index < 16
      ? context.active()
      : trace.setSpanContext(context.active(), {
          ...unsampledParent,
          traceId: String(index).repeat(16),
        });
  const span = tracer.startSpan(`span ${index}`, { attributes, links: [link, link] }, parent);
  span.addEvent("one", attributes).addEvent("two", attributes).end();
}
const meter = metrics.getMeter("application");
meter.createCounter("orders").add(3);
meter.createUpDownCounter("queue").add(2);
meter.createHistogram("wait").record(12);
logs.getLogger("application").emit({ body: "hello", attributes });

const carrier = {};
const baggage = propagation.createBaggage({ tenant: { value: "a" } });
propagation.inject(
  propagation.setBaggage(trace.setSpanContext(context.active(), unsampledParent), baggage),
  carrier,
);
sdk.shutdown().then(() => console.log(JSON.stringify(carrier)));

import { BASE_ECOSYSTEM, customResources, withFormat } from "../ecosystems/ecosystems.js";
import type { Reply, Request, Service } from "../publish/site/playground/protocol.js";
import { serviceFor } from "../publish/site/playground/service.js";
import type { Ecosystems } from "../publish/site/playground/snapshot.js";

const ECOSYSTEMS: Ecosystems = {
  schemaHooks: BASE_ECOSYSTEM.schemaHooks,
  readKinds: customResources.readKinds,
  ecosystemOf: (root) => withFormat(BASE_ECOSYSTEM, root),
};

let start: () => Service;
let service: Service | undefined;

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if ("snapshot" in data) start = () => serviceFor(data.snapshot, ECOSYSTEMS);
  else postMessage(answer(data.method, data.args));
});

function answer(method: keyof Service, args: readonly unknown[]): Reply {
  try {
    service ??= start();
    return { result: (service[method] as (...all: readonly unknown[]) => unknown)(...args) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

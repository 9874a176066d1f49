import type { Reply, Request, Service } from "../publish/site/playground/protocol.js";
import { serviceFor } from "../publish/site/playground/service.js";
import type { Ecosystems, ProjectSnapshot } from "../publish/site/playground/snapshot.js";

let start: () => Service;
let service: Service | undefined;

/** Answers the page's requests. */
export function serve(ecosystemsOf: (snapshot: ProjectSnapshot) => Ecosystems): void {
  addEventListener("message", ({ data }: MessageEvent<Request>) => {
    if ("snapshot" in data) start = () => serviceFor(data.snapshot, ecosystemsOf(data.snapshot));
    else postMessage(answer(data.method, data.args));
  });
}

function answer(method: keyof Service, args: readonly unknown[]): Reply {
  try {
    service ??= start();
    return { result: (service[method] as (...all: readonly unknown[]) => unknown)(...args) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

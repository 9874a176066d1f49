import type { ProjectSnapshot } from "../../playground/snapshot.js";
import type { Reply, Request, Service } from "../../playground/protocol.js";

const TIMEOUT_MS = 15_000;

interface Job {
  readonly topic: string;
  readonly request: Request;
  readonly resolve: (result: unknown) => void;
  readonly reject: (reason: Error) => void;
}

/** The core in a worker, so that no file can freeze the page. It does one job at a time. */
export class Core {
  private worker: Worker | undefined;
  private running: Job | undefined;
  private timer: number | undefined;
  private readonly waiting = new Map<string, Job>();
  private readonly address: string;

  /** A page on file:// can only start a worker from a blob, so `script` is the source text. */
  constructor(
    script: string,
    private readonly snapshot: ProjectSnapshot,
  ) {
    this.address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  }

  /** Resolves to undefined if a later call on the same `topic` replaces this one in the queue. */
  call<M extends keyof Service>(
    topic: string,
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<ReturnType<Service[M]> | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.get(topic)?.resolve(undefined);
      this.waiting.set(topic, {
        topic,
        request: { method, args },
        resolve: resolve as Job["resolve"],
        reject,
      });
      this.next();
    });
  }

  private next(): void {
    const [job] = this.waiting.values();
    if (this.running || !job) return;
    this.waiting.delete(job.topic);
    this.running = job;
    (this.worker ??= this.start()).postMessage(job.request);
    this.timer = setTimeout(() => this.abandon("it takes too long"), TIMEOUT_MS);
  }

  private start(): Worker {
    const worker = new Worker(this.address);
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.finish(data));
    worker.addEventListener("error", () =>
      this.abandon("this browser or site does not let the check run"),
    );
    worker.postMessage({ snapshot: this.snapshot } satisfies Request);
    return worker;
  }

  private abandon(failure: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish({ failure });
  }

  private finish(reply: Reply): void {
    clearTimeout(this.timer);
    if ("failure" in reply) this.running?.reject(new Error(reply.failure));
    else this.running?.resolve(reply.result);
    this.running = undefined;
    this.next();
  }
}

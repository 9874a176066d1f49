import { workerData } from "node:worker_threads";

// Runs the command again and again in one thread, as starting a process costs more than most runs do.
const { port, done, bundle } = workerData;
const loaded = import(bundle);

port.on("message", async ({ args, env }) => {
  const printed = { stdout: [], stderr: [] };
  for (const [name, chunks] of Object.entries(printed)) {
    process[name].write = (chunk) => chunks.push(Buffer.from(chunk));
  }
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.exitCode = 0;
  try {
    await (await loaded).main(args);
    port.postMessage({
      status: process.exitCode,
      stdout: Buffer.concat(printed.stdout),
      stderr: Buffer.concat(printed.stderr),
    });
  } catch (error) {
    port.postMessage({ error });
  }
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});

import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "dist/bin/confdoc.js");

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "confdoc-test-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

let thread;

function inThread(args, cwd, env) {
  if (!thread) {
    const { port1, port2: port } = new MessageChannel();
    const done = new Int32Array(new SharedArrayBuffer(4));
    const workerData = {
      port,
      done,
      bundle: pathToFileURL(join(ROOT, "dist/tools/program.js")).href,
    };
    // The stack is a process's, since some tests run into its end.
    const options = {
      workerData,
      transferList: [port],
      execArgv: [],
      resourceLimits: { stackSizeMb: 1.2 },
    };
    new Worker(new URL("in-process.mjs", import.meta.url), options).unref();
    thread = { port: port1, done };
  }
  const before = process.cwd();
  process.chdir(cwd);
  Atomics.store(thread.done, 0, 0);
  thread.port.postMessage({ args, env });
  // The last call's notice can come late, and wake this one before its time.
  let waited = "ok";
  while (waited !== "timed-out" && Atomics.load(thread.done, 0) === 0)
    waited = Atomics.wait(thread.done, 0, 0, 300_000);
  process.chdir(before);
  if (waited === "timed-out") throw new Error(`confdoc ${args.join(" ")} did not end.`);
  const { error, status, stdout, stderr } = receiveMessageOnPort(thread.port).message;
  if (error) throw error;
  return { status, stdout: Buffer.from(stdout), stderr: Buffer.from(stderr) };
}

/**
 * Runs the built command as a user would, with an environment of `env` and a PATH. It gets a process
 * of its own where it needs one: for standard input, or for `node`, a list of Node's flags.
 */
export function confdoc(
  args,
  { cwd = ROOT, env: own = {}, input = undefined, node = undefined } = {},
) {
  const env = { PATH: process.env.PATH, ...own };
  const result =
    input === undefined && node === undefined && !args.some((each) => /^-$|^--env-file/.test(each))
      ? inThread(args, cwd, env)
      : spawnSync(process.execPath, [...(node ?? []), BIN, ...args], {
          cwd,
          env,
          input,
          maxBuffer: 2 ** 30,
        });
  const stdout = result.stdout.toString();
  return {
    status: result.status,
    bytes: result.stdout,
    stdout,
    stderr: result.stderr.toString(),
    get diagnostics() {
      return JSON.parse(stdout).diagnostics;
    },
  };
}

/** A new folder with these files. Content is text, bytes, or data to write as JSON. */
export function folder(files = {}) {
  const path = mkdtempSync(join(scratch, "a folder "));
  const at = (name) => join(path, name);
  const write = (name, content) => {
    mkdirSync(dirname(at(name)), { recursive: true });
    const isData = typeof content !== "string" && !Buffer.isBuffer(content);
    writeFileSync(at(name), isData ? JSON.stringify(content, null, 2) : content);
  };
  const read = (name) => readFileSync(at(name), "utf8");
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    at,
    read,
    write,
    edit(name, from, to) {
      const edited = read(name).replace(from, to);
      if (edited === read(name)) throw new Error(`${name} has no ${from}`);
      write(name, edited);
    },
    run: (args, options = {}) => confdoc(args, { cwd: path, ...options }),
  };
}

/** A writable copy of a project: by default, of this one. */
export function copyOf(source = ROOT, names = ["confdoc.yaml", "schema", "examples", "docs"]) {
  const copy = folder();
  for (const name of names) cpSync(join(source, name), copy.at(name), { recursive: true });
  spawnSync("chmod", ["-R", "u+w", copy.path]);
  return copy;
}

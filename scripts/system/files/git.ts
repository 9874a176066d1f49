import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { MAX_FILE_BYTES } from "../../syntax/text/limits.js";
import { workTreeOf } from "./links.js";

interface GitResult {
  readonly output: Buffer;
  /** Git's error message, if it failed. */
  readonly failure?: string;
  /** The system's error code, if git could not be run to its end. */
  readonly code?: string;
}

/** The variables that git sets for a hook, as `git rev-parse --local-env-vars` lists them. */
const REPOSITORY_VARIABLE =
  /^GIT_(DIR|COMMON_DIR|(IMPLICIT_)?WORK_TREE|PREFIX|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|SHALLOW_FILE)$/i;

/** Runs git in the repository that holds a folder. */
export function git(cwd: string, args: readonly string[]): GitResult {
  const output = Buffer.alloc(0);
  const program = findGit();
  if (program === undefined) return { output, failure: "git is not installed.", code: "ENOENT" };
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    // A partial clone would otherwise go to the network for what it lacks.
    env: { ...environmentFor(cwd), GIT_NO_LAZY_FETCH: "1" },
    maxBuffer: MAX_FILE_BYTES,
  });
  if (error)
    return { output, failure: `${error.message}.`, code: (error as NodeJS.ErrnoException).code };
  if (status === 0) return { output: stdout };
  const [reason = ""] = stderr.toString().trim().split("\n");
  return { output, failure: `${reason.replace(/^(fatal|error): |\.$/g, "") || "git failed"}.` };
}

/**
 * Finds git by absolute entries of PATH only. A pull request could put its own `git` in the working
 * folder, where Windows looks first, and where an empty or relative entry leads.
 */
function findGit(): string | undefined {
  const name = process.platform === "win32" ? "git.exe" : "git";
  return (process.env.PATH ?? "/usr/bin:/bin")
    .split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, name))
    .find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** With `GIT_DIR` alone, git takes whatever folder it runs in for the top of the work tree. */
function environmentFor(folder: string): NodeJS.ProcessEnv {
  const { env } = process;
  if (workTreeOf(folder) !== undefined || !env.GIT_DIR) {
    return Object.fromEntries(
      Object.entries(env).filter(([key]) => !REPOSITORY_VARIABLE.test(key)),
    );
  }
  // The repository is kept apart from its files, and only these variables lead to it.
  return { ...env, GIT_DIR: resolve(env.GIT_DIR), GIT_WORK_TREE: resolve(env.GIT_WORK_TREE ?? "") };
}

import { execFileSync } from "node:child_process";
import { folder } from "../../harness/command.js";

/** Without the user's own settings, and without the variables that a git hook is given. */
export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

function withGit(place) {
  const git = (...args) =>
    execFileSync("git", args, {
      cwd: place.path,
      env: GIT_ENV,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  const commit = () => {
    git("add", "--all");
    git("commit", "--allow-empty", "--message", "Change");
    return git("rev-parse", "HEAD");
  };
  return { ...place, git, commit };
}

/** A git repository with these files in one commit on `main`. */
export function repository(files) {
  const made = withGit(folder(files));
  made.git("init", "--initial-branch", "main");
  made.commit();
  return made;
}

/** A clone that has only the last commits of the current branch. */
export function shallowClone(origin, depth = 1) {
  const clone = withGit(folder());
  clone.git("clone", `--depth=${depth}`, `file://${origin.path}`, ".");
  return clone;
}

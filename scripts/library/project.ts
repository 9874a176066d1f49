import { identityOf, type Diagnostic } from "../diagnostics/diagnostic.js";
import { attempt } from "../diagnostics/refusal.js";
import { Disk } from "../system/files/disk.js";
import type { ProjectChoice } from "../system/project/choice.js";
import { openProject as open, type Project as Opened } from "../system/project/project.js";
import type { Project, Result } from "./types.js";

interface Session {
  readonly project: Opened | undefined;
  /** Where the disk puts its warnings. Each call takes out those that it caused. */
  readonly warnings: Diagnostic[];
}

const sessions = new WeakMap<Project, Session>();

/** Reads a project once, for any number of calls. It is found as the command finds it. */
export function openProject(choice: ProjectChoice = {}): Project {
  const warnings: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void warnings.push(diagnostic);
  const disk = Disk.open({ confined: choice.confined, report });
  const project = attempt(() => open(disk, choice, process.cwd()), report);
  const handle = { diagnostics: distinct([...warnings.splice(0), ...(project?.warnings ?? [])]) };
  sessions.set(handle, { project, warnings });
  return handle;
}

/**
 * Runs a stage on a project. If either is refused, the result is `fallback` with the reason.
 * @internal
 */
export function withProject<T extends Result>(
  handle: Project | undefined,
  fallback: Omit<T, "diagnostics">,
  stage: (project: Opened, report: (diagnostic: Diagnostic) => void) => T,
): T {
  const given = handle ?? openProject();
  const session = sessions.get(given);
  if (!session) throw new TypeError("The project must come from openProject().");
  const { project, warnings } = session;
  const report = (diagnostic: Diagnostic): void => void warnings.push(diagnostic);
  const result = project && attempt(() => stage(project, report), report);
  const diagnostics = [...given.diagnostics, ...warnings.splice(0), ...(result?.diagnostics ?? [])];
  return { ...(result ?? fallback), diagnostics: distinct(diagnostics) } as Result as T;
}

function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [identityOf(each), each])).values()];
}

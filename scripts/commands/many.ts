import { resolve } from "node:path";
import { series } from "../diagnostics/phrases.js";
import { Refusal } from "../diagnostics/refusal.js";
import { grouped } from "../syntax/text/grouped.js";
import { realPath } from "../system/files/links.js";
import { displayName } from "../system/files/paths.js";
import { peekSettings } from "../system/project/find-projects.js";
import { Run, type Job } from "./run.js";
import { withProgress } from "./terminal.js";
import { outputsOf, requireFormForMany, type Call } from "./many-forms.js";
import { membersOf, requireRefs, type Member } from "./many-members.js";
import { mergeReports, type Part } from "./many-report.js";

/** Does a command in several projects. Each has a run of its own, and `run` reports them all. */
export async function inEachProject(
  run: Run,
  names: readonly string[],
  call: Call,
  job: Job,
): Promise<void> {
  requireFormForMany(call);
  const refs = call.name === "compat" ? call.args : [];
  requireRefs(run, refs);
  const members = membersOf(run, names, refs);
  if (members.length === 0) return;
  const clashes = sharedOutputs(run, members, call);

  const parts: Part[] = [];
  const steps = members.map((member) => ({ member, file: member.project }));
  for (const { member } of withProgress(steps, 2)) {
    const { project, selection, refusal = clashes.get(member) } = member;
    const own = new Run({ ...run.flags, project }, selection);
    if (refusal) own.report([refusal.diagnostic]);
    else await own.complete(job);
    parts.push({ project, run: own });
  }
  mergeReports(run, parts);
}

/** The refusal for each project that has the same output as another, before anything is written. */
function sharedOutputs(run: Run, members: readonly Member[], call: Call): Map<Member, Refusal> {
  const writers = grouped(
    members.flatMap((member) => {
      const folder = resolve(member.project);
      const outputs = member.refusal ? [] : outputsOf(call, peekSettings(run.disk, folder));
      const paths = new Set(outputs.map((each) => realPath(resolve(folder, each))));
      return [...paths].map((path) => [path, member] as const);
    }),
  );
  const refusals = new Map<Member, Refusal>();
  for (const [path, sharing] of writers) {
    if (sharing.length < 2) continue;
    const names = sharing.map(({ project }) => project);
    if (names.length > 3) names.splice(2, Infinity, `${names.length - 2} more`);
    const message = `${series(names, "and")} would write over each other here. Give each project a path of its own: a relative one starts at its folder.`;
    const refusal = new Refusal("usage", message, { file: displayName(path) });
    for (const member of sharing) refusals.set(member, refusal);
  }
  return refusals;
}

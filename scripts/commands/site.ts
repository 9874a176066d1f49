import { join, resolve } from "node:path";
import { count } from "../diagnostics/phrases.js";
import { displayName } from "../system/files/paths.js";
import { siteContent } from "../system/jobs/site.js";
import { Copies } from "../system/output/copies.js";
import { OutputFolder } from "../system/output/output-folder.js";
import type { PlannedFile } from "../system/output/planned-file.js";
import { COPY_RECORD } from "../system/project/site-copies.js";
import type { Project } from "../system/project/project.js";
import { FOLDERS, HOME } from "../publish/site/shared/addresses.js";
import { isSiteFile, NOTICE } from "../publish/site/shared/notice.js";
import type { Run } from "./run.js";
import { writeOrCheck } from "./write-or-check.js";

export interface SiteFlags {
  readonly out?: string;
}

export async function siteCommand(run: Run, flags: SiteFlags): Promise<void> {
  const named = flags.out && run.pathOf(flags.out);
  const project = run.openProject({ output: named });
  const out = named ? resolve(named) : join(project.root, "site");
  const folder = new OutputFolder(
    flags.out === undefined ? project.tree : project.tree.named(out),
    out,
  );
  const { generated, copies } = siteContent(project, (each) => run.report([each]));
  const written =
    (await writeOrCheck(run, planFiles(run, folder, generated), "write")) +
    (await copySchema(run, folder, project, copies));
  const advice = run.status === 0 ? ` Open ${displayName(join(folder.root, HOME))}.` : "";
  run.summary = `Changed ${count(written, "file")} of the site.${advice}`;
}

function planFiles(run: Run, folder: OutputFolder, files: Map<string, string>): PlannedFile[] {
  const leftovers = ["", `${FOLDERS.types}/`, `${FOLDERS.examples}/`, `${FOLDERS.assets}/`].flatMap(
    (inner) => {
      const isKept = (name: string): boolean =>
        files.has(name) || !/\.(html|css|js|svg)$/.test(name);
      return folder.planLeftovers(inner, isKept, isSiteFile);
    },
  );
  return [...leftovers, ...[...files].flatMap(([name, text]) => planFile(run, folder, name, text))];
}

function planFile(run: Run, folder: OutputFolder, name: string, text: string): PlannedFile[] {
  return run.attempt(() => folder.plan(name, text, isSiteFile)) ?? [];
}

async function copySchema(
  run: Run,
  folder: OutputFolder,
  { schemaFiles }: Project,
  wanted: ReadonlyMap<string, string>,
): Promise<number> {
  const record = run.attempt(() => folder.read(COPY_RECORD)?.text);
  const copies = new Copies(folder, record && isSiteFile(record) ? record : "");
  const planned = [
    // A project may have taken a copy for its schema.
    ...copies.planLeftovers(
      (name, path) => wanted.has(name) || schemaFiles.some((file) => file.path === path),
    ),
    ...[...wanted].flatMap(([name, text]) => run.attempt(() => copies.plan(name, text)) ?? []),
  ];
  const written = await writeOrCheck(run, planned, "write");
  const text = `# ${NOTICE}\n${copies.record()}`;
  return written + (await writeOrCheck(run, planFile(run, folder, COPY_RECORD, text), "write"));
}

import { resolve } from "node:path";
import { count } from "../diagnostics/phrases.js";
import { Pages, planSupportPage } from "../system/jobs/docs.js";
import type { PlannedFile } from "../system/output/planned-file.js";
import { namedAddress, type FileAddress } from "../system/project/schema-files.js";
import type { Run } from "./run.js";
import { writeOrCheck } from "./write-or-check.js";

export interface DocsFlags {
  readonly out?: string;
  readonly singleFile?: string;
  readonly inject?: string;
  readonly table?: boolean;
  readonly check?: boolean;
}

export async function docsCommand(run: Run, flags: DocsFlags): Promise<void> {
  const [out, singleFile, inject] = [flags.out, flags.singleFile, flags.inject].map(
    (name) => name && run.pathOf(name),
  );
  const project = run.openProject({ output: inject ?? singleFile ?? out });
  const pages = new Pages(project, (each) => run.report([each]), flags);
  const named = (name: string): FileAddress => namedAddress(project.tree, resolve(name));

  const planned: PlannedFile[] = [];
  if (singleFile !== undefined) planned.push(...pages.planSingle(named(singleFile)));
  if (inject !== undefined) planned.push(...pages.planInjection(named(inject), inject));
  if (out !== undefined) {
    planned.push(...pages.planFolder(named(out)));
  } else if ((singleFile ?? inject) === undefined) {
    const { tree, docs: path, supportPage: page } = project;
    if (path === undefined && !page) {
      run.skip('The project sets "docs: false". Use --out.');
      return;
    }
    if (path !== undefined) planned.push(...pages.planFolder({ tree, path }));
    planned.push(...planSupportPage(project));
  }
  const written = await writeOrCheck(run, planned, flags.check ? "check" : "write");
  if (!flags.check) run.summary = `Changed ${count(written, "file")} of the reference.`;
}

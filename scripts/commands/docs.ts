import { dirname, resolve } from "node:path";
import { Refusal } from "../diagnostics/refusal.js";
import { count } from "../diagnostics/wording.js";
import { inject } from "../markdown/inject.js";
import { isFolderPage, NOTICE_START, referencePages, singlePage } from "../markdown/pages.js";
import { supportPage } from "../markdown/support-page.js";
import { planNamed } from "../output/named-file.js";
import { OutputFolder, planGenerated } from "../output/output-folder.js";
import type { PlannedFile } from "../output/planned-file.js";
import { languagesOf } from "../project/languages.js";
import { schemaModel, type Project } from "../project/project.js";
import { referenceInput, wayToProject } from "../project/reference-input.js";
import type { FileAddress } from "../project/schema-files.js";
import { buildReference, type Reference } from "../reference/reference.js";
import type { Run } from "./run.js";
import { settle } from "./settle.js";

export interface DocsFlags {
  readonly out?: string;
  readonly singleFile?: string;
  readonly inject?: string;
  readonly check?: boolean;
}

const isOwn = (text: string): boolean => text.startsWith(NOTICE_START);

export async function docsCommand(run: Run, flags: DocsFlags): Promise<void> {
  const project = run.openProject();
  const reference = buildReference(referenceInput(project, (refusal) => run.report([refusal])));
  const named = (name: string): FileAddress => ({
    tree: project.tree.named(resolve(name)),
    path: resolve(name),
  });
  const single = ({ path }: FileAddress, as: "file" | "part"): string =>
    singlePage(reference, as, wayToProject(project, dirname(path)));

  const planned: PlannedFile[] = [];
  if (flags.singleFile !== undefined) {
    const page = named(flags.singleFile);
    planned.push(...planGenerated(page.tree, page.path, single(page, "file"), isOwn));
  }
  if (flags.inject !== undefined) {
    const host = named(flags.inject);
    planned.push(...planInjection(host, flags.inject, single(host, "part")));
  }
  if (flags.out !== undefined) {
    planned.push(...planPages(run, project, named(flags.out), reference));
  } else if ((flags.singleFile ?? flags.inject) === undefined) {
    const { tree, docs: path, supportPage: page } = project;
    if (path === undefined && !page)
      throw new Refusal("usage", 'The project sets "docs: false". Use --out.');
    if (path !== undefined) planned.push(...planPages(run, project, { tree, path }, reference));
    planned.push(...planSupportPage(project));
  }
  const written = await settle(run, planned, flags.check ? "check" : "write");
  if (!flags.check) run.closing = `Changed ${count(written, "file")} of the reference.`;
}

export function planPages(
  run: Run,
  project: Project,
  { tree, path }: FileAddress,
  reference: Reference,
): PlannedFile[] {
  const folder = new OutputFolder(tree, path);
  const pages = referencePages(reference, wayToProject(project, path));
  const current = [...pages].flatMap(
    ([name, text]) => run.attempt(() => folder.plan(name, text, isOwn)) ?? [],
  );
  const isKept = (name: string): boolean => pages.has(name) || !name.endsWith(".md");
  return [...folder.planLeftovers("", isKept, isFolderPage), ...current];
}

export function planSupportPage(project: Project): PlannedFile[] {
  if (!project.supportPage) return [];
  return planNamed(
    project,
    project.supportPage,
    supportPage(schemaModel(project), languagesOf(project)),
  );
}

function planInjection({ tree, path }: FileAddress, file: string, part: string): PlannedFile[] {
  const before = tree.read(path, { file });
  const text = inject(before, part);
  const drift = { code: "stale-page", message: "The injected reference is out of date." } as const;
  return text === before.text ? [] : [{ path: tree.admit(path), file, before, text, drift }];
}

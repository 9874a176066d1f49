import { dirname } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { attempt, unlessRefused } from "../../diagnostics/refusal.js";
import { buildModel } from "../../model/assemble.js";
import { inject } from "../../publish/markdown/inject.js";
import { INDEX } from "../../publish/markdown/layout.js";
import {
  bytesOf,
  frontMatterOf,
  isFolderPage,
  isOwnPage,
  LARGEST_PAGE,
  TABLE_NOTICE,
  withoutFrontMatter,
} from "../../publish/markdown/notices.js";
import { referencePages, singlePage } from "../../publish/markdown/pages.js";
import { supportPage } from "../../publish/markdown/support-page.js";
import { tablePage } from "../../publish/markdown/table-page.js";
import { linkDefinitionsIn, type LinkDefinitions } from "../../publish/reference/description.js";
import { buildReference, type Reference } from "../../publish/reference/reference.js";
import type { parseYaml } from "../../syntax/yaml/parse.js";
import { displayName } from "../files/paths.js";
import { planNamed } from "../output/named-file.js";
import { OutputFolder, planGenerated } from "../output/output-folder.js";
import type { PlannedFile } from "../output/planned-file.js";
import { languagesOf } from "../project/languages.js";
import { schemaModel, type Project } from "../project/project.js";
import { referenceInput, pathToProject } from "../project/reference-input.js";
import type { FileAddress } from "../project/schema-files.js";

/** A project's Markdown reference: as a folder, as one page, or as a part of another file. */
export class Pages {
  private built: Reference | undefined;

  constructor(
    private readonly project: Project,
    private readonly report: (diagnostic: Diagnostic) => void,
    private readonly options: { readonly table?: boolean; readonly parse?: typeof parseYaml },
  ) {}

  ofFolder(path: string | undefined, isTable = this.options.table): Map<string, string> {
    if (isTable) return new Map([[INDEX, this.table("folder")]]);
    return referencePages(this.reference, pathToProject(this.project, path));
  }

  /** A folder that has a table gets a table again, so that `check` needs no setting for it. */
  planFolder({ tree, path }: FileAddress): PlannedFile[] {
    const folder = new OutputFolder(tree, path);
    const index = (): string =>
      withoutFrontMatter(unlessRefused(() => folder.read(INDEX))?.text ?? "");
    const pages = this.ofFolder(path, this.options.table ?? index().startsWith(TABLE_NOTICE));
    const current = [...pages].flatMap(
      ([name, text]) => attempt(() => folder.plan(name, text, isOwnPage), this.report) ?? [],
    );
    const isKept = (name: string): boolean => pages.has(name) || !name.endsWith(".md");
    const leftovers = folder.planLeftovers("", isKept, (text) =>
      isFolderPage(withoutFrontMatter(text)),
    );
    const removable = leftovers.filter(({ before, file }) => {
      const message =
        "This page is no longer generated, and stays only for its front matter. Delete it.";
      const hasFrontMatter = frontMatterOf(before?.text ?? "") !== "";
      if (hasFrontMatter)
        this.report({ code: "leftover-page", severity: "warning", message, file });
      return !hasFrontMatter;
    });
    return [...removable, ...current];
  }

  planSingle({ tree, path }: FileAddress): PlannedFile[] {
    return planGenerated(tree, path, this.single(path, "file"), isOwnPage);
  }

  planInjection({ tree, path }: FileAddress, file: string): PlannedFile[] {
    const before = tree.read(path, { file });
    const part = this.single(path, "part", linkDefinitionsIn(inject(before, "")));
    const text = inject(before, part);
    const drift = {
      code: "stale-page",
      message: "The injected reference is out of date.",
    } as const;
    return text === before.text ? [] : [{ path: tree.admit(path), file, before, text, drift }];
  }

  private get reference(): Reference {
    return (this.built ??= buildReference(
      referenceInput(this.project, this.report, this.options.parse),
    ));
  }

  private single(path: string, as: "file" | "part", links?: LinkDefinitions): string {
    const text = this.options.table
      ? this.table(as, links)
      : singlePage(this.reference, as, pathToProject(this.project, dirname(path)));
    const message =
      "The page is larger than the 500 KiB that GitHub shows. As a folder, with --out, the reference is split.";
    if (bytesOf(text) > LARGEST_PAGE)
      this.report({ code: "large-page", severity: "warning", message, file: displayName(path) });
    return text;
  }

  private table(as: "folder" | "file" | "part", links?: LinkDefinitions): string {
    const { files, model, title } = this.project;
    // Without defaults, a table needs a schema. A derived one has nothing to add to them.
    if (!files.defaults?.get(this.report)) schemaModel(this.project);
    const { rules, ecosystem } = model;
    const shown = ecosystem.isDerived
      ? buildModel({ rules, ecosystem, defaults: () => model.defaults })
      : model;
    return tablePage(shown, title, as, links);
  }
}

export function planSupportPage(project: Project): PlannedFile[] {
  if (!project.supportPage) return [];
  return planNamed(
    project,
    project.supportPage,
    supportPage(schemaModel(project), languagesOf(project)),
  );
}

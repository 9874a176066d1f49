import { resolve } from "node:path";
import { identityOf, REFUSAL_CODES, type Diagnostic } from "../diagnostics/diagnostic.js";
import { attempt, Refusal, refusalIn } from "../diagnostics/refusal.js";
import type { YamlFile } from "../syntax/yaml/read.js";
import { Disk } from "../system/files/disk.js";
import { displayName } from "../system/files/paths.js";
import { pathInRepository } from "../system/files/repository-path.js";
import type { ProjectChoice } from "../system/project/choice.js";
import { openProject, type Project, type Purpose } from "../system/project/project.js";
import type { FileAddress } from "../system/project/schema-files.js";
import { SHIPPED } from "../system/project/shipped.js";
import { projectFor, type ProjectOfFile } from "../system/project/stand-ins.js";
import { formatGithub, withoutWorkflowCommands } from "../system/report/github.js";
import { formatJson } from "../system/report/json.js";
import { formatText, visible } from "../system/report/text.js";
import { paintFor, print, type Channel } from "./terminal.js";

export const FORMATS = ["text", "json", "github"] as const;

/** The flags that every command takes. */
export interface CommonFlags extends ProjectChoice {
  readonly format?: (typeof FORMATS)[number];
}

/** How one of several projects was chosen: by its name, or by a glob. */
export type Selection = "named" | "matched";

export type Job = (run: Run) => Promise<void> | void;

/** One run of a command: it gathers the diagnostics, prints them, and gives the exit status. */
export class Run {
  readonly disk: Disk;
  /** Set if standard output carries a document, so that diagnostics go to standard error. */
  printsDocument = false;
  /**
   * The command's own result. `text` is printed before the diagnostics, and `result` is for JSON.
   */
  answer: { readonly text: string; readonly result?: unknown } | undefined;
  /** Diagnostics that the text of `answer` already has. */
  readonly inAnswer = new Set<Diagnostic>();
  /** The report's last lines. JSON has no place for them. */
  summary: string | undefined;
  /** After the summary: a heading, and the commands that fix what was found. */
  remedy: readonly string[] = [];
  /** The reasons given to `skip`. */
  readonly skipped: string[] = [];
  private readonly found = new Map<string, Diagnostic>();
  /** It is `perhaps` until a file has been read, since each file may name a schema of its own. */
  private usesShipped: boolean | "perhaps" = false;

  constructor(
    readonly flags: CommonFlags,
    /** Set if the project is one of several. */
    readonly selection?: Selection,
  ) {
    this.disk = Disk.open({
      confined: flags.confined,
      report: (warning) => this.report([warning]),
    });
  }

  get diagnostics(): Diagnostic[] {
    return [...this.found.values()];
  }

  get status(): 0 | 1 | 2 {
    const errors = this.diagnostics.filter(({ severity }) => severity === "error");
    if (errors.some(({ code }) => REFUSAL_CODES.some((refusal) => refusal === code))) return 2;
    return errors.length > 0 ? 1 : 0;
  }

  /** What is said beside the report. */
  get notices(): Diagnostic[] {
    const message = `Using the shipped ${SHIPPED.name} format, since no other schema was named or found.`;
    return this.usesShipped ? [{ code: "shipped-format", severity: "info", message }] : [];
  }

  /** A file that the command line names. With several projects, it starts at this one's folder. */
  pathOf(name: string): string {
    return this.selection ? displayName(resolve(this.flags.project ?? "", name)) : name;
  }

  /** The project has nothing to work on. That is an error, unless a glob found it among others. */
  skip(reason: string): void {
    if (this.selection !== "matched") throw new Refusal("usage", reason);
    this.skipped.push(reason);
  }

  report(diagnostics: Iterable<Diagnostic>): void {
    for (const each of diagnostics) {
      const identity = identityOf(each);
      // What was a warning to one stage may be an error to the next.
      if (!this.found.has(identity) || each.severity === "error") this.found.set(identity, each);
    }
  }

  attempt<T>(job: () => T): T | undefined {
    return attempt(job, (refusal) => {
      this.report([refusal]);
    });
  }

  /** Opens the project, and notes whether the shipped format is used. */
  openProject({ output, files }: Purpose = {}): Project {
    const purpose = { output: output && resolve(output), files };
    const project = openProject(this.disk, this.flags, process.cwd(), purpose);
    this.report(project.warnings);
    this.usesShipped = project.shipped && (!files || "perhaps");
    return project;
  }

  /** The project for one file, which may have another schema. */
  projectFor(project: Project, input: FileAddress, parsed: YamlFile): ProjectOfFile {
    if (this.usesShipped === "perhaps") this.usesShipped = false;
    const own = projectFor(project, input, parsed, (warning) => this.report([warning]));
    this.usesShipped ||= own.shipped;
    return own;
  }

  /**
   * Prints text that has a user's words in it, which a workflow's runner must not take for
   * commands.
   */
  printSafely(channel: Channel, text: string): void {
    const isInWorkflow = this.flags.format === "github" || process.env.GITHUB_ACTIONS === "true";
    print(channel, isInWorkflow ? withoutWorkflowCommands(text) : text);
  }

  /** Runs the command, and reports whatever stops it. */
  async complete(command: Job): Promise<void> {
    try {
      await command(this);
    } catch (error) {
      const message = `confdoc has a bug: ${String(error)}. Please report it.`;
      this.report([(refusalIn(error) ?? new Refusal("internal-error", message)).diagnostic]);
    }
  }

  /** Runs the command, prints what it found, and sets the exit status. */
  async perform(command: Job): Promise<void> {
    await this.complete(command);
    process.exitCode = this.status;
    const isMisuse = !this.answer && this.diagnostics.some(({ code }) => code === "usage");
    const isForPeople = (this.flags.format ?? "text") === "text";
    this.print(this.printsDocument || (isMisuse && isForPeople) ? "stderr" : "stdout");
  }

  private print(channel: Channel): void {
    const { format = "text" } = this.flags;
    const diagnostics = this.diagnostics;
    for (const notice of this.notices) {
      // If standard error carries the JSON, another line there would make it invalid.
      if (format !== "json" || channel === "stdout")
        print("stderr", `confdoc: ${notice.message}\n`);
      else diagnostics.unshift(notice);
    }
    if (format === "json") {
      print(channel, formatJson({ diagnostics, result: this.answer?.result }));
      return;
    }
    const lines = [...(this.summary?.split("\n") ?? []), ...this.remedy];
    const summary = lines.map((line) => `${visible(line)}\n`);
    if (format === "github") {
      this.printSafely(channel, this.inAnswer.size > 0 ? "" : (this.answer?.text ?? ""));
      print(channel, formatGithub(diagnostics, pathInRepository));
      this.printSafely(channel, summary.join(""));
    } else {
      const paint = paintFor(channel);
      const texts = diagnostics
        .filter((each) => !this.inAnswer.has(each))
        .map((each) => formatText(each, this.disk.sources.get(each.file ?? ""), paint));
      this.printSafely(channel, [this.answer?.text ?? "", ...texts, ...summary].join(""));
    }
  }
}

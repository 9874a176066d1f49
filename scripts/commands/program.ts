import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { DETAILS, STYLES } from "../stages/annotate/options.js";
import { POLICIES } from "../stages/compat/options.js";
import { Refusal } from "../diagnostics/refusal.js";
import { projectGlob } from "../system/project/project-glob.js";
import type { AnnotateFlags } from "./annotate.js";
import type { CompatFlags } from "./compat.js";
import type { CompileFlags } from "./compile.js";
import type { DocsFlags } from "./docs.js";
import type { LintFlags } from "./lint.js";
import { FORMATS, Run, type CommonFlags, type Job } from "./run.js";
import type { SampleFlags } from "./sample.js";
import type { SiteFlags } from "./site.js";
import { print } from "./terminal.js";
import type { ValidateFlags } from "./validate.js";

export async function main(args: readonly string[]): Promise<void> {
  try {
    await program().parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return;
    if (error.code === "commander.help") process.exitCode = 2;
    else await reportUsage(args, error.message);
  }
}

const AT = [
  "--at <path>",
  "where the configuration is in a larger file, as a dot path",
  path,
] as const;

const DOTENV = ["--dotenv <file>", "read variables from this file too; may be repeated"] as const;

/** Each command loads its stage when it runs, since start-up is mostly imports. */
function program(): Command {
  const projects: string[] = [];
  const confdoc = new Command("confdoc")
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => print("stdout", text),
      writeErr: (text) => print("stderr", text),
      outputError: () => undefined,
    })
    .option(
      "--project <dir>",
      "the project's folder (default: the nearest one with a confdoc.yaml or a Chart.yaml); for several, repeat it or quote a glob",
      (name) => projects.push(path(name)) && name,
    )
    .option(
      "--schema <file>",
      "the JSON Schema, or a file or folder of Kubernetes definitions",
      path,
    )
    .option("--descriptions <file>", "the descriptions file", path)
    .option("--confined", "fail if a link, a $ref or a setting leads outside the repository")
    .addOption(new Option("--format <format>", "how diagnostics are printed").choices(FORMATS))
    .addHelpText(
      "after",
      examples(
        "annotate otel.yaml           # print a file with each key explained",
        "validate otel.yaml           # say what is wrong with it",
        "sample .tracer_provider      # print a file to start from",
        "explain .tracer_provider     # look up a key",
        "annotate --write             # refresh the comments of the examples",
        "site --out site              # build the reference site",
        "check                        # fail on any drift",
        "check --project 'charts/*'   # the same, in many projects",
        "compat origin/main           # fail on a breaking change",
      ),
    );
  let called = confdoc;
  confdoc.hook("preAction", (_, command) => void (called = command));
  const perform = (job: Job): Promise<void> =>
    new Run(confdoc.opts<CommonFlags>()).perform(async (run) => {
      const isGlob = (name: string): boolean => !!projectGlob(run.disk, name, run.flags.confined);
      if (projects.length < 2 && !projects.some(isGlob)) return job(run);
      const call = { name: called.name(), args: called.args, flags: called.optsWithGlobals() };
      return (await import("./many.js")).inEachProject(run, projects, call, job);
    });
  const envFiles: string[] = [];
  const addEnvFile = (file: string): number => envFiles.push(file);

  confdoc
    .command("annotate")
    .description("write descriptions as comments")
    .argument(
      "[file...]",
      "YAML files, folders, quoted globs, or - for standard input (default: the examples)",
    )
    .addOption(new Option("--write", "rewrite the files in place").conflicts("check"))
    .option("--check", "print a diff of what --write would change")
    .addOption(
      new Option(
        "--style <style>",
        "marked writes # :: lines and keeps your comments; plain replaces them",
      ).choices(STYLES),
    )
    .addOption(new Option("--detail <detail>", "how much a comment says").choices(DETAILS))
    .option("--once", "comment a property only where it first appears")
    .option("--wrap <column>", "wrap prose at this column, or 0 for never", column)
    .option(...AT)
    .option("--strip", "remove the generated comments")
    .option("--debug", "print which rule matched each key, on standard error")
    .addHelpText(
      "after",
      examples(
        "annotate otel.yaml --write --detail summary",
        "annotate otel.yaml --write --strip",
        "annotate --schema values.schema.json values.yaml",
      ),
    )
    .action((files: string[], flags: AnnotateFlags) =>
      perform(async (run) => (await import("./annotate.js")).annotateCommand(run, files, flags)),
    );

  confdoc
    .command("validate")
    .description("validate configurations against the schema")
    .argument(
      "[file...]",
      "YAML or JSON files, folders, quoted globs, or - for standard input (default: examples and snippets)",
    )
    .option(...DOTENV, addEnvFile)
    .option(
      "--env-file <file>",
      "like --dotenv, but Node also reads it, and applies its NODE_OPTIONS",
      addEnvFile,
    )
    .option(...AT)
    .option("--language <name>", "warn about keys that this language's SDK does not support")
    .addOption(
      new Option("--print <format>", "print the resolved configuration").choices(["json", "yaml"]),
    )
    .addHelpText(
      "after",
      examples(
        "validate otel.yaml",
        "validate config 'envs/*/otel.yaml'",
        "validate otel.yaml --dotenv .env --print json",
      ),
    )
    .action((files: string[], flags: ValidateFlags) =>
      perform(async (run) =>
        (await import("./validate.js")).validateCommand(run, files, { ...flags, envFiles }),
      ),
    );

  confdoc
    .command("sample")
    .description("print a commented configuration to start from")
    .argument("[path...]", "Kubernetes kinds, or dot paths of keys to add to the required ones")
    .option(
      "--file-format <version>",
      "write for this version of the format, without keys from later ones",
    )
    .option("--from-env", "convert the OTEL_* environment variables to a configuration file")
    .option(...DOTENV, addEnvFile)
    .addOption(new Option("--detail <detail>", "how much a comment says").choices(DETAILS))
    .option("--wrap <column>", "wrap prose at this column, or 0 for never", column)
    .addHelpText(
      "after",
      examples(
        "sample > otel.yaml",
        "sample --from-env --dotenv .env > otel.yaml",
        "sample '.tracer_provider.processors[].batch.exporter.otlp_http'",
        "sample --schema crds Prometheus.spec.replicas",
      ),
    )
    .action((paths: string[], flags: SampleFlags) =>
      perform(async (run) =>
        (await import("./sample.js")).sampleCommand(run, paths, { ...flags, envFiles }),
      ),
    );

  confdoc
    .command("lint")
    .description("check that every key has a description, and that every rule matches a key")
    .option("--fix", "add a stub for each missing description, and update the language files")
    .addHelpText("after", examples("lint", "lint --fix"))
    .action((flags: LintFlags) =>
      perform(async (run) => (await import("./lint.js")).lintCommand(run, flags)),
    );

  confdoc
    .command("explain")
    .description("show a key's or a type's description, default and constraints")
    .argument("<path>", "a dot path, a type's name, a kind or a variable")
    .addHelpText(
      "after",
      examples("explain '.tracer_provider.processors[0].batch.schedule_delay'", "explain Sampler"),
    )
    .action((query: string) =>
      perform(async (run) => (await import("./explain.js")).explainCommand(run, query)),
    );

  confdoc
    .command("docs")
    .description("write the Markdown reference")
    .option("--out <dir>", "the folder for its pages (default: the project's docs)", path)
    .option("--single-file <file>", "write one page instead", path)
    .option(
      "--inject <file>",
      "write between <!-- confdoc:start --> and <!-- confdoc:end -->",
      path,
    )
    .option("--table", "write a table with one row for each key")
    .option("--check", "print a diff, and write nothing")
    .addHelpText("after", examples("docs", "docs --table --inject README.md --check"))
    .action((flags: DocsFlags) =>
      perform(async (run) => (await import("./docs.js")).docsCommand(run, flags)),
    );

  confdoc
    .command("site")
    .description("build the reference as a static site")
    .option(
      "--out <dir>",
      "the folder for its files (default: site, in the project's folder)",
      path,
    )
    .addHelpText("after", examples("site", "site --schema values.schema.json --out public"))
    .action((flags: SiteFlags) =>
      perform(async (run) => (await import("./site.js")).siteCommand(run, flags)),
    );

  confdoc
    .command("compile")
    .description("make one self-contained JSON Schema, with the descriptions in it")
    .option(
      "--out <file>",
      'the file to write, or - to print (default: the setting "compiled", else print)',
      path,
    )
    .option("--check", "print a diff, and write nothing")
    .addHelpText("after", examples("compile", "compile --out schema.compiled.json --check"))
    .action((flags: CompileFlags) =>
      perform(async (run) => (await import("./compile.js")).compileCommand(run, flags)),
    );

  confdoc
    .command("compat")
    .description("find breaking changes between two versions of the schema")
    .argument("<old>", "a schema file, a project folder or a git ref")
    .argument("[new]", "the newer version, in the same way (default: this project)")
    .option("--allow-new", "pass if the old version has no schema yet")
    .addOption(
      new Option(
        "--policy <policy>",
        "strict (the default) also protects generated code; files fails only on changes that can break a valid file",
      ).choices(POLICIES),
    )
    .addHelpText("after", examples("compat origin/main", "compat v1.0.0 v1.1.0"))
    .action((old: string, now: string | undefined, flags: CompatFlags) =>
      perform(async (run) => (await import("./compat.js")).compatCommand(run, old, now, flags)),
    );

  confdoc
    .command("check")
    .description("for CI: lint, validate the examples, and fail on out-of-date comments and pages")
    .addHelpText("after", examples("check", "check --format github"))
    .action(() => perform(async (run) => (await import("./check.js")).checkCommand(run)));

  return confdoc;
}

function examples(...calls: readonly string[]): string {
  return `\nExamples:\n${calls.map((call) => `  confdoc ${call}`).join("\n")}`;
}

/** An unset shell variable would otherwise mean the current folder. */
function path(text: string): string {
  if (text !== "") return text;
  throw new InvalidArgumentError("It must not be empty.");
}

function column(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

/** The flags could not be parsed, but a program that asked for JSON should still get it. */
function reportUsage(args: readonly string[], problem: string): Promise<void> {
  const asked = /--format[ =](\w+)/.exec(args.join(" "))?.[1];
  const run = new Run({ format: FORMATS.find((format) => format === asked) });
  const sentence = problem.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
  return run.perform(() => {
    const message = sentence.replaceAll("\n", " ").replace(/(?<![.?)])$/, ".");
    const isExpanded = problem.includes("too many arguments") && args.includes("--project");
    const hint = isExpanded ? " If --project has a glob, put it in quotes." : "";
    throw new Refusal("usage", `${message}${hint} See confdoc --help.`);
  });
}

import { quote } from "../diagnostics/phrases.js";
import { Refusal } from "../diagnostics/refusal.js";
import type { Settings } from "../system/project/settings.js";
import type { AnnotateFlags } from "./annotate.js";
import type { CompileFlags } from "./compile.js";
import type { DocsFlags } from "./docs.js";
import type { CommonFlags } from "./run.js";
import type { ValidateFlags } from "./validate.js";

/** A command as it was called. */
export interface Call {
  readonly name: string;
  readonly args: readonly string[];
  readonly flags: CommonFlags & AnnotateFlags & CompileFlags & DocsFlags & ValidateFlags;
}

/** Refuses a call that makes sense for one project only. */
export function requireFormForMany(call: Call): void {
  const [form, advice = "Name one project's folder with --project."] = formForOne(call) ?? [];
  if (form) throw new Refusal("usage", `${form} cannot work on several projects. ${advice}`);
}

function formForOne({ name, args, flags }: Call): [form: string, advice?: string] | undefined {
  if (name === "explain" || name === "sample") return [quote(name)];
  if (flags.print) return ["--print"];
  if (name === "compile" && flags.out === "-") return ["Printing", "Name a file with --out."];
  if (name === "annotate" && !flags.write && !flags.check)
    return ["Printing", "Add --write or --check."];
  if (args.includes("-")) return ["Standard input"];
  if (name === "compat" && flags.schema !== undefined)
    return ['"compat --schema"', 'Name each schema as "schema" in its confdoc.yaml.'];
  return undefined;
}

/** The paths that a call writes or checks, from a project's folder, if a flag or setting names them. */
export function outputsOf({ name, args, flags }: Call, settings: Settings): readonly string[] {
  const named = [flags.out, flags.singleFile, flags.inject].filter((each) => each !== undefined);
  if (named.length > 0) return named;
  if (name === "annotate" && args.length > 0) return args;
  const bySetting = {
    annotate: settings.examples,
    compile: [settings.compiled],
    docs: [settings.docs, settings.support_page],
  }[name];
  return (bySetting ?? []).flatMap((each) => (each ? [each.text] : []));
}

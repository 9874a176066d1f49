import { resolve } from "node:path";
import { compare } from "../stages/compat/compat.js";
import { waiver } from "../stages/compat/judge/judge.js";
import type { Policy } from "../stages/compat/options.js";
import { Refusal } from "../diagnostics/refusal.js";
import { quote } from "../diagnostics/phrases.js";
import { SETTINGS_FILE } from "../system/project/settings.js";
import {
  entriesToAccept,
  formatReleaseNotes,
  isChange,
  summarise,
} from "../system/report/release-notes.js";
import {
  isRemoved,
  schemaAtSamePath,
  whyNotNew,
  openCurrent,
  openSide,
  type Side,
} from "./compat-sides.js";
import type { Run } from "./run.js";
import { paintFor } from "./terminal.js";

export interface CompatFlags {
  readonly allowNew?: boolean;
  readonly policy?: Policy;
}

export function compatCommand(
  run: Run,
  old: string,
  now: string | undefined,
  flags: CompatFlags,
): void {
  if (isRemoved(run, old, now)) {
    const message = `This project was removed after ${quote(old)}, so nothing was compared.`;
    run.report([{ code: "no-schema", severity: "warning", message }]);
    run.summary = "Removed.";
    return;
  }
  const first = openSide(run, old);
  const second = now === undefined ? openCurrent(run) : openSide(run, now);
  const after = second.release;
  const before = first.release ?? schemaAtSamePath(run, first, second);
  if (!before) {
    const doubt = whyNotNew(run, old, first, second);
    if (doubt !== undefined || !flags.allowNew) {
      throw noSchema(run, old, first, doubt ?? "If the schema is new, pass --allow-new.");
    }
    const message = after
      ? `${quote(old)} has no schema yet, so there is nothing to compare with.`
      : `Neither version has a schema that confdoc finds, so nothing was compared. If there is one, name it as "schema" in ${SETTINGS_FILE}.`;
    run.report([{ code: "no-schema", severity: after ? "info" : "warning", message }]);
    if (run.selection) run.summary = "Nothing to compare with.";
    return;
  }
  if (!after) throw noSchema(run, now, second);

  const { diagnostics: changes, unaccepted } = compare(before, after, flags.policy);
  run.report(changes);
  for (const change of changes) if (isChange(change)) run.inAnswer.add(change);
  const distinct = run.diagnostics.filter((each) => run.inAnswer.has(each));
  run.answer = { text: formatReleaseNotes(distinct, paintFor("stdout")) };
  const hidden = first.hidesRef ? ` ${quote(old)} was read from the disk. ${asRef(old)}` : "";
  run.summary = summarise(distinct, waiver(before.version, after.version)) + hidden;
  // A bare schema file has no settings to add an entry to.
  if (unaccepted.length > 0 && !after.isBare)
    run.remedy = entriesToAccept(unaccepted, run.pathOf(SETTINGS_FILE), !!after.acceptedBreaks);
}

function noSchema(run: Run, name: string | undefined, { commit }: Side, advice?: string): Refusal {
  const isFolder = name !== undefined && !commit && run.disk.kind(resolve(name)) === "folder";
  const subject =
    name === undefined ? "This project" : `${isFolder ? "The folder " : ""}${quote(name)}`;
  const sentences = [
    `${subject} has no JSON Schema. Name one ${run.selection ? "" : "with --schema, or "}as "schema" in ${SETTINGS_FILE}.`,
    advice,
    isFolder && asRef(name),
  ];
  return new Refusal("no-schema", sentences.filter(Boolean).join(" "));
}

function asRef(name: string): string {
  return `For a git ref of that name, write ${quote(`${name}^0`)}.`;
}

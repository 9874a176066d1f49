import type { Finding } from "../../diagnostics/finding.js";
import { removalOf, sinceOf } from "../../model/history.js";
import type { Model } from "../../model/model.js";
import { isLater, parseVersion, VERSION_KEY } from "../../model/version.js";
import { joinLines } from "../../syntax/text/prose.js";
import { entryAt } from "../../syntax/yaml/data.js";
import type { Subject } from "./subject.js";

/** That the format has lost this key, or that it came after the file's own version. */
export function historyFinding(model: Model, top: Subject, subject: Subject): Finding | undefined {
  const { key, parent } = subject;
  if (!parent || key === undefined || !model.history.has(key)) return undefined;
  if (isBelowRemoved(model, parent)) return undefined;
  const { name, offset, path } = subject;
  const place = model.top.at(parent.path, parent.shape);
  const removal = removalOf(model, place, key);
  if (removal) {
    const advice = removal.stub ? "" : joinLines([removal.text]);
    const message = `${name} is no longer a key of ${parent.name}. ${advice}`.trim();
    const gist = `removed ${key} ${removal.offset}`;
    return { code: "removed-key", severity: "error", message, gist, offset, path };
  }
  const since = sinceOf(model, place, key) ?? "";
  const stated = entryAt(top.data, VERSION_KEY)?.value;
  const [brought, version] = [since, stated?.kind === "scalar" ? stated.text : ""].map(
    parseVersion,
  );
  if (!brought || !version || !isLater(brought, version)) return undefined;
  const message = `${name} came with file format ${since}, which is later than this file's. A reader of the older format may refuse or ignore it. Raise ${VERSION_KEY} to "${since}".`;
  return { code: "newer-key", severity: "warning", message, offset, path };
}

function isBelowRemoved(model: Model, { key, parent }: Subject): boolean {
  if (!parent) return false;
  const isRemoved =
    key !== undefined &&
    model.history.has(key) &&
    removalOf(model, model.top.at(parent.path, parent.shape), key);
  return !!isRemoved || isBelowRemoved(model, parent);
}

import { removalOf, sinceOf } from "../../model/history.js";
import type { Model } from "../../model/model.js";
import { isLater, parseVersion, VERSION_KEY } from "../../model/version.js";
import { joinLines } from "../../syntax/text/prose.js";
import type { Data } from "../../syntax/yaml/data.js";
import type { Finding } from "../../diagnostics/finding.js";
import { child, children, type Subject } from "./subject.js";

/** The keys that the format has lost, and those that came after the file's own version. */
export function historyFindings(model: Model, top: Subject): Finding[] {
  if (model.history.size === 0) return [];
  const stated = child(top, VERSION_KEY)?.data;
  const version = stated?.kind === "scalar" ? parseVersion(stated.text) : undefined;
  const findings: Finding[] = [];
  const seen = new Map<Data, Set<unknown>>();

  function visit(mapping: Subject): void {
    const { data, shape } = mapping;
    if (data.unknown || data.kind === "scalar" || seen.get(data)?.has(shape)) return;
    seen.set(data, (seen.get(data) ?? new Set()).add(shape));
    for (const subject of children(mapping)) {
      const finding = judge(mapping, subject);
      if (finding) findings.push(finding);
      if (finding?.code !== "removed-key") visit(subject);
    }
  }

  function judge(mapping: Subject, { key, name, offset, path }: Subject): Finding | undefined {
    if (key === undefined || !model.history.has(key)) return undefined;
    const place = model.top.at(mapping.path, mapping.shape);
    const removal = removalOf(model, place, key);
    if (removal) {
      const message = `${name} is no longer a key of ${mapping.name}. ${removal.stub ? "" : joinLines([removal.text])}`;
      const gist = `removed ${key} ${removal.offset}`;
      return {
        code: "removed-key",
        severity: "error",
        message: message.trim(),
        gist,
        offset,
        path,
      };
    }
    const since = sinceOf(model, place, key) ?? "";
    const brought = parseVersion(since);
    if (!brought || !version || !isLater(brought, version)) return undefined;
    const message = `${name} came with file format ${since}, which is later than this file's. What reads only the older one may refuse or ignore it. Raise ${VERSION_KEY} to "${since}".`;
    return { code: "newer-key", severity: "warning", message, offset, path };
  }

  visit(top);
  return findings;
}

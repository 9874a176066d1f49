import type { Finding } from "../../diagnostics/finding.js";
import type { Defaults } from "../../model/defaults/defaults.js";
import {
  forFile,
  inherited,
  merge,
  nearestEntry,
  placedInFile,
  withoutNulls,
} from "../../model/defaults/merge.js";
import { isNull, type Data } from "../../syntax/yaml/data.js";

interface Merged {
  readonly data: Data;
  /** Adapts a finding in the merged data to the file that was validated, or drops it. */
  forFile(finding: Finding): Finding[];
}

/** Merges a document over the file of defaults. A null deletes a default. */
export function overDefaults(written: Data, defaults: Defaults): Merged {
  const merged = merge(written, inherited(defaults));
  const data = placedInFile(withoutNulls(merged, ({ replaces = [] }) => replaces.length > 0));
  return {
    data,
    forFile(finding) {
      const { code, path, message } = finding;
      const { entry, isExact } = nearestEntry(data, path);
      const isOfOwnNull = isExact && entry && !entry.isInherited && isNull(entry.value);
      if (!isOfOwnNull || (code !== "wrong-type" && code !== "invalid-value"))
        return forFile(finding, merged);
      const note = `${defaults.source.file} has no such key for null to delete, and Helm may keep the null.`;
      return [{ ...finding, severity: "warning", message: `${message} ${note}` }];
    },
  };
}

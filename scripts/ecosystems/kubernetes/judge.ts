import type { Finding } from "../../diagnostics/finding.js";
import type { Judging } from "../../model/ecosystem.js";
import { noteFinding, scalarsOf } from "../../model/kinds.js";
import { overDefaults } from "../../stages/validate/defaults.js";
import { entryAt, type Data } from "../../syntax/yaml/data.js";
import { asReadByGo } from "../../syntax/yaml/go-data.js";
import { choose, type Choice } from "./choice.js";
import type { Definition, Version } from "./definitions.js";
import { textAt } from "./kubernetes.js";
import { findingsOnCreate, type Served } from "./server/create.js";

interface Cluster {
  readonly definitions: readonly Definition[];
  modelOf(definition: Definition, version: Version): Served["model"];
}

/** A fragment without a kind is not for kubectl, and stays as it is. */
export function asKubectlSends(document: Data, text?: string): Data {
  return textAt(document, "kind") ? asReadByGo(document, text) : document;
}

/** Judges each document by the kind and the version that it names. */
export function judgeResources(
  cluster: Cluster,
  documents: readonly Data[],
  { defaults, bySchema }: Judging,
): Finding[] {
  const chosen = documents.map((written) => {
    const merged = defaults && overDefaults(written, defaults);
    const data = merged?.data ?? written;
    return { data, merged, ...choiceFor(cluster, data) };
  });
  // A file with nothing but other groups' documents must not be called valid.
  const isAllForeign = chosen.every(({ note }) => note?.severity === "info");

  return chosen.flatMap(({ data, merged, definition, version, note }) => {
    const findings = note ? [noteFinding(note, data)] : [];
    if (!definition || !version)
      return isAllForeign ? findings.map((each) => ({ ...each, severity: "warning" })) : findings;
    const model = cluster.modelOf(definition, version);
    const found =
      data.kind === "mapping" && textAt(data, "kind") && !data.unknown
        ? findingsOnCreate(data, { definition, version, model }, bySchema)
        : bySchema(data, model);
    return [...findings, ...(merged ? found.flatMap((each) => merged.forFile(each)) : found)];
  });
}

/** kubectl applies each item of a `List`, so one that holds our kinds is not just passed over. */
function choiceFor({ definitions }: Cluster, document: Data): Choice {
  const items = textAt(document, "kind") === "List" ? entryAt(document, "items")?.value : undefined;
  const isOurs = (item: Data): boolean =>
    choose(definitions, scalarsOf(item)).note?.severity !== "info";
  if (items?.kind !== "list" || !items.items.some(isOurs))
    return choose(definitions, scalarsOf(document));
  const message = "The items of this List were not checked. To check them, pass --at 'items[]'.";
  return { note: { key: "kind", code: "unchecked", severity: "warning", message } };
}

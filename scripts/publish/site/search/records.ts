import { enumValuesOf } from "../../../model/enum-values.js";
import { severalKinds } from "../../../model/kinds.js";
import { grouped } from "../../../syntax/text/grouped.js";
import { extend, TOP } from "../../../syntax/text/path.js";
import type { Entry } from "../../reference/entry.js";
import type { Variable } from "../../reference/variables.js";
import { plainText } from "../pages/description.js";
import { areExperimental } from "../pages/facts.js";
import type { Site } from "../pages/page.js";
import { shortName, valueAnchors, VARIABLES } from "../shared/addresses.js";
import { visibleName } from "../shared/html.js";
import type { SearchRecord } from "./record.js";

const MAX_VALUES = 30;

export function searchRecords(site: Site): SearchRecord[] {
  const { reference, addresses } = site;
  const examples = reference.examples.map((example) => ({
    kind: "example" as const,
    name: shortName(example.name),
    href: addresses.ofExample(example),
    paths: [],
    text: "",
    experimental: false,
  }));
  const entries = reference.entries.flatMap((entry) => entryRecords(site, entry));
  return [...entries, ...variableRecords(site), ...examples];
}

function entryRecords({ addresses, reference }: Site, entry: Entry): SearchRecord[] {
  const { type, experimental } = entry;
  const [owner, href] = [visibleName(type.name), addresses.of(type)];
  const kind = severalKinds(reference.model).find(({ model }) =>
    model.types.owners.has(type.schema),
  );
  const paths = entry.places.map(({ path }) =>
    kind && path === TOP ? kind.name : (kind?.name ?? "") + path,
  );
  const anchors = valueAnchors(entry);
  const keys = entry.properties.map(({ property, descriptions, ...own }) => ({
    kind: "key" as const,
    name: visibleName(property.name),
    href: addresses.of(property),
    owner,
    paths: paths.map((path) => extend(path, property.name)),
    text: descriptions.map(({ text }) => plainText(text)).join(" "),
    values:
      enumValuesOf(property.schema)
        .slice(0, MAX_VALUES)
        .map(({ name }) => name)
        .join(" ") || undefined,
    experimental: experimental || own.experimental,
  }));
  const values = entry.values.map((value) => ({
    kind: "value" as const,
    name: value.literal,
    href: `${href}#${anchors.get(value.literal) ?? ""}`,
    owner,
    paths: [],
    text: plainText(value.description),
    experimental: experimental || value.experimental,
  }));
  const removed = entry.removed.map(({ name, slug, descriptions }) => ({
    kind: "removed key" as const,
    name: visibleName(name),
    href: `${href}#${slug}`,
    owner,
    paths: paths.map((path) => extend(path, name)),
    text: plainText(descriptions[0]?.text),
    experimental,
  }));
  const text = plainText(entry.description);
  return [
    { kind: "type", name: owner, href, paths, text, experimental },
    ...keys,
    ...values,
    ...removed,
  ];
}

function variableRecords({ reference, addresses }: Site): SearchRecord[] {
  const { standardVariables, variables } = reference;
  const notes = new Map(standardVariables.map(({ name, note }) => [name, note]));
  const places = grouped<string, Pick<Variable, "path" | "property">>([
    ...standardVariables.flatMap(({ name, keys }) => keys.map((key) => [name, key] as const)),
    ...variables.map((use) => [use.name, use] as const),
  ]);
  return [...new Set([...places.keys(), ...notes.keys()])].map((name) => {
    const keys = places.get(name) ?? [];
    return {
      kind: "variable",
      name,
      href: `${VARIABLES}#${addresses.variableAnchor(name) ?? ""}`,
      paths: [...new Set(keys.map(({ path }) => path))].sort((a, b) => a.length - b.length),
      text: plainText(notes.get(name)),
      experimental: areExperimental(reference, keys),
    };
  });
}

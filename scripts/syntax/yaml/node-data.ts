import { isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { isMergeKey, type Anchored } from "./audit.js";
import { MappingBuilder, withTag } from "./build-data.js";
import type { YamlVersion } from "./core-schema.js";
import { withText, type Data, type MappingData, type ScalarData } from "./data.js";
import type { ParsedYaml } from "./parse.js";

/** The data of each document that the `yaml` package has parsed. */
export function dataOfNodes(parsed: ParsedYaml): Data[] {
  const anchored = new Map<Anchored, Data>();
  let version: YamlVersion | undefined;

  function convert(written: ParsedNode | null, offset: number): Data {
    const node = written && resolve(parsed, written);
    if (!node) return { kind: "scalar", offset, value: null, text: "", plain: true };
    if (!node.anchor) return withTag(convertNode(node), node.tag);
    const data = anchored.get(node) ?? {
      ...withTag(convertNode(node), node.tag),
      isAnchored: true,
    };
    anchored.set(node, data);
    return data;
  }

  function convertNode(node: Anchored): Data {
    const offset = node.range[0];
    if (isMap(node)) return convertMapping(node);
    if (!isScalar(node)) {
      return { kind: "list", offset, items: node.items.map((item) => convert(item, offset)) };
    }
    const plain = node.tag
      ? /^tag:.*:(int|float|bool|null)$/.test(node.tag)
      : node.type === "PLAIN";
    const scalar = {
      kind: "scalar",
      offset,
      value: scalarValue(node),
      text: node.source,
      plain,
    } as const;
    return version ? withText({ ...scalar, version }, scalar.text) : scalar;
  }

  function convertMapping(node: YAMLMap.Parsed): MappingData {
    const mapping = new MappingBuilder(parsed.source, node.range[0]);
    for (const { key, value } of node.items) {
      const offset = key.range[0];
      if (isMergeKey(key)) mapping.merge(offset, convert(value, offset));
      else mapping.add(keyName(parsed, key), offset, convert(value, offset));
    }
    return mapping.build();
  }

  return parsed.documents.map(({ contents, range, directives }) => {
    version = directives.yaml.version === "1.1" ? "1.1" : undefined;
    return convert(contents, range[0]);
  });
}

function resolve(parsed: ParsedYaml, node: ParsedNode): Anchored | undefined {
  return isAlias(node) ? parsed.aliases.get(node) : node;
}

/** A key's name is its text, whatever its type: `on`, `404`, `null`. */
export function keyName(parsed: ParsedYaml, key: ParsedNode): string {
  const node = resolve(parsed, key) ?? key;
  return isScalar(node) ? node.source : parsed.text.slice(key.range[0], key.range[1]).trim();
}

export function scalarValue(node: Pick<Scalar.Parsed, "value" | "source">): ScalarData["value"] {
  const { value, source } = node;
  if (typeof value === "number") {
    const isLong = !Number.isSafeInteger(value) && /^([-+]?\d+|0x[\da-f]+|0o\d+)$/i.test(source);
    return isLong ? BigInt(source) : value;
  }
  return value === null || typeof value === "boolean" ? value : source;
}

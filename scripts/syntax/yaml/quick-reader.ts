import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type AliasEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { refusalIn } from "../../diagnostics/refusal.js";
import { MAX_ALIAS_NODES, MAX_DEPTH } from "../text/limits.js";
import type { Source } from "../text/source.js";
import { MappingBuilder, withTag } from "./build-data.js";
import { typed, type ScalarValue } from "./core-schema.js";
import type { Data, ListData, MappingData, ScalarData } from "./data.js";
import { Cursor, requireUsual, requireUsualText, UnusualYaml } from "./usual-syntax.js";

export interface QuickYaml {
  readonly source: Source;
  /** The source's text with a line feed in every line ending. */
  readonly text: string;
  /** One item for each document. */
  readonly data: readonly Data[];
  /** False if `audit` would find no duplicate key. */
  readonly mayHaveDuplicate: boolean;
}

/**
 * Builds the data from the events of js-yaml. Undefined for a file that the `yaml` package must
 * read: one that is malformed, is near a limit, or has syntax on which the two could disagree.
 */
export function readQuickly(source: Source, text: string): QuickYaml | undefined {
  try {
    requireUsualText(text);
    const reader = new EventReader(source, text, parseEvents(text, { maxDepth: MAX_DEPTH }));
    return { source, text, data: reader.documents(), mayHaveDuplicate: reader.mayHaveDuplicate };
  } catch (error) {
    if (error instanceof YAMLException || error instanceof UnusualYaml || refusalIn(error))
      return undefined;
    throw error;
  }
}

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

/** An anchor's data, with its size once its own aliases are expanded. */
interface Anchor {
  readonly data: Data;
  readonly nodes: number;
  readonly height: number;
}

class EventReader {
  mayHaveDuplicate = false;
  private index = 0;
  private readonly cursor: Cursor;
  /** An anchor has no value while its own node is being read. */
  private readonly anchors = new Map<string, Anchor | undefined>();
  /** The nodes so far, with aliases expanded. */
  private nodes = 0;
  private aliasNodes = 0;
  /** The greatest depth so far within the nearest anchor. */
  private deepest = 0;

  constructor(
    private readonly source: Source,
    private readonly text: string,
    private readonly events: readonly Event[],
  ) {
    this.cursor = new Cursor(text);
  }

  documents(): Data[] {
    const documents: Data[] = [];
    while (this.events[this.index++]?.type === EVENT_ID.DOCUMENT) {
      this.anchors.clear();
      const data = this.node(0, false);
      // A document that is one string may be TOML, which gets a message of its own.
      requireUsual(data.kind !== "scalar" || (data.plain && data.text === ""));
      documents.push(data);
      this.index++;
    }
    requireUsual(documents.length > 0);
    return documents;
  }

  private node(depth: number, inFlow: boolean): Data {
    const event = this.events[this.index++] as NodeEvent | AliasEvent;
    if (event.type === EVENT_ID.ALIAS) return this.alias(event, depth);
    if (event.anchorStart < 0 && event.tagStart < 0) return this.content(event, depth, inFlow);

    const { anchor, tag } = this.cursor.properties(event);
    const read = (): Data => tagged(this.content(event, depth, inFlow), tag);
    return anchor === undefined ? read() : this.anchored(anchor, depth, read);
  }

  private anchored(name: string, depth: number, read: () => Data): Data {
    const { nodes, deepest } = this;
    this.anchors.set(name, undefined);
    this.deepest = depth;
    const data = { ...read(), isAnchored: true };
    // An anchor of the same name inside this one is the later of the two.
    if (!this.anchors.get(name))
      this.anchors.set(name, { data, nodes: this.nodes - nodes, height: this.deepest - depth });
    this.reach(deepest);
    return data;
  }

  private alias(event: AliasEvent, depth: number): Data {
    const anchor = this.anchors.get(this.cursor.alias(event));
    requireUsual(anchor !== undefined && this.aliasNodes + anchor.nodes <= MAX_ALIAS_NODES);
    this.nodes += anchor.nodes;
    this.aliasNodes += anchor.nodes;
    this.reach(depth + anchor.height);
    return anchor.data;
  }

  private reach(depth: number): void {
    requireUsual(depth < MAX_DEPTH);
    if (depth > this.deepest) this.deepest = depth;
  }

  private content(event: NodeEvent, depth: number, inFlow: boolean): Data {
    this.nodes++;
    if (event.type === EVENT_ID.SCALAR) return this.scalar(event, inFlow);
    this.reach(depth + 1);
    const isFlow = event.style === COLLECTION_STYLE.FLOW;
    this.cursor.open(event, isFlow);
    const data =
      event.type === EVENT_ID.MAPPING
        ? this.mapping(event, depth + 1, isFlow)
        : this.list(event, depth + 1, isFlow);
    if (isFlow) this.cursor.closeFlow(event, !inFlow);
    return data;
  }

  /** Passes the end of a collection, if that comes next. */
  private isAtEnd(): boolean {
    const isEnd = this.events[this.index]?.type === EVENT_ID.POP;
    if (isEnd) this.index++;
    return isEnd;
  }

  private list({ start }: SequenceEvent, depth: number, isFlow: boolean): ListData {
    const items: Data[] = [];
    while (!this.isAtEnd()) items.push(this.node(depth, isFlow));
    return { kind: "list", offset: start, items };
  }

  private mapping({ start }: MappingEvent, depth: number, isFlow: boolean): MappingData {
    const mapping = new MappingBuilder(this.source, start);
    let value: Data | undefined;
    while (!this.isAtEnd()) {
      const key = this.events[this.index++];
      requireUsual(key?.type === EVENT_ID.SCALAR);
      const offset = this.cursor.key(key, !isFlow && value?.kind === "list");
      const name = getScalarValue(this.text, key);
      // To `audit`, `true` and `True` are the same key.
      this.mayHaveDuplicate ||= name.length <= 5 && /^(True|TRUE|False|FALSE)$/.test(name);
      this.nodes++;
      value = this.node(depth, isFlow);
      if (name === "<<" && key.style === SCALAR_STYLE.PLAIN) mapping.merge(offset, value);
      else mapping.add(name, offset, value);
    }
    const data = mapping.build();
    this.mayHaveDuplicate ||= data.duplicates.length > 0;
    return data;
  }

  private scalar(event: ScalarEvent, inFlow: boolean): ScalarData {
    const offset = this.cursor.scalar(event, inFlow);
    const text = getScalarValue(this.text, event);
    const plain = event.style === SCALAR_STYLE.PLAIN;
    return { kind: "scalar", offset, value: plain ? plainValue(text) : text, text, plain };
  }
}

/** A short cut for integers, which also keeps the sign of `-0`, as the `yaml` package does. */
function plainValue(text: string): ScalarValue {
  return /^-?0*\d{1,15}$/.test(text) ? Number(text) : typed(text);
}

/** Under a tag, it is no longer the quotes that decide whether a scalar is a string. */
function tagged(data: Data, tag: string | undefined): Data {
  if (tag === undefined || data.kind !== "scalar") return withTag(data, tag);
  return withTag({ ...data, value: data.text, plain: /^!!(int|float|bool|null)$/.test(tag) }, tag);
}

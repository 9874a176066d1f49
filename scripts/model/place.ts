import type { Location } from "../diagnostics/diagnostic.js";
import { requiredKeys } from "../schema/normal/flatten.js";
import { allowsNothing, takes } from "../schema/normal/json-types.js";
import type { Schema } from "../schema/read/schema.js";
import { getOrCompute } from "../syntax/text/cached.js";
import { ANY_KEY, extend, ITEM, type Step } from "../syntax/text/path.js";
import { locate } from "../syntax/text/source.js";
import { schemaDescribing } from "./annotations.js";
import { behaviorOf, informativeSentences } from "./behavior.js";
import type { DefaultKey, Defaults } from "./defaults/defaults.js";
import type { Pattern } from "./pattern.js";
import type { Rule } from "./rules.js";
import { combine, schemaOfItems } from "./schema-below.js";
import type { Shape, Siblings } from "./shape.js";
import { branchText, titleText } from "./texts.js";
import type { Type } from "./types.js";

/** A key's description, and its source. A borrowed one is another text, such as a title, used as that. */
export type Description = { readonly text: string; readonly isBorrowed?: boolean } & (
  | { readonly rule: Rule; readonly pattern: Pattern | undefined }
  | { readonly rule?: undefined; readonly schema: Schema }
  /** A comment in the file of defaults. */
  | { readonly rule?: undefined; readonly schema?: undefined; readonly location: Location }
);

/** The sources of texts that depend on a path. */
interface Texts {
  readonly rules: RuleIndex;
  defaults(): Defaults | undefined;
  readonly hasBehaviors: boolean;
}

/** For each key, the rules that have a text for it, in file order. */
export type RuleIndex = ReadonlyMap<string, readonly Rule[]>;

/** A position in a configuration. It remembers what it has looked up, and the places below it. */
export class Place {
  private knownSchema: Schema | undefined;
  private below: Map<Step | Shape, Place> | undefined;
  private descriptions: Map<string, Description | undefined> | undefined;
  private behaviors: Map<string, string> | undefined;
  private matches: Map<Rule, Pattern | undefined> | undefined;

  constructor(
    private readonly texts: Texts,
    readonly path: string,
    readonly shape: Shape,
    /** Gives all that the mapping or list above asks of the value here. */
    private readonly fromAbove?: () => Schema | undefined,
  ) {}

  /** All that is asked of the value here, as one schema. Undefined if nothing is. */
  get schema(): Schema | undefined {
    return (this.knownSchema ??= this.fromAbove?.() ?? combine([], this.shape.declarations));
  }

  get rules(): RuleIndex {
    return this.texts.rules;
  }

  key(name: string): Place {
    return this.child(name, () => this.shape.schemaOf(name, this.schema));
  }

  /** Whether every valid mapping here has this key. */
  requires(key: string): boolean {
    return !!this.schema && requiredKeys(this.schema).has(key);
  }

  /** The keys that the schema lists or requires here, without those that it refuses all the same. */
  get keys(): string[] {
    const isRefused = (schema: Schema | undefined): boolean => !!schema && allowsNothing([schema]);
    if (this.schema && !takes(this.schema, "object")) return [];
    const all = [
      ...this.shape.properties.keys(),
      ...(this.schema ? requiredKeys(this.schema) : []),
    ];
    return [...new Set(all)].filter((key) => !isRefused(this.key(key).schema));
  }

  isInDefaults(key: string): boolean {
    return this.texts.defaults()?.keys.has(extend(this.path, key)) === true;
  }

  item(index?: number): Place {
    const isTuple = this.shape.members.some((member) => member.prefixItems.length > 0);
    if (!isTuple) return this.child(ITEM, () => this.schema && schemaOfItems(this.schema));
    const shape = this.shape.below(ITEM, index);
    return this.remember(shape, () => this.via(ITEM, shape));
  }

  /** One step of a dot path, in which `*` or `x-*` stands for the keys that users choose. */
  down(step: Step): Place {
    if (step === ITEM) return this.item();
    const all = step.includes(ANY_KEY) ? this.shape.children.filter((child) => child.open) : [];
    const open =
      all.find((child) => child.step === step) ?? (step === ANY_KEY ? all[0] : undefined);
    return open ? this.via(step, open.shape) : this.key(step);
  }

  via(step: Step, shape: Shape): Place {
    return this.at(extend(this.path, step), shape);
  }

  /** Any other place of the same format. */
  at(path: string, shape: Shape): Place {
    return new Place(this.texts, path, shape);
  }

  /** The same place, for one mapping that stands there. */
  narrowed(siblings: Siblings): Place {
    return this.withShape(this.shape.narrowed(siblings));
  }

  /** The same place, for the mappings there that are of one type of a union. */
  as(type: Type): Place {
    return this.withShape(this.shape.as(type));
  }

  /** The same place, for the mappings there that take one branch of a union. */
  through(branch: Schema): Place {
    return this.withShape(this.shape.leadingTo((schema) => schema === branch));
  }

  /** What the file of defaults has for a key, unless that is only a mapping whose keys have their own. */
  givenDefault(key: string): DefaultKey | undefined {
    const given = this.texts.defaults()?.keys.get(extend(this.path, key));
    if (given?.defaultText !== undefined) return given;
    const hasOwnKeys =
      given?.value?.kind === "mapping" &&
      given.value.entries.size > 0 &&
      [...given.value.entries.keys()].every((inner) => this.key(key).shape.properties.has(inner));
    return given?.value && !hasOwnKeys ? given : undefined;
  }

  /** The rules that have a text for the key and apply here. The first that is no stub wins. */
  rulesFor(key: string): Rule[] {
    return this.rules.get(key)?.filter((rule) => this.isUnder(rule)) ?? [];
  }

  describe(key: string): Description | undefined {
    this.descriptions ??= new Map();
    return getOrCompute(this.descriptions, key, () => this.lookUp(key));
  }

  /** What happens where the key is left out or null, if the schema has anything to say of that. */
  behaviorOf(key: string): string {
    if (!this.texts.hasBehaviors) return "";
    this.behaviors ??= new Map();
    return getOrCompute(this.behaviors, key, () => {
      const schemas = this.shape.schemasOf(key);
      const holder = schemas.find((each) => each.defaultBehavior ?? each.nullBehavior);
      return holder ? informativeSentences(behaviorOf(holder)).join("\n") : "";
    });
  }

  private lookUp(key: string): Description | undefined {
    for (const rule of this.rules.get(key) ?? []) {
      const written = rule.properties.get(key);
      if (written && !written.stub && this.isUnder(rule) && !this.isOverridden(rule, key)) {
        return { text: written.text, rule, pattern: this.patternOf(rule) };
      }
    }
    const schemas = this.shape.schemasOf(key);
    const described = fromSchemas(schemas);
    if (described) return described;
    const borrowed =
      this.fromComment(key) ?? titleText(schemas, key) ?? branchText(this.shape.members, key);
    return borrowed && { ...borrowed, isBorrowed: true };
  }

  /** See `Type.ambiguousAlias`. */
  private isOverridden(rule: Rule, key: string): boolean {
    const isAmbiguous =
      rule.patterns.length === 0 &&
      this.shape.types.some(({ ambiguousAlias }) => ambiguousAlias === rule.type);
    return isAmbiguous && fromSchemas(this.shape.schemasOf(key)) !== undefined;
  }

  private fromComment(key: string): Description | undefined {
    const defaults = this.texts.defaults();
    const given = defaults?.keys.get(extend(this.path, key));
    if (!defaults || given?.description === undefined) return undefined;
    return { text: given.description, location: locate(defaults.source, given.offset) };
  }

  isUnder(rule: Rule): boolean {
    if (rule.patterns.length > 0) return this.patternOf(rule) !== undefined;
    return this.shape.types.some((type) => isAbout(rule, type));
  }

  private patternOf(rule: Rule): Pattern | undefined {
    this.matches ??= new Map();
    return getOrCompute(this.matches, rule, ({ patterns }) =>
      patterns.find((each) => each.matches(this.path)),
    );
  }

  private child(step: Step, schema: () => Schema | undefined): Place {
    const { texts, path, shape } = this;
    return this.remember(
      step,
      () => new Place(texts, extend(path, step), shape.below(step), schema),
    );
  }

  private withShape(shape: Shape): Place {
    if (shape === this.shape) return this;
    return this.remember(shape, () => new Place(this.texts, this.path, shape, () => this.schema));
  }

  private remember(identity: Step | Shape, make: () => Place): Place {
    this.below ??= new Map();
    return getOrCompute(this.below, identity, make);
  }
}

function fromSchemas(schemas: readonly Schema[]): Description | undefined {
  const schema =
    schemas.find((each) => each.description) ?? schemas.map(schemaDescribing).find(Boolean);
  return schema?.description === undefined ? undefined : { text: schema.description, schema };
}

/** A rule names a type as confdoc does, or by its `title`. */
export function isAbout(rule: Rule, type: Type): boolean {
  return rule.type === type.name || type.aliases.includes(rule.type);
}

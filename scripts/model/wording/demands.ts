import { exclusionsOf } from "../../schema/normal/exclusions.js";
import { mappingParts, requiredKeys } from "../../schema/normal/flatten.js";
import {
  closure,
  conjuncts,
  inPlaceSubschemas,
  isBare,
  type Schema,
} from "../../schema/read/schema.js";
import { grouped } from "../../syntax/text/grouped.js";
import { isObject, type JsonObject } from "../../syntax/yaml/data.js";
import { mappingUnionsOf, type MappingBranch, type MappingUnion } from "../mapping-unions.js";
import type { Model } from "../model.js";
import { conditionWords, usesOnly } from "./conditions.js";
import { exclusionFact } from "./constraints.js";
import { codes, joined, phraseText, type Fact, type Phrase } from "./phrase.js";
import { valuePhrase } from "./value-type.js";

/** What a schema asks of a mapping's keys taken together, in words. */
export interface Demands {
  readonly general: readonly Fact[];
  readonly ofKey: ReadonlyMap<string, readonly Fact[]>;
  /** The keywords that have no words, as they are written. */
  readonly unworded: readonly JsonObject[];
  /** For a part that applies only at times, as in "when `kind` is `cloud`". */
  readonly conditions: ReadonlyMap<Schema, Phrase>;
}

/** A demand, on a key or on the whole. */
type Demand = readonly [key: string | undefined, label: string, phrase: Phrase];

const REQUIRED = "Required";
const MOST_NAMED = 2;

export const FROM_ABOVE: Fact = {
  label: REQUIRED,
  phrase: ["under a condition of the mapping above"],
  runsOn: true,
};

export function isAboutNeed({ label }: Fact): boolean {
  return label === REQUIRED;
}

/** `isShownApart` tells the choices whose forms the caller shows itself. */
export function demandsOf(
  model: Model,
  heads: readonly Schema[],
  isShownApart: (choice: MappingUnion) => boolean = () => false,
): Demands {
  const parts = mappingParts(heads);
  const sure = new Set(heads.flatMap((head) => [...requiredKeys(head)]));
  const isDeclared = (key: string): boolean => parts.some((part) => part.properties.has(key));
  const conditions = new Map<Schema, Phrase>();
  const demands: Demand[] = [];
  const unworded: JsonObject[] = [];

  /** Each is nothing where it is too intricate. */
  const all = (found: readonly (Demand[] | undefined)[]): Demand[] | undefined =>
    found.every((each) => each !== undefined) ? found.flat() : undefined;
  const both = (outer: Phrase, inner: Phrase): Phrase =>
    outer.length > 0 ? [...outer, ", and ", ...inner] : inner;

  function ofIf({ if: test, then, else: otherwise }: Schema, outer: Phrase): Demand[] | undefined {
    if (!test || !(then ?? otherwise)) return [];
    const words = conditionWords(test, sure);
    if (!words) return undefined;
    return all([
      then ? under(then, both(outer, ["when ", ...words])) : [],
      otherwise ? under(otherwise, both(outer, ["unless ", ...words])) : [],
    ]);
  }

  function ofDependents({ checks, dependentSchemas }: Schema, outer: Phrase): Demand[] | undefined {
    const when = (key: string): Phrase => both(outer, ["when ", { code: key }, " is set"]);
    return all([
      ...Object.entries(checks.dependentRequired ?? {}).map(([key, needed]) =>
        needed.map((each): Demand => [each, REQUIRED, when(key)]),
      ),
      ...[...dependentSchemas].map(([key, schema]) => under(schema, when(key))),
    ]);
  }

  function ofNot(not: Schema | undefined, when: Phrase): Demand[] | undefined {
    if (!not) return [];
    const suffix = when.length > 0 ? [" ", ...when] : [];
    const exclusions = exclusionsOf(not);
    // It bars whole types. Without a condition, the value's type says so.
    if (exclusions?.length === 0 && when.length > 0) return undefined;
    return exclusions?.flatMap((exclusion): Demand[] => {
      if (!("keys" in exclusion)) {
        // Without a condition, it is among the value's constraints.
        const { label, phrase } = exclusionFact(exclusion);
        return when.length > 0 ? [[undefined, label, [...phrase, ...suffix]]] : [];
      }
      return exclusion.keys.map((key) => {
        const others = codes(
          exclusion.keys.filter((each) => each !== key),
          " and ",
        );
        return others.length > 0
          ? [key, "Not with", [...others, ...suffix]]
          : [key, "Not allowed", when];
      });
    });
  }

  /** What a schema asks that applies only `when` something holds. */
  function under(schema: Schema, when: Phrase): Demand[] | undefined {
    if (schema.never) return [[undefined, "Not allowed", when]];
    return all(
      closure([schema], conjuncts).map((part) => {
        const allowed = [
          "type",
          "required",
          "properties",
          "not",
          "if",
          "then",
          "else",
          "anyOf",
          "oneOf",
          "dependentRequired",
          "dependentSchemas",
        ];
        const isUnderWay = phraseText(when).length > 400;
        const unions = Number(part.anyOf.length > 0) + Number(part.oneOf.length > 0);
        if (isUnderWay || !usesOnly(part, ...allowed) || mappingUnionsOf(part).length < unions)
          return undefined;
        conditions.set(part, when);
        const required = part.checks.required ?? [];
        const ofProperties = [...part.properties].map(([key, each]): Demand[] | undefined => {
          if (each.never) return [[key, "Not allowed", when]];
          if (!isDeclared(key)) return required.includes(key) ? [] : [[key, "Applies", when]];
          return narrowing(model, each, "")?.map(([label, phrase]) => [
            key,
            label,
            [...phrase, " ", ...when],
          ]);
        });
        return all([
          required.filter((key) => !sure.has(key)).map((key): Demand => [key, REQUIRED, when]),
          ...ofProperties,
          mappingUnionsOf(part).flatMap((choice) => ofChoice(choice, when)),
          ofNot(part.not, when),
          ofIf(part, when),
          ofDependents(part, when),
        ]);
      }),
    );
  }

  function ofChoice({ branches, isExclusive }: MappingUnion, outer: Phrase): Demand[] {
    const own = (form: MappingBranch): string[] =>
      [...form.required].filter((key) => !sure.has(key));
    const keys = new Set(branches.flatMap((form) => form.keys).filter((key) => !sure.has(key)));
    const having = grouped(
      branches.flatMap((form) => form.keys.map((key) => [key, form] as const)),
    );
    if (branches.every(({ discriminator }) => discriminator)) {
      const when = (some: readonly MappingBranch[]): Phrase =>
        both(outer, [
          "when ",
          ...joined(
            some.map(({ discriminator }) => discriminator ?? []),
            ", or ",
          ),
        ]);
      return [...keys].flatMap((key): Demand[] => {
        const some = having.get(key) ?? [];
        const needing = some.filter(({ required }) => required.has(key));
        if (needing.length > 0) return [[key, REQUIRED, when(needing)]];
        return some.length < branches.length && !isDeclared(key)
          ? [[key, "Applies", when(some)]]
          : [];
      });
    }
    if (!branches.every((form) => own(form).length > 0)) {
      // A further form for none of them is how a schema says "at most one".
      const singles = branches.flatMap((form) => (own(form).length === 1 ? own(form) : []));
      if (
        isExclusive &&
        singles.length > 1 &&
        singles.length === branches.length - 1 &&
        branches.some(({ schema }) => schema.not)
      ) {
        const aside = outer.length > 0 ? [" ", ...outer] : [];
        return singles.map((key) => [
          key,
          "Not with",
          [
            ...codes(
              singles.filter((each) => each !== key),
              " or ",
            ),
            ...aside,
          ],
        ]);
      }
      return [...keys].flatMap((key): Demand[] =>
        having.get(key)?.some(({ required }) => required.has(key))
          ? [[key, REQUIRED, both(outer, ["in one of the forms"])]]
          : (having.get(key)?.length ?? 0) < branches.length && !isDeclared(key)
            ? [[key, "Applies", both(outer, ["in some of the forms"])]]
            : [],
      );
    }
    const ways = joined(
      branches.map((form) => codes(own(form), " with ")),
      branches.some((form) => own(form).length > 1) ? ", or " : " or ",
    );
    const whole: Demand = [
      undefined,
      `Requires ${isExclusive ? "exactly " : ""}one of:`,
      [...ways, ...(outer.length > 0 ? [", ", ...outer] : [])],
    ];
    const ofKeys = [...new Set(branches.flatMap(own))].map((key): Demand => {
      const others =
        branches.length > 50 ? [] : branches.filter(({ required }) => !required.has(key));
      const named = joined(
        others.map((form) => codes(own(form), " with ")),
        branches.some((form) => own(form).length > 1) ? ", or " : " or ",
      );
      const isFew = others.length > 0 && others.length <= MOST_NAMED;
      return [
        key,
        REQUIRED,
        both(
          outer,
          isFew ? ["unless ", ...named, " is set"] : ["unless one of its alternatives is set"],
        ),
      ];
    });
    return [whole, ...ofKeys];
  }

  for (const part of parts) {
    const groups = [
      [["if", "then", "else"], ofIf(part, [])],
      [["not"], ofNot(part.not, [])],
      [["dependencies", "dependentRequired", "dependentSchemas"], ofDependents(part, [])],
    ] as const;
    for (const [keywords, found] of groups) {
      demands.push(...(found ?? mentioned(part, keywords[0])));
      const written = Object.entries(isObject(part.raw) ? part.raw : {}).filter(([key]) =>
        keywords.some((each) => each === key),
      );
      if (!found && written.length > 0) unworded.push(Object.fromEntries(written));
    }
    for (const choice of mappingUnionsOf(part))
      if (!isShownApart(choice)) demands.push(...ofChoice(choice, []));
  }
  const byKey = grouped(demands.map((demand) => [demand[0], demand] as const));
  const ofKey = new Map(
    [...byKey].flatMap(([key, each]) => (key === undefined ? [] : [[key, factsOf(each)] as const])),
  );
  return { general: factsOf(byKey.get(undefined) ?? []), ofKey, unworded, conditions };
}

/** What a schema adds for a key that is declared elsewhere. `path` leads to it from that key. */
function narrowing(
  model: Model,
  schema: Schema,
  path: string,
): (readonly [label: string, phrase: Phrase])[] | undefined {
  if (!schema.ref && isBare(schema)) return [];
  const { properties, checks } = schema;
  if (properties.size === 0 && !checks.required) {
    if (schema.never || (schema.not ?? schema.if)) return undefined;
    // A copy is spelt out, where the schema itself would be named by the type that it is a part of.
    const own = { ...schema };
    return [
      path
        ? [
            "Must have",
            [{ code: path.slice(0, -1) }, ", if at all, as ", ...valuePhrase(model, own)],
          ]
        : ["Must be", valuePhrase(model, own)],
    ];
  }
  if (!usesOnly(schema, "type", "required", "properties") || conjuncts(schema).length > 0)
    return undefined;
  const inner = [...properties].map(([key, each]) => narrowing(model, each, `${path}${key}.`));
  const needed = codes(
    (checks.required ?? []).map((key) => path + key),
    " and ",
  );
  return inner.every((each) => !!each)
    ? [...(needed.length > 0 ? [["Must have", needed] as const] : []), ...inner.flat()]
    : undefined;
}

/** A key that an intricate condition can ask for must not be called optional. */
function mentioned(part: Schema, keyword: string): Demand[] {
  const consequences =
    keyword === "if"
      ? [part.then, part.else]
      : keyword === "not"
        ? []
        : [...part.dependentSchemas.values()];
  const keys = closure(
    consequences.filter((each) => !!each),
    inPlaceSubschemas,
  ).flatMap(({ checks }) => checks.required ?? []);
  return keys.map((key) => [key, REQUIRED, ["under a further condition"]]);
}

function factsOf(demands: readonly Demand[]): Fact[] {
  const byLabel = grouped(demands.map(([, label, phrase]) => [label, phrase] as const));
  return [...byLabel].flatMap(([label, phrases]) => {
    const areAlternatives = !label.startsWith("Requires") && !label.startsWith("Must");
    const each = areAlternatives
      ? [joined(phrases, label === "Not with" ? " or " : ", or ")]
      : phrases;
    return each.map((phrase) => ({
      label: label.replace(/:$/, ""),
      phrase,
      runsOn: !label.endsWith(":"),
    }));
  });
}

import { kindsOf } from "../../schema/normal/json-types.js";
import {
  closure,
  conjuncts,
  isEmptySchema,
  LIST_KEYWORDS,
  listedBy,
  MAP_KEYWORDS,
  NUMBER_BOUNDS,
  SCHEMA_KEYWORDS,
  type Schema,
} from "../../schema/read/schema.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { constraintsOf } from "./constraints.js";
import { kindsText } from "./kinds.js";
import { codes, joined, type Phrase } from "./phrase.js";

/** The words for what an `if` tests. */

const LONGEST = 6;
const DEEPEST = 4;

/** As in "`kind` is `cloud`". Undefined if it is too complex. */
export function conditionWords(
  test: Schema,
  alwaysRequired: ReadonlySet<string>,
): Phrase | undefined {
  const clauses = clausesOf(test, alwaysRequired, "", 0);
  return clauses && clauses.length > 0 && clauses.length <= LONGEST
    ? joined(clauses, " and ")
    : undefined;
}

/** Whether a schema has no constraints other than the `allowed` keywords, `$ref` and `allOf`. */
export function usesOnly(schema: Schema, ...allowed: readonly string[]): boolean {
  const used = [
    ...Object.keys(schema.checks),
    ...SCHEMA_KEYWORDS.filter((keyword) => schema[keyword]),
    ...LIST_KEYWORDS.filter((keyword) => keyword !== "allOf" && schema[keyword].length > 0),
    ...MAP_KEYWORDS.filter((keyword) => schema[keyword].size > 0),
  ];
  return (
    !schema.never &&
    schema.remote === undefined &&
    used.every((keyword) => allowed.includes(keyword))
  );
}

/** What must all be true of a mapping whose keys' paths begin with `prefix`. */
function clausesOf(
  test: Schema,
  alwaysRequired: ReadonlySet<string>,
  prefix: string,
  depth: number,
): Phrase[] | undefined {
  const parts = closure([test], conjuncts);
  const isPlain = (part: Schema): boolean =>
    usesOnly(part, "type", "required", "properties", "not", "anyOf") &&
    kindsOf(part).includes("object");
  if (depth > DEEPEST || !parts.every(isPlain)) return undefined;
  const required = new Set(parts.flatMap(({ checks }) => checks.required ?? []));
  const tested = parts
    .flatMap((part) => [...part.properties])
    .filter(([, each]) => !isEmptySchema(each));
  const clauses: (Phrase | undefined)[] = [
    ...[...required]
      .filter((key) => !tested.some(([name]) => name === key))
      .map((key) => [{ code: prefix + key }, " is set"]),
    ...tested.map(([key, each]) =>
      keyClause(prefix + key, each, required.has(key) || alwaysRequired.has(key), depth),
    ),
    ...parts.flatMap(({ not }) => (not ? [negated(not, alwaysRequired, prefix, depth)] : [])),
    ...parts.flatMap(({ anyOf }) => {
      const options = anyOf.map((option) => clausesOf(option, alwaysRequired, prefix, depth + 1));
      const words = options.flatMap((each) => (each?.length === 1 ? each : []));
      return anyOf.length === 0
        ? []
        : [words.length === anyOf.length ? ["either ", ...joined(words, " or ")] : undefined];
    }),
  ];
  return clauses.every((clause) => clause !== undefined) ? clauses : undefined;
}

function negated(
  test: Schema,
  alwaysRequired: ReadonlySet<string>,
  prefix: string,
  depth: number,
): Phrase | undefined {
  const [key, other] = test.checks.required ?? [];
  const isOnlyRequired = usesOnly(test, "required") && conjuncts(test).length === 0;
  if (isOnlyRequired && key !== undefined && other === undefined)
    return [{ code: prefix + key }, " is left out"];
  const [only, second] = clausesOf(test, alwaysRequired, prefix, depth + 1) ?? [];
  return only && !second ? ["it is not so that (", ...only, ")"] : undefined;
}

/** `properties` passes a mapping that lacks the key, which is easy to overlook. */
function keyClause(
  path: string,
  test: Schema,
  isThere: boolean,
  depth: number,
): Phrase | undefined {
  if (test.never) return [{ code: path }, " is left out"];
  const words = valueWords(test);
  if (words) return [{ code: path }, ...words, ...(isThere ? [] : [" or left out"])];
  const inner = clausesOf(test, new Set(), `${path}.`, depth + 1);
  if (!inner?.length) return undefined;
  const isImplied = closure([test], conjuncts).some(({ checks }) => checks.required);
  return isThere
    ? joined([...(isImplied ? [] : [[{ code: path }, " is set"]]), ...inner], " and ")
    : ["(", ...joined(inner, " and "), ", or ", { code: path }, " is left out)"];
}

function valueWords(test: Schema): Phrase | undefined {
  const [part, another] = closure([test], conjuncts).filter((each) => !usesOnly(each));
  if (!part || another) return undefined;
  const values = (each: Schema | undefined): Phrase | undefined => {
    const listed =
      each && usesOnly(each, "type", "const", "enum") && !each.ref && listedBy(each.checks);
    return listed && listed.length > 0 ? codes(listed.map(inlineYaml), " or ") : undefined;
  };
  const is = values(part);
  const isNot = usesOnly(part, "not") && values(part.not);
  const has = usesOnly(part, "type", "contains") && values(part.contains);
  if (is) return [" is ", ...is];
  if (isNot) return [" is anything but ", ...isNot];
  if (has) return [" includes ", ...has];
  if (usesOnly(part, "type")) return [` is of type ${kindsText(kindsOf(part))}`];
  if (part.checks.pattern !== undefined && usesOnly(part, "type", "pattern"))
    return [" is like ", { code: part.checks.pattern }];
  const isRange = usesOnly(part, "type", ...NUMBER_BOUNDS);
  return isRange ? [" is ", ...constraintsOf(part).flatMap(({ phrase }) => phrase)] : undefined;
}

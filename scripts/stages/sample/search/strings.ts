import { shortestText, type TextConstraints } from "../../../syntax/regex/example.js";

/** Strings for which neither the schema nor an example has one to offer. */

export const PLACEHOLDER = "change-me";
export const KEY_PLACEHOLDER = "example";

const MAX_LENGTH = 10_000;

interface Format {
  readonly example?: string;
  /** Each matches strings of the format, though not all of them. The likeliest comes first. */
  readonly patterns: readonly string[];
}

const format = (example: string | undefined, ...patterns: RegExp[]): Format => ({
  example,
  patterns: patterns.map(({ source }) => source),
});

const DATE = /2\d{3}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])/.source;
const TIME = /([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]0\d:00)/.source;
const OCTET = /(\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])/.source;

const URI = format(
  "https://example.com",
  /^https:\/\/example\.com(\/[\w.~/-]+)?$/,
  /^https?:\/\/[a-z][\w.-]*(:\d+)?(\/[\w.~/-]*)?$/,
  /^[a-z][a-z\d+.-]*:[\w.~/:@?=&+-]+(#[\w/-]*)?$/,
);
const EMAIL = format(
  "name@example.com",
  /^[a-z\d]+@example\.com$/,
  /^[\w+-]+(\.[\w+-]+)*@[a-z\d]+([.-][a-z\d]+)*\.[a-z]+$/,
);
const HOSTNAME = format("example.com", /^[a-z\d]{1,30}(-[a-z\d]{1,30})?(\.[a-z\d]{1,63})*$/);
const REFERENCE = format(undefined, /^[\w.~/-]*(#[\w/-]*)?$/, /^[a-z]+:[\w.~/:@?=&+-]+$/);

const FORMATS = new Map<string, Format>([
  ["uri", URI],
  ["iri", URI],
  ["url", URI],
  ["uri-reference", REFERENCE],
  ["iri-reference", REFERENCE],
  ["uri-template", format(undefined, /^([\w.~/:-]|\{[a-z]+\})*$/)],
  ["email", EMAIL],
  ["idn-email", EMAIL],
  ["hostname", HOSTNAME],
  ["idn-hostname", { ...HOSTNAME, example: undefined }],
  ["ipv4", format("192.0.2.1", /^192\.0\.2\.[1-9]\d?$/, new RegExp(`^(${OCTET}\\.){3}${OCTET}$`))],
  [
    "ipv6",
    format(
      "2001:db8::1",
      /^2001:db8::[\da-f]{1,4}$/,
      /^([\da-f]{1,4})?::([\da-f]{1,4}(:[\da-f]{1,4}){0,5})?$|^[\da-f]{1,4}(:[\da-f]{1,4}){7}$/,
    ),
  ],
  ["date", format("2000-01-01", /^2000-01-(0[1-9]|[12]\d)$/, new RegExp(`^${DATE}$`))],
  ["time", format("00:00:00Z", /^00:00:[0-5]\dZ$/, new RegExp(`^${TIME}$`))],
  [
    "date-time",
    format("2000-01-01T00:00:00Z", /^2000-01-01T00:00:[0-5]\dZ$/, new RegExp(`^${DATE}T${TIME}$`)),
  ],
  ["duration", format("PT1M", /^P(\d+[DWMY]|T\d+[SMH])$/)],
  [
    "uuid",
    format("00000000-0000-4000-8000-000000000000", /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
  ],
  ["json-pointer", format("/example", /^(\/[\w.-]*)*$/)],
  ["relative-json-pointer", format("0/example", /^(0|[1-9]\d*)(\/[\w.-]*)*$/)],
  ["byte", format("Y2hhbmdlLW1l", /^([A-Za-z\d]{4})*([A-Za-z\d]{2}(==|[A-Za-z\d]=))?$/)],
]);

/** An example of each format, and the `word`: numbered if it is taken, and cut or padded to fit. */
export function plainStrings(
  { otherThan, minLength, maxLength }: TextConstraints,
  formats: readonly string[],
  word: string,
): string[] {
  const fitted = (ending: string): string =>
    word
      .padEnd(Math.min(minLength, MAX_LENGTH) - ending.length, "x")
      .slice(0, Math.max(0, maxLength - ending.length)) + ending;
  let number = 1;
  while (otherThan.includes(fitted(number > 1 ? String(number) : ""))) number++;
  const examples = formats.flatMap((name) => FORMATS.get(name)?.example ?? []);
  return [...examples, fitted(number > 1 ? String(number) : "")];
}

/** Strings that are made to match the patterns and the formats, with the `word` where it fits in. */
export function madeUpStrings(
  constraints: TextConstraints,
  formats: readonly string[],
  word: string,
): string[] {
  const [known] = formats.flatMap((name) => FORMATS.get(name) ?? []);
  const tries = [...(known?.patterns ?? []).map((pattern) => [pattern]), []];
  const made = tries.flatMap((more) =>
    readableTexts({ ...constraints, matching: [...constraints.matching, ...more] }, word),
  );
  // Only a line break fails `^.*$`. That makes a value, but no key that anyone would write.
  const rare = made.length === 0 && word === PLACEHOLDER && shortestText(constraints, true);
  return [...made, ...plainStrings(constraints, formats, word), "", ...(rare ? [rare] : [])];
}

/** `x-change-me` for `^x-`, but `1s` for `^\d+s`: the word stands only where it adds nothing else. */
function readableTexts(constraints: TextConstraints, word: string): string[] {
  const { matching, otherThan, minLength, maxLength } = constraints;
  const shortest = shortestText({ ...constraints, minLength: Math.max(minLength, 1) });
  if (shortest === undefined) return [];
  const spellings = [word, word.replace("-", "_"), word.replace("-", "")];
  for (const spelling of new Set([...spellings, ...spellings.map((each) => each.toUpperCase())])) {
    const room = spelling.length + (otherThan.length > 0 ? 1 : 0);
    const text = shortestText({
      ...constraints,
      matching: [...matching, `(^|[\\W_])${spelling}([2-9]|[1-9]\\d+)?($|[\\W_])`],
      maxLength: Math.min(maxLength, shortest.length + room),
    });
    if (text !== undefined) return [text, shortest];
  }
  return [shortest];
}

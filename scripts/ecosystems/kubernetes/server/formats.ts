import { hasFormat } from "../../../schema/evaluate/formats.js";
import { closure, subschemas, type Format, type Schema } from "../../../schema/read/schema.js";
import { GO_DURATION } from "../kubernetes.js";

type Test = (text: string) => boolean;

const like =
  (pattern: RegExp, longest = Infinity): Test =>
  (text) =>
    text.length <= longest && pattern.test(text);

const LABEL = "[a-z\\d]([-a-z\\d]*[a-z\\d])?";
export const isDnsLabel = like(new RegExp(`^${LABEL}$`), 63);
export const isDnsSubdomain = like(new RegExp(`^${LABEL}(\\.${LABEL})*$`), 253);

const uuid = (version = "\\da-f", variant = "\\da-f"): Test =>
  like(
    new RegExp(
      `^x{8}-?x{4}-?[${version}]x{3}-?[${variant}]x{3}-?x{12}$`.replaceAll("x", "[\\da-f]"),
      "i",
    ),
  );

/** The formats that a cluster checks, by their names without dashes. It ignores any other. */
const FORMATS = new Map<string, readonly [example: string, test: Test]>([
  ["bsonobjectid", ["507f1f77bcf86cd799439011", like(/^[\da-f]{24}$/i)]],
  ["uri", ["https://example.com/path", isRequestUri]],
  ["email", ["name@example.com", isEmail]],
  ["hostname", ["www.example.com", isHostname]],
  ["ipv4", ["192.0.2.1", (text) => text.includes(".") && (isIpv4(text) || isIpv6(text))]],
  ["ipv6", ["2001:db8::1", isIpv6]],
  ["cidr", ["192.0.2.0/24", isCidr]],
  ["mac", ["00:00:5e:00:53:01", isMac]],
  ["uuid", ["123e4567-e89b-12d3-a456-426614174000", uuid()]],
  ["uuid3", ["123e4567-e89b-32d3-a456-426614174000", uuid("3")]],
  ["uuid4", ["123e4567-e89b-42d3-a456-426614174000", uuid("4", "89ab")]],
  ["uuid5", ["123e4567-e89b-52d3-a456-426614174000", uuid("5", "89ab")]],
  ["isbn", ["978-0-306-40615-7", (text) => isIsbn10(text) || isIsbn13(text)]],
  ["isbn10", ["0-306-40615-2", isIsbn10]],
  ["isbn13", ["978-0-306-40615-7", isIsbn13]],
  ["creditcard", ["4111 1111 1111 1111", isCardNumber]],
  ["ssn", ["000-00-0000", like(/^\d{3}[- ]?\d\d[- ]?\d{4}$/)]],
  ["hexcolor", ["#336699", like(/^#?([\da-f]{3}){1,2}$/i)]],
  ["rgbcolor", ["rgb(51, 102, 153)", isRgb]],
  ["byte", ["aGVsbG8=", (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text)]],
  ["date", ["2026-01-31", (text) => hasFormat(text, "date")]],
  ["datetime", ["2026-01-31T09:30:00Z", isDateTime]],
  ["duration", ["30s", isDuration]],
  ["k8sshortname", ["my-name", isDnsLabel]],
  ["k8slongname", ["my-name.example", isDnsSubdomain]],
]);

const LARGEST_FLOAT = 3.4028235677973366e38;

/** Has each `format` in a version's schema checked as a cluster checks it. */
export function addFormats(root: Schema): void {
  for (const each of closure([root], subschemas)) each.format = formatOf(each);
}

/** Undefined where a cluster does what JSON Schema does. */
function formatOf({ checks: { format = "", type = [] } }: Schema): Format | undefined {
  const isFraction = type.includes("number");
  if (format === "" || (/^int(32|64)$/.test(format) && !isFraction)) return undefined;
  const [example, test] = FORMATS.get(format.replaceAll("-", "")) ?? [];
  if (format === "float" && !type.includes("string"))
    return { example: "1.5", test: (value) => !(Math.abs(Number(value)) >= LARGEST_FLOAT) };
  const alias = format === "duration" ? GO_DURATION : undefined;
  return { example, alias, test: (value) => typeof value !== "string" || (test?.(value) ?? true) };
}

/** An absolute URI or an absolute path. Go is strict only with the host and with escapes. */
function isRequestUri(text: string): boolean {
  const [beforeQuery = ""] = text.split("?", 1);
  const [, scheme, rest = ""] = /^([a-z][a-z\d+.-]*:)?(.*)$/is.exec(beforeQuery) ?? [];
  if (/[^ -~\x80-\uffff]/.test(text)) return false;
  if (!rest.startsWith("/")) return scheme !== undefined || text === "*";
  const authority = (scheme && /^\/\/([^/]*)/.exec(rest)?.[1]) ?? "";
  const host = authority.slice(authority.lastIndexOf("@") + 1).replace(/^\[.*\]/, "");
  return (
    !/%(?![\da-f]{2})/i.test(rest) &&
    !/[ #\\^`{|}]/.test(authority) &&
    !/:\d*[^:\d][^:]*$/.test(host)
  );
}

/** `a@b`, or that in angle brackets after a name. */
function isEmail(text: string): boolean {
  const bare = text
    .replace(/"(?:[^"\\]|\\.)+"/g, "a")
    .replace(/\([^()]*\)/g, "")
    .trim();
  const [, address = bare] = /^[^<>@,]*<([^<>]*)>$/.exec(bare) ?? [];
  const parts = address.replace(/@\[[\d.]+\]$/, "@a").split("@");
  const isAtom = like(/^[^\s()<>[\]:;@\\,."]+$/);
  return parts.length === 2 && parts.every((part) => part.split(".").every(isAtom));
}

/** It may have letters and symbols of any script. */
function isHostname(text: string): boolean {
  const isLabel = like(/^(?!-)[-\d\p{L}\p{S}]+(?<!-)$/u, 63);
  return text.length <= 255 && text.split(".").every(isLabel);
}

/** A part may have leading zeros. */
function isIpv4(text: string): boolean {
  return /^\d+(\.\d+){3}$/.test(text) && text.split(".").every((part) => Number(part) < 256);
}

function isIpv6(text: string): boolean {
  return /^[\da-f:.]+$/i.test(text) && URL.canParse(`http://[${text}]`);
}

function isCidr(text: string): boolean {
  const [, address = "", bits] = /^([^/]+)\/(\d+)$/.exec(text) ?? [];
  return isIpv4(address) ? Number(bits) <= 32 : isIpv6(address) && Number(bits) <= 128;
}

function isMac(text: string): boolean {
  const isGrouped = /^\w\w([:-])(\w\w\1)+\w\w$|^\w{4}(\.\w{4})+$/.test(text);
  return isGrouped && /^([\da-f]{12}|[\da-f]{16}|[\da-f]{40})$/i.test(text.replace(/[-:.]/g, ""));
}

/** The sum of a number's digits, each changed by its position. `X` is ten. */
function checksum(digits: string, weigh: (digit: number, index: number) => number): number {
  const values = digits.split("").map((each) => (each === "X" ? 10 : Number(each)));
  return values.reduce((sum, digit, index) => sum + weigh(digit, index), 0);
}

function isIsbn10(text: string): boolean {
  const digits = text.replace(/[\s-]/g, "");
  return /^\d{9}[\dX]$/.test(digits) && checksum(digits, (n, at) => n * (at + 1)) % 11 === 0;
}

function isIsbn13(text: string): boolean {
  const digits = text.replace(/[\s-]/g, "");
  return /^\d{13}$/.test(digits) && checksum(digits, (n, at) => (at % 2 ? 3 * n : n)) % 10 === 0;
}

/** By its length and Luhn's check digit. A cluster also knows the issuers' prefixes. */
function isCardNumber(text: string): boolean {
  const digits = text.replace(/\D/g, "");
  const luhn = (n: number, at: number): number =>
    (digits.length - at) % 2 ? n : 2 * n - (n > 4 ? 9 : 0);
  return /^[1-6]\d{12,15}$/.test(digits) && checksum(digits, luhn) % 10 === 0;
}

function isRgb(text: string): boolean {
  const parts = /^rgb\((.*)\)$/s.exec(text)?.[1]?.split(",") ?? [];
  const isByte = (part: string): boolean => /^(0|[1-9]\d*)$/.test(part) && Number(part) < 256;
  return parts.length === 3 && parts.every((part) => isByte(part.trim()));
}

function isDateTime(text: string): boolean {
  const [date = "", time = ""] = text.toLowerCase().split("t");
  const isTime = /^([01]\d|2[0-3])(:[0-5]\d){2}(.\d+)?(z|[+-]\d\d:\d\d)$/.test(time);
  return isTime && hasFormat(date, "date");
}

/** Go's, such as `1h30m`, or any text with a whole number before a unit, such as `2 weeks`. */
function isDuration(text: string): boolean {
  const isGo = /^[-+]?(0|((\d+(\.\d*)?|\.\d+)([nuµμm]?s|m|h))+)$/.test(text);
  const unit = /\d\s*(([nuµm]?s|[mhdw]|hr|wk)(?![a-zµ])|nano|micro|milli|sec|min|hour|day|week)/i;
  return isGo || unit.test(text);
}

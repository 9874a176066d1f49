/** What an SDK reads alike in a file and in a variable. */

export function webAddress(text: string): URL | undefined {
  return /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

/** On any system, since the SDK may run on another than this one. */
export function isAbsolutePath(text: string): boolean {
  return /^(\/|\\\\|[a-z]:[\\/])/i.test(text);
}

/** The items of a list with commas, less the empty ones. */
export function itemsIn(text: string): string[] {
  return text.split(",").flatMap((item) => item.trim() || []);
}

/** In `authorization: Basic YQ==`, what stands before the first `=` is no header's name. */
export function isHeaderList(text: string): boolean {
  return itemsIn(text).every((item) => /^[^\s:=]+\s*=/.test(item));
}

export function isAttributeList(text: string): boolean {
  return itemsIn(text).every((item) => item.indexOf("=") > 0);
}

const ESCAPES: Partial<Record<string, string>> = {
  __: "__underscores__",
  ".": "__dot__",
  "-": "__dash__",
  "/": "__slash__",
};

/** The name by which a rule knows a property. */
export const escaped = (name: string): string =>
  name.replace(/__|[./-]/g, (all) => ESCAPES[all] ?? all);

/** The key that a rule means. A reserved word may be written as `__namespace__`. */
export function unescaped(name: string): string {
  const signOf = (word: string): string | undefined =>
    Object.keys(ESCAPES).find((sign) => ESCAPES[sign] === word);
  return name.replace(/__([a-z]+)__/g, (all, word: string) => signOf(all) ?? word);
}

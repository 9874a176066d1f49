const LONGEST_TITLE = 6;

/** `max_queue_size` gives `MaxQueueSize`. */
export function nameFromKey(key: string): string {
  const words = key.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** Undefined if the title is a sentence rather than a name. */
export function nameFromTitle(title: string | undefined): string | undefined {
  const words = title?.trim().split(/\s+/) ?? [];
  if (words.length === 0 || words.length > LONGEST_TITLE) return undefined;
  return words.length === 1 ? words[0] : nameFromKey(words.join(" ")) || undefined;
}

/** Hands out each name once. */
export class Namer {
  private readonly taken = new Set<string>();
  private readonly numbers = new Map<string, number>();

  /** The preferred name if it is free, else the fallback, numbered if need be. */
  claim(preferred: string | undefined, fallback: string): string {
    const stem = fallback || "Value";
    let name = preferred && !this.taken.has(preferred) ? preferred : stem;
    while (this.taken.has(name)) {
      const number = (this.numbers.get(stem) ?? 1) + 1;
      this.numbers.set(stem, number);
      name = `${stem}${number}`;
    }
    this.taken.add(name);
    return name;
  }
}

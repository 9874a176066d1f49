/** A value in browser storage or, if that is blocked, in memory. */
export class Stored {
  private value: string | undefined;

  constructor(
    private readonly area: "localStorage" | "sessionStorage",
    private readonly key: string,
  ) {}

  get(): string | undefined {
    return this.value ?? this.withStorage((storage) => storage.getItem(this.key) ?? undefined);
  }

  set(value: string): void {
    const isKept = this.withStorage((storage) => {
      storage.setItem(this.key, value);
      return true;
    });
    this.value = isKept ? undefined : value;
  }

  /** Another tab may change it, and so may a later page before the reader goes back to this one. */
  watch(update: () => void): void {
    addEventListener("storage", update);
    addEventListener("pageshow", update);
  }

  private withStorage<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(window[this.area]);
    } catch {
      return undefined;
    }
  }
}

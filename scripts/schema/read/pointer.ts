/** JSON pointers (RFC 6901), into a schema or a configuration. */

export function pointerTo(parent: string, step: string | number): string {
  const text = String(step);
  return `${parent}/${/[~/]/.test(text) ? text.replaceAll("~", "~0").replaceAll("/", "~1") : text}`;
}

export function parentOf(pointer: string): string {
  return pointer.slice(0, Math.max(pointer.lastIndexOf("/"), 0));
}

export function pointerSteps(pointer: string): string[] {
  const steps = pointer.split("/").slice(1);
  return steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** In an address, a `%` that escapes nothing stands for itself. */
export function escapeStrayPercent(address: string): string {
  return address.replace(/%(?![\da-f]{2})/gi, "%25");
}

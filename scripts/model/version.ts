/** The key in which a configuration states the version of its format. */
export const VERSION_KEY = "file_format";

export function isLater(a: Version, b: Version): boolean {
  return (a.major - b.major || a.minor - b.minor) > 0;
}

interface Version {
  readonly major: number;
  readonly minor: number;
}

/** Reads `1.1`, `1.0-rc.2` or `v1.0.3`. A format's version has two numbers, so it is not semver. */
export function parseVersion(text: string): Version | undefined {
  const [, major, minor = "0"] =
    /^v?(\d+)(?:\.(\d+))?(?:\.\d+)?(?:[-+][\w.+-]+)?$/.exec(text) ?? [];
  return major === undefined ? undefined : { major: Number(major), minor: Number(minor) };
}

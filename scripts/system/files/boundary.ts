import { dirname, relative } from "node:path";
import type { Diagnostic, Location } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { entranceTo, realPath, workTreeOf } from "./links.js";
import { displayName, isWithin, ancestorsOf } from "./paths.js";

/** What to do if a project's own files lead out of its repository. */
export interface BoundaryOptions {
  /** Makes that an error instead of a warning. */
  readonly confined?: boolean;
  readonly report?: (warning: Diagnostic) => void;
}

/** Windows and macOS also accept it in any case, with a dot after it, or by its short name. */
const GIT_FOLDER = /(^|[/\\])(\.git[. ]*|git~1)([/\\:]|$)/i;

/** The folder that a project's settings, references, modelines and links must stay in. */
export class Boundary {
  constructor(
    private readonly options: BoundaryOptions,
    /** The folder's real path. Without one, every path is allowed but those in `.git`. */
    private readonly top?: string,
    private readonly isRepository = false,
    /** The real path of a file that the user named, which is allowed wherever it is. */
    private readonly namedFile?: string,
  ) {}

  /** The boundary of a folder's git work tree. Outside git, a confined run stays in the folder. */
  around(folder: string, namedFile?: string): Boundary {
    const workTree = workTreeOf(folder);
    const top = workTree ?? (this.options.confined ? realPath(folder) : undefined);
    return new Boundary(this.options, top, workTree !== undefined, namedFile);
  }

  /**
   * The boundary for a path that the user named. The path may be anywhere, and its references must
   * stay in the repository that it is in. A path into this repository keeps this boundary, because
   * the links on it were made by the project and not by the user.
   */
  named(path: string): Boundary {
    if (this.top !== undefined && entranceTo(this.top, path) !== undefined) return this;
    return this.around(dirname(path), realPath(path));
  }

  /** Refuses a path in `.git`. One outside the boundary is refused if confined, and else a warning. */
  check(path: string, from?: () => Location, quiet = false): void {
    const { top, namedFile, options } = this;
    const real = realPath(path);
    const isInside = top !== undefined && isWithin(top, real);
    if (GIT_FOLDER.test(isInside ? relative(top, real) : real)) {
      const message = `${from ? displayName(path) : "This"} leads into .git, which confdoc never reads or writes.`;
      throw new Refusal("outside-repository", message, from?.() ?? { file: displayName(path) });
    }
    if (top === undefined || isInside || (namedFile && isWithin(namedFile, real))) return;

    const place = this.isRepository ? "the repository" : "the project's folder";
    const link = linkOutOf(top, path);
    const problem = link
      ? `This link leads out of ${place}`
      : `${displayName(path)} is outside ${place}`;
    const location = link === undefined && from ? from() : { file: displayName(link ?? path) };
    if (options.confined) {
      throw new Refusal("outside-repository", `${problem}, which --confined forbids.`, location);
    }
    // With no link and no setting to point at, the path is below one that was already reported.
    if (quiet || !(link ?? from)) return;
    const message = `${problem}, so another checkout may not have it. With --confined, this is an error.`;
    options.report?.({ code: "outside-repository", severity: "warning", message, ...location });
  }
}

function linkOutOf(top: string, path: string): string | undefined {
  const steps = ancestorsOf(path);
  const lastInside = steps.findIndex((each) => isWithin(top, realPath(each)));
  return lastInside > 0 ? steps[lastInside - 1] : undefined;
}

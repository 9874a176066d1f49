import { dirname, relative } from "node:path";
import type { Diagnostic, Location } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { entranceTo, realPath, workTreeOf } from "./links.js";
import { displayName, isWithin, upwardFrom } from "./paths.js";

/** What to do where a project's own files lead out of its repository. */
export interface Guard {
  /** Refuses, and does not only warn. */
  readonly confined?: boolean;
  readonly report?: (warning: Diagnostic) => void;
}

/** Also as Windows and macOS let it be spelt: in any case, with a dot after it, or by its short name. */
const GIT_FOLDER = /(^|[/\\])(\.git[. ]*|git~1)([/\\:]|$)/i;

/** How far a project's settings, references, modelines and links may lead. */
export class Boundary {
  constructor(
    private readonly guard: Guard,
    /** A real path. Without one there is no edge, and only `.git` is closed. */
    private readonly top?: string,
    private readonly isRepository = false,
    /** The real path of a file that the user named. */
    private readonly exception?: string,
  ) {}

  /** The work tree that holds a folder or, where there is none and the run is confined, the folder. */
  around(folder: string, exception?: string): Boundary {
    const workTree = workTreeOf(folder);
    const top = workTree ?? (this.guard.confined ? realPath(folder) : undefined);
    return new Boundary(this.guard, top, workTree !== undefined, exception);
  }

  /**
   * A named path may be anywhere, and what it refers to has the edge of the place where it is. But
   * once it has entered the repository, a link on its way is the project's, and not the user's.
   */
  named(path: string): Boundary {
    if (this.top !== undefined && entranceTo(this.top, path) !== undefined) return this;
    return this.around(dirname(path), realPath(path));
  }

  hold(path: string, from?: () => Location, quiet = false): void {
    const { top, exception, guard } = this;
    const real = realPath(path);
    const isInside = top !== undefined && isWithin(top, real);
    if (GIT_FOLDER.test(isInside ? relative(top, real) : real)) {
      const message = `${from ? displayName(path) : "This"} leads into .git, which confdoc never reads or writes.`;
      throw new Refusal("outside-repository", message, from?.() ?? { file: displayName(path) });
    }
    if (top === undefined || isInside || (exception && isWithin(exception, real))) return;

    const edge = this.isRepository ? "the repository" : "the project's folder";
    const link = linkOutOf(top, path);
    const problem = link
      ? `This link leads out of ${edge}`
      : `${displayName(path)} is outside ${edge}`;
    const location = link === undefined && from ? from() : { file: displayName(link ?? path) };
    if (guard.confined) {
      throw new Refusal("outside-repository", `${problem}, which --confined forbids.`, location);
    }
    // Without a link or an origin, it lies below a path that has had its warning.
    if (quiet || !(link ?? from)) return;
    const message = `${problem}, so another checkout may not have it. With --confined, this is an error.`;
    guard.report?.({ code: "outside-repository", severity: "warning", message, ...location });
  }
}

function linkOutOf(top: string, path: string): string | undefined {
  const steps = upwardFrom(path);
  const lastInside = steps.findIndex((each) => isWithin(top, realPath(each)));
  return lastInside > 0 ? steps[lastInside - 1] : undefined;
}

/** Which project to open: the flags `--project`, `--schema`, `--descriptions` and `--confined`. */
export interface ProjectChoice {
  readonly project?: string;
  readonly schema?: string;
  readonly descriptions?: string;
  /** Refuses a project whose own files lead out of its repository. */
  readonly confined?: boolean;
}

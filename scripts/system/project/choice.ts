/** Which project, as the flags `--project`, `--schema`, `--descriptions` and `--confined` say it. */
export interface ProjectChoice {
  readonly project?: string;
  readonly schema?: string;
  readonly descriptions?: string;
  /** Refuses where the project's own files lead out of its repository. */
  readonly confined?: boolean;
}

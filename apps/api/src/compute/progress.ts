export interface Progress {
  /** From 0 to 1. */
  share: number;
  /** JSON that the job's kind knows how to read. */
  detail?: object;
}

/** A task's second argument. It may be called as often as suits. */
export type ReportProgress = (progress: Progress) => void;

export const EXIT = {
  done: 0,
  /** A `verify` or `check` failed, or a batch job did. */
  failed: 1,
  badInput: 2,
  /** A fault in feedarc or the machine. It differs from `failed`, so a pipeline never reads a crash as a verdict. */
  internal: 70,
  hungUp: 129,
  interrupted: 130,
  terminated: 143,
} as const;

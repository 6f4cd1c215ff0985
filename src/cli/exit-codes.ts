export const EXIT = {
  /** A fault of the command, or something that the machine lacks. */
  error: 1,
  badInput: 2,
  /** A study got through its runs, but some of them failed or timed out. */
  runsFailed: 3,
} as const;

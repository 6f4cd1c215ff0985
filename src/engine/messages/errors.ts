export type Path = readonly (string | number)[];

/** One thing wrong with the user's input. `message` follows the field's name: "must be at least 2, not 1". */
export interface Issue {
  path: Path;
  message: string;
  /** The characters at fault, where the field is text: 0-based, with the end excluded. */
  span?: [start: number, end: number];
}

/** `['archivers', 0, 'size']` reads `archivers[0].size`. */
export function formatPath(path: Path): string {
  return path.map((key, i) => (typeof key === 'number' ? `[${key}]` : i > 0 ? `.${key}` : key)).join('');
}

/** Bad input, as opposed to a bug: its message is fit to show to a user. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly issues: readonly Issue[];

  constructor(problem: string | readonly Issue[], path: Path = []) {
    const issues = typeof problem === 'string' ? [{ path, message: problem }] : problem;
    super(issues.map((i) => (i.path.length > 0 ? `${formatPath(i.path)}: ${i.message}` : i.message)).join('\n'));
    this.issues = issues;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs `action`, placing the issues that it throws under `path`. */
export function within<T>(path: Path, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] })));
  }
}

/** Maps every item even if some are refused, so that one error names all the fields at fault. */
export function mapAll<T, R>(items: readonly T[], action: (item: T, index: number) => R): R[] {
  const issues: Issue[] = [];
  const results = items.flatMap((item, index) => {
    try {
      return [action(item, index)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      issues.push(...error.issues);
      return [];
    }
  });
  if (issues.length > 0) throw new InputError(issues);
  return results;
}

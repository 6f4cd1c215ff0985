import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { InputError, type Issue } from '../messages/errors.ts';
import { listOf, quote } from '../messages/text.ts';

/** The end of a message about an unknown `name`: the likely typo, or else what exists. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'there are none';
  const nearest = closest(name, known);
  const typo = distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.min(2, name.length / 2);
  return typo ? `did you mean ${quote(nearest)}?` : `use ${listOf(known, 'or')}`;
}

const NOUNS: Record<string, string> = { object: 'an object', array: 'a list', string: 'text', int: 'a whole number' };

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys' && issue.inst instanceof z.ZodObject) {
    const known = Object.keys(issue.inst.shape);
    return issue.keys.map((key) => `${quote(key)} is not a known key; ${suggest(key, known)}`).join(' ');
  }
  if (issue.code !== 'invalid_type') return undefined;
  const expected = NOUNS[issue.expected] ?? `a ${issue.expected}`;
  return issue.input === undefined ? `is missing; give ${expected}` : `must be ${expected}, not ${quote(issue.input)}`;
}

/** Zod compiles a schema at its first use, which takes longer than checking a few options. */
const hasList = (input: unknown): boolean =>
  Array.isArray(input) || (typeof input === 'object' && Object.values(input ?? {}).some(Array.isArray));

/** Parses `input`, or throws an `InputError` that names every field at fault. */
export function validate<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const result = schema.safeParse(input, { error: plainMessage, jitless: !hasList(input) });
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.slice(0, 20).map(({ path, message }): Issue => ({ path: path as Issue['path'], message })),
  );
}

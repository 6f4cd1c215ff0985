/** What the library's callers give as the result of one solution. */
import { InputError } from '../messages/errors.ts';
import { plural, quote } from '../messages/text.ts';

/** The objectives, alone or with constraints, or null for a failure. A constraint is satisfied at 0 or below. */
export type Evaluation = ArrayLike<number> | { objectives: ArrayLike<number>; constraints?: ArrayLike<number> } | null;

export interface Values {
  objectives: number[];
  constraints: number[];
}

/** How many values of each kind the problem has, as far as that is known. */
export interface Counts {
  objectives?: number;
  constraints?: number;
}

/** The errors of `run` speak of a function, and those of `tell` of a list's entry. */
const WORDS = { returned: ['must return', 'returned'], given: ['must be', 'has'] };

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);

function numbersIn(list: unknown): number[] | undefined {
  const values = isList(list) ? Array.from(list) : undefined;
  return values?.every((value) => typeof value === 'number') ? values : undefined;
}

/** A copy, in the caller's signs. A failure has NaN for every objective. */
export function readEvaluation(result: unknown, counts: Counts, how: keyof typeof WORDS): Values {
  if (result === null) return { objectives: new Array<number>(counts.objectives ?? 0).fill(NaN), constraints: [] };
  const [must, has] = WORDS[how];
  const parts = Object(result) as Record<string, unknown>;
  const [objectives, constraints] = [parts.objectives ?? result, parts.constraints ?? []].map(numbersIn);
  if (!objectives || !constraints) {
    const found = result instanceof Promise ? 'a promise' : quote(result);
    throw new InputError(`${must} a list of numbers, { objectives, constraints } or null, not ${found}`);
  }
  const check = ({ length }: number[], noun: string, count = length): void => {
    if (length !== count) throw new InputError(`${has} ${plural(length, noun)}, not ${count}`);
  };
  check(objectives, 'objective', counts.objectives);
  check(constraints, 'constraint', counts.constraints);
  return { objectives, constraints };
}

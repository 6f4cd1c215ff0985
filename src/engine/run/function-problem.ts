/** A problem given to the library as a plain function. A spec stores all of it but the function. */
import * as z from 'zod';
import type { ComponentSpec } from '../descriptors/descriptor.ts';
import { eachObjective, expecting, integer } from '../descriptors/fields.ts';
import { LIMITS } from '../descriptors/limits.ts';
import { validate } from '../descriptors/validate.ts';
import { InputError } from '../messages/errors.ts';
import { plural, quote } from '../messages/text.ts';
import type { Problem } from '../problems/problem.ts';

export const FUNCTION_ID = 'function';

/** The objectives, alone or with constraints; a constraint is satisfied at 0 or below. */
export type Evaluation = ArrayLike<number> | { objectives: ArrayLike<number>; constraints?: ArrayLike<number> };

export interface FunctionProblem {
  evaluate(x: number[]): Evaluation;
  lower: readonly number[];
  upper: readonly number[];
  /** If left out, one extra evaluation at the centre of the bounds finds it. */
  objectives?: number;
  maximize?: readonly boolean[];
}

const bounds = z
  .array(z.number(expecting('a number')), expecting('a list of numbers, one for each variable'))
  .min(1, 'is empty; give one number for each variable')
  .max(LIMITS.variables, `has more than ${plural(LIMITS.variables, 'variable')}`);

export const functionParameters = z.strictObject({
  objectives: integer({ label: 'Objectives', help: 'How many values it returns.', min: 2, max: LIMITS.objectives }),
  lower: bounds,
  upper: bounds,
  maximize: z.array(z.boolean()).optional(),
});

function call(evaluate: unknown, x: readonly number[]): { objectives: number[]; constraints: number[] } {
  if (typeof evaluate !== 'function') {
    throw new InputError('is missing; a run file cannot store a function, so give it again', ['problem', 'evaluate']);
  }
  const result: unknown = evaluate([...x]);
  const { objectives = result, constraints = [] } = Object(result) as Record<string, unknown>;
  const isList = (value: unknown): value is ArrayLike<number> => Array.isArray(value) || ArrayBuffer.isView(value);
  if (isList(objectives) && isList(constraints)) {
    const lists = { objectives: Array.from(objectives), constraints: Array.from(constraints) };
    if ([...lists.objectives, ...lists.constraints].every((value) => typeof value === 'number')) return lists;
  }
  const found = result instanceof Promise ? 'a promise' : quote(result);
  throw new InputError(`must return a list of numbers or { objectives, constraints }, not ${found}`, [
    'problem',
    'evaluate',
  ]);
}

export function functionProblem(input: ComponentSpec): { spec: ComponentSpec; problem: Problem } {
  const { id, evaluate, ...rest } = input;
  const given = validate(functionParameters.partial({ objectives: true }), rest);
  const { lower, upper } = given;
  if (upper.length !== lower.length) {
    throw new InputError(`has ${plural(upper.length, 'value')}, but lower has ${lower.length}`, ['upper']);
  }
  const crossed = lower.findIndex((low, j) => low > upper[j]);
  if (crossed >= 0) throw new InputError(`must be at least the lower bound, ${lower[crossed]}`, ['upper', crossed]);

  const centre = lower.map((low, j) => (low + upper[j]) / 2);
  const count = given.objectives ?? call(evaluate, centre).objectives.length;
  const parameters = validate(functionParameters, { ...given, objectives: count });
  const { objectives, maximize = new Array<boolean>(count).fill(false) } = parameters;
  eachObjective(maximize.map(Number), objectives, 'maximize');

  const problem: Problem = {
    objectives,
    lower,
    upper,
    maximize,
    // The optimisers need only the total violation, so the constraints' number may stay unknown.
    constraints: 1,
    evaluate(x, f, g) {
      const result = call(evaluate, x);
      if (result.objectives.length !== objectives) {
        const message = `returned ${plural(result.objectives.length, 'objective')}, not ${objectives}`;
        throw new InputError(message, ['problem', 'evaluate']);
      }
      result.objectives.forEach((value, m) => (f[m] = maximize[m] ? 0 - value : value));
      g[0] = result.constraints.reduce((sum, value) => sum + Math.max(0, value), 0);
    },
  };
  return { spec: { id, objectives, lower, upper, maximize }, problem };
}

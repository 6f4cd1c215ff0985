/** Each problem transforms its variables, reduces them to M − 1 positions and one distance, and applies a shape. */
import * as z from 'zod';
import { integer } from '../../descriptors/fields.ts';
import { LIMITS } from '../../descriptors/limits.ts';
import { InputError } from '../../messages/errors.ts';
import { pow } from '../../numbers/math.ts';
import { alphaParameter, type Definition, withAlpha } from '../alpha.ts';
import { anyObjectives, anyVariables, repeat } from '../define.ts';
import { stretch } from '../fronts/shapes.ts';
import { defineProblem, type ProblemDescriptor } from '../problem.ts';
import { concave, degenerate, disconnected, mixed, type WfgShape } from './shapes.ts';
import {
  biasByEarlier,
  biasByLater,
  biasFlat,
  mean,
  meanOfPairs,
  nonseparable,
  type Reduction,
  shiftDeceptive,
  shiftLinear,
  shiftMultimodal,
  unit,
  weightedMean,
} from './transformations.ts';

interface Parts {
  /** Changes the scaled variables in place; the first `k` are the position variables. */
  transform(y: Float64Array, k: number): void;
  reduce?: Reduction;
  /** Takes the distance variables two at a time. */
  paired?: boolean;
  shape?: WfgShape;
}

interface Size {
  objectives: number;
  variables: number;
  k: number;
}

const DISTANCE_VARIABLES = 20;

const parameters = z.strictObject({
  objectives: anyObjectives,
  variables: anyVariables(`position variables + ${DISTANCE_VARIABLES}`),
  k: integer({
    label: 'Position variables',
    help: 'How many of the variables set the position along the front: a multiple of objectives − 1. The rest set the distance from it.',
    min: 1,
    max: LIMITS.variables - DISTANCE_VARIABLES,
    unset: '2 × (objectives − 1)',
    advanced: true,
  }).optional(),
  alpha: alphaParameter,
});

function sizeOf(given: z.output<typeof parameters>, paired = false): Size {
  const { objectives, k = 2 * (objectives - 1), variables = k + DISTANCE_VARIABLES } = given;
  if (k % (objectives - 1) !== 0) {
    throw new InputError(`must be a multiple of ${objectives - 1} (objectives − 1), not ${k}`, ['k']);
  }
  const least = k + (paired ? 2 : 1);
  if (variables < least) {
    throw new InputError(`must be at least ${least}, since ${k} are position variables, not ${variables}`, [
      'variables',
    ]);
  }
  if (paired && (variables - k) % 2 !== 0) {
    const message = `must leave an even number beside the ${k} position variables; the nearest are ${variables - 1} and ${variables + 1}`;
    throw new InputError(message, ['variables']);
  }
  return { objectives, variables, k };
}

function define(
  { transform, reduce = mean, paired, shape = concave }: Parts,
  { objectives, variables, k }: Size,
): Definition {
  const upper = Array.from({ length: variables }, (_, i) => 2 * (i + 1));
  const factors = upper.slice(0, objectives);
  const y = new Float64Array(variables);
  const position = new Float64Array(objectives - 1);
  const group = k / (objectives - 1);
  const place = (distance: number, f: number[] | Float64Array): void => {
    shape.place(position, distance, f, objectives);
    for (let m = 0; m < objectives; m++) f[m] = distance + factors[m] * f[m];
  };
  const curve = { place: (t: number, f: Float64Array) => (position.fill(t), place(0, f)), from: 0, to: 1 };
  const { surface } = shape;
  return {
    objectives,
    constraints: 0,
    lower: repeat(0, variables),
    upper,
    evaluate(x, f) {
      for (let i = 0; i < variables; i++) y[i] = x[i] / upper[i];
      transform(y, k);
      for (let i = 0; i < position.length; i++) position[i] = unit(reduce(y, i * group, (i + 1) * group));
      place(unit((paired ? meanOfPairs : reduce)(y, k, variables)), f);
    },
    front: objectives === 2 ? () => [curve] : surface && (() => stretch(surface(objectives), factors)),
  };
}

const wfg = (number: number, summary: string, parts: Parts): ProblemDescriptor =>
  defineProblem({
    id: `wfg${number}`,
    label: `WFG${number}`,
    family: 'WFG',
    summary,
    citation:
      'Huband, Hingston, Barone and While 2006, A Review of Multiobjective Test Problems and a Scalable Test Problem Toolkit',
    parameters,
    complete: (given) => ({ ...given, ...sizeOf(given, parts.paired) }),
    create: (given) => withAlpha(define(parts, sizeOf(given, parts.paired)), given.alpha),
  });

function shiftDistance(y: Float64Array, k: number): void {
  for (let i = k; i < y.length; i++) y[i] = shiftLinear(y[i]);
}

export const wfgProblems = [
  wfg(1, 'A wavy front behind flat regions and so strong a bias that runs end far from it.', {
    transform(y, k) {
      for (let i = 0; i < y.length; i++) y[i] = pow(i < k ? y[i] : biasFlat(shiftLinear(y[i])), 0.02);
    },
    reduce: weightedMean,
    shape: mixed,
  }),
  wfg(2, 'A convex front in six separate pieces, with variables that interact in pairs.', {
    transform: shiftDistance,
    paired: true,
    shape: disconnected,
  }),
  wfg(3, 'A front meant to be a straight line, which grows a flat fin from three objectives on.', {
    transform: shiftDistance,
    paired: true,
    shape: degenerate,
  }),
  wfg(4, 'An ellipsoid behind many local fronts with high hills between them.', {
    transform(y) {
      for (let i = 0; i < y.length; i++) y[i] = shiftMultimodal(y[i], 30, 10);
    },
  }),
  wfg(5, 'An ellipsoid hidden in a narrow well, while wide slopes lead the search to a false front.', {
    transform(y) {
      for (let i = 0; i < y.length; i++) y[i] = shiftDeceptive(y[i]);
    },
  }),
  wfg(6, 'An ellipsoid whose variables interact, so they cannot be tuned one at a time.', {
    transform: shiftDistance,
    reduce: nonseparable,
  }),
  wfg(7, 'An ellipsoid on which the position shifts as the distance variables change.', {
    transform(y, k) {
      biasByLater(y, k);
      shiftDistance(y, k);
    },
  }),
  wfg(8, 'An ellipsoid each of whose points needs other values of the distance variables.', {
    transform(y, k) {
      biasByEarlier(y, k);
      shiftDistance(y, k);
    },
  }),
  wfg(9, 'An ellipsoid behind everything at once: bias, deception, local fronts and interacting variables.', {
    transform(y, k) {
      biasByLater(y, y.length - 1);
      for (let i = 0; i < y.length; i++) y[i] = i < k ? shiftDeceptive(y[i]) : shiftMultimodal(y[i], 30, 95);
    },
    reduce: nonseparable,
  }),
];

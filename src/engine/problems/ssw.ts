/** Spending x on a machine lowers its failure rate w. Two of the three machines are alike. */
import { clamp, exp, log } from '../numbers/math.ts';
import { fixedProblem, repeat, traced } from './define.ts';
import type { Arc } from './fronts/arcs.ts';
import type { Evaluate } from './problem.ts';

const MOST = 40;

/** The failure rate of either of the first two machines. */
function failure(x: number): number {
  const share = x / 20;
  return 0.01 * exp(-share * share * Math.sqrt(share));
}

const evaluate: Evaluate = ([a, b, c], f) => {
  f[0] = a + b + c;
  f[1] = 1 - (1 - failure(a)) * (1 - failure(b)) * (1 - 0.01 * exp(-c / 15));
};

/** The spending on the third machine at which log(1 − w) rises as fast as it does at `x` on one of the others. */
function matching(x: number): number {
  const slope = ((x / 160) * Math.sqrt(x / 20) * failure(x)) / (1 - failure(x));
  const rate = (15 * slope) / (1 + 15 * slope);
  return clamp(-15 * log(100 * rate), 0, MOST);
}

/** An optimum gives none, one or both of the like machines a share, and then the same return as the third. */
const front = (): Arc[] => [
  traced(evaluate, 0, MOST, (x) => [0, 0, x]),
  traced(evaluate, 0, MOST, (x) => [x, 0, matching(x)]),
  traced(evaluate, 0, MOST, (x) => [x, x, matching(x)]),
];

export const ssw = fixedProblem(
  {
    id: 'ssw',
    label: 'SSW',
    family: 'Small',
    summary: 'Cost against failure rate of a production line: a front that is convex in parts and concave in others.',
    citation:
      'After Schäffler, Schultz and Weinzierl 2002, Stochastic Method for the Solution of Unconstrained Vector Optimization Problems',
  },
  {
    objectives: 2,
    lower: repeat(0, 3),
    upper: repeat(40, 3),
    evaluate,
    front,
  },
);

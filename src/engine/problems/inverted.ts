/** DTLZ turned upside down, so that the front no longer has the shape of the usual weight vectors. */
import { sin } from '../numbers/math.ts';
import { scalableProblem } from './define.ts';
import {
  biased,
  type Distance,
  inverted,
  JAIN_AND_DEB,
  linear,
  multimodal,
  ripple,
  type Shape,
  spherical,
  unimodal,
} from './dtlz-parts.ts';
import { bisect } from './fronts/arcs.ts';
import { invertedPlane, invertedSphere, stretch } from './fronts/shapes.ts';
import type { ProblemDescriptor } from './problem.ts';

/** The outermost crest of the ripple is its highest; there the slope changes sign. */
const crest = (): number => bisect(0.95, 0.96, (x) => 2 * (x - 0.5) + 20 * Math.PI * sin(20 * Math.PI * (x - 0.5)) > 0);

function minus(number: number, summary: string, distance: Distance, shape: Shape): ProblemDescriptor {
  const citation =
    'Ishibuchi, Setoguchi, Masuda and Nojima 2017, ' +
    'Performance of Decomposition-Based Many-Objective Algorithms Strongly Depends on Pareto Front Shapes';
  const about = { id: `minus-dtlz${number}`, label: `Minus-DTLZ${number}`, family: 'Minus-DTLZ', summary, citation };
  const [factor, surface, usual] = shape === linear ? [0.5, invertedPlane, 5] : [1, invertedSphere, 10];
  return scalableProblem(about, usual, (objectives, variables) => ({
    evaluate(x, f) {
      shape(x, factor * (1 + distance(x, objectives - 1)), f, objectives);
      // Not -f[m], whose −0 would not survive a run file.
      for (let m = 0; m < objectives; m++) f[m] = 0 - f[m];
    },
    front() {
      // Once the signs are turned, the front lies where g is greatest.
      const greatest = distance === multimodal ? ripple(crest()) : 0.25;
      const size = factor * (1 + (variables - objectives + 1) * greatest);
      return stretch(surface(objectives), size, -size);
    },
  }));
}

const IDTLZ = { family: 'Inverted DTLZ', citation: JAIN_AND_DEB };

export const invertedProblems = [
  minus(1, 'An upside-down triangle, which many evenly spread weight vectors miss.', multimodal, linear),
  minus(2, 'The sphere of DTLZ2 seen from inside: convex, upside down and easy to reach.', unimodal, spherical),
  minus(3, 'The convex front of Minus-DTLZ2, far larger and behind many local fronts.', multimodal, spherical),
  minus(4, 'The convex front of Minus-DTLZ2, with nearly all solutions drawn to its edges.', unimodal, biased),
  scalableProblem(
    {
      ...IDTLZ,
      id: 'idtlz1',
      label: 'IDTLZ1',
      summary: 'The triangle of DTLZ1 upside down, behind the same local fronts.',
    },
    5,
    (objectives) => ({
      evaluate: (x, f) => inverted(linear, x, (1 + multimodal(x, objectives - 1)) / 2, f, objectives),
      front: () => stretch(invertedPlane(objectives), 0.5),
    }),
  ),
  scalableProblem(
    {
      ...IDTLZ,
      id: 'idtlz2',
      label: 'IDTLZ2',
      summary: 'The sphere of DTLZ2 upside down: a convex front that is easy to reach.',
    },
    10,
    (objectives) => ({
      evaluate: (x, f) => inverted(spherical, x, 1 + unimodal(x, objectives - 1), f, objectives),
      front: () => invertedSphere(objectives),
    }),
  ),
];

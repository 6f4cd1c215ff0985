/** Constraints are scaled as in pymoo, which decides how violations of different constraints compare. */
import { atan2, cos, sin, square } from '../numbers/math.ts';
import { type About, fixedProblem, scalableProblem, segment, traced } from './define.ts';
import { JAIN_AND_DEB, spherical, unimodal } from './dtlz-parts.ts';
import { restrict } from './fronts/arcs.ts';
import { HALF_PI } from './fronts/domains.ts';
import { corners, sphere, type Surface } from './fronts/shapes.ts';
import type { Evaluate } from './problem.ts';
import {
  beam,
  BENDING_LIMIT,
  bendingStress,
  costAndDeflection,
  LOAD,
  SHEAR_LIMIT,
  shearStress,
} from './real-world/welded-beam.ts';

const about = (label: string, summary: string, citation: string): About => ({
  id: label.toLowerCase().replace(' ', '-'),
  label,
  family: 'Constrained',
  summary,
  citation,
});

const bnh: Evaluate = ([a, b], f, g) => {
  f[0] = 4 * (a * a + b * b);
  f[1] = square(a - 5) + square(b - 5);
  g[0] = (square(a - 5) + b * b) / 25 - 1;
  g[1] = 1 - (square(a - 8) + square(b + 3)) / 7.7;
};

const srn: Evaluate = ([a, b], f, g) => {
  f[0] = 2 + square(a - 2) + square(b - 1);
  f[1] = 9 * a - square(b - 1);
  g[0] = a * a + b * b - 225;
  g[1] = a - 3 * b + 10;
};

/** The squared radius of TNK's wavy boundary, and its second constraint. */
const wave = (angle: number): number => 1 + 0.1 * cos(16 * angle);
const disc = ([a, b]: readonly number[]): number => 2 * (square(a - 0.5) + square(b - 0.5)) - 1;

const tnk: Evaluate = (x, f, g) => {
  f[0] = x[0];
  f[1] = x[1];
  g[0] = wave(atan2(x[0], x[1])) - square(x[0]) - square(x[1]);
  g[1] = disc(x);
};

const onWave = (angle: number): number[] => [sin(angle), cos(angle)].map((side) => side * Math.sqrt(wave(angle)));

const osy: Evaluate = (x, f, g) => {
  f[0] = -(25 * square(x[0] - 2) + square(x[1] - 2) + square(x[2] - 1) + square(x[3] - 4) + square(x[4] - 1));
  f[1] = x.reduce((sum, value) => sum + value * value, 0);
  g[0] = (2 - x[0] - x[1]) / 2;
  g[1] = (x[0] + x[1] - 6) / 6;
  g[2] = (x[1] - x[0] - 2) / 2;
  g[3] = (x[0] - 3 * x[1] - 2) / 2;
  g[4] = (square(x[2] - 3) + x[3] - 4) / 4;
  g[5] = (4 - square(x[4] - 3) - x[5]) / 4;
};

/** At most 0 inside the balls around the corners and the middle of the unit sphere. */
function outsideBalls(f: ArrayLike<number>, objectives: number): number {
  const radius = objectives === 2 ? 0.2 : objectives === 3 ? 0.4 : 0.5;
  let [squares, sum, greatest] = [0, 0, 0];
  for (let m = 0; m < objectives; m++) {
    squares += f[m] * f[m];
    sum += f[m];
    greatest = Math.max(greatest, f[m]);
  }
  return squares + 1 - 2 * Math.max(greatest, sum / Math.sqrt(objectives)) - radius * radius;
}

function caps(objectives: number): Surface {
  const whole = sphere(objectives);
  const includes = (u: Float64Array): boolean => outsideBalls(u, objectives) <= 0;
  const middle = new Float64Array(objectives).fill(1 / Math.sqrt(objectives));
  const below = new Float64Array(objectives);
  return {
    ...whole,
    includes,
    landmarks: [...corners(objectives), middle],
    depth(f) {
      const depth = whole.depth(f);
      if (depth <= 0) return depth;
      for (let m = 0; m < objectives; m++) below[m] = f[m] / Math.sqrt(depth + 1);
      return includes(below) ? depth : -1;
    },
  };
}

export const constrainedProblems = [
  fixedProblem(
    about(
      'BNH',
      'A convex front that its two constraints leave whole: the gentlest constrained case.',
      'Binh and Korn 1997, MOBES: A Multiobjective Evolution Strategy for Constrained Optimization Problems',
    ),
    {
      objectives: 2,
      constraints: 2,
      lower: [0, 0],
      upper: [5, 3],
      evaluate: bnh,
      front: () => [segment(bnh, [0, 0], [3, 3]), segment(bnh, [3, 3], [5, 3])],
    },
  ),
  fixedProblem(
    about(
      'SRN',
      'A nearly straight front, each of whose ends is cut and bent by a constraint.',
      'Srinivas and Deb 1994, Multiobjective Optimization Using Nondominated Sorting in Genetic Algorithms',
    ),
    {
      objectives: 2,
      constraints: 2,
      lower: [-20, -20],
      upper: [20, 20],
      evaluate: srn,
      front: () => [
        segment(srn, [1.1, 3.7], [-2.5, 2.5]),
        segment(srn, [-2.5, 2.5], [-2.5, Math.sqrt(225 - 2.5 * 2.5)]),
        traced(srn, -2.5, -6, (a) => [a, Math.sqrt(225 - a * a)]),
      ],
    },
  ),
  fixedProblem(
    about(
      'TNK',
      'A front in separate pieces along a wavy constraint, with only 5% of the space feasible.',
      'Tanaka, Watanabe, Furukawa and Tanino 1995, GA-based decision support system for multicriteria optimization',
    ),
    {
      objectives: 2,
      constraints: 2,
      lower: [0, 1e-30],
      upper: [Math.PI, Math.PI],
      evaluate: tnk,
      front: () => restrict(traced(tnk, 0, HALF_PI, onWave), (angle) => disc(onWave(angle)) <= 0),
    },
  ),
  fixedProblem(
    about(
      'OSY',
      'A front of five joined stretches, each on a different set of its six constraints.',
      'Osyczka and Kundu 1995, A new method to solve generalized multicriteria optimization problems using the simple genetic algorithm',
    ),
    {
      objectives: 2,
      constraints: 6,
      lower: [0, 0, 1, 0, 1, 0],
      upper: [10, 10, 5, 6, 5, 10],
      evaluate: osy,
      front: () => [
        segment(osy, [5, 1, 5, 0, 5, 0], [5, 1, 1, 0, 5, 0]),
        segment(osy, [5, 1, 5, 0, 1, 0], [5, 1, 1, 0, 1, 0]),
        segment(osy, [5, 1, 1, 0, 1, 0], [2, 0, 1, 0, 1, 0]),
        segment(osy, [0, 2, 5, 0, 1, 0], [0, 2, 1, 0, 1, 0]),
        segment(osy, [0, 2, 1, 0, 1, 0], [1, 1, 1, 0, 1, 0]),
      ],
    },
  ),
  scalableProblem(
    about(
      'C2-DTLZ2',
      'The sphere of DTLZ2, feasible only on small caps at its corners and in its middle.',
      JAIN_AND_DEB,
    ),
    10,
    (objectives) => ({
      constraints: 1,
      evaluate(x, f, g) {
        spherical(x, 1 + unimodal(x, objectives - 1), f, objectives);
        g[0] = outsideBalls(f, objectives);
      },
      front: () => caps(objectives),
    }),
  ),
  fixedProblem(
    {
      ...about(
        'Welded beam',
        'Cost against stiffness of a welded beam, within limits on stress and buckling; a sharp knee.',
        'Deb and Sundar 2006, Reference Point Based Multi-Objective Optimization Using Evolutionary Algorithms',
      ),
      realWorld: true,
    },
    {
      ...beam,
      objectives: 2,
      constraints: 4,
      evaluate(x, f, g) {
        const [weld, , height, width] = x;
        costAndDeflection(x, f);
        g[0] = shearStress(x, Math.SQRT2) / SHEAR_LIMIT - 1;
        g[1] = bendingStress(x) / BENDING_LIMIT - 1;
        g[2] = (weld - width) / (5 - 0.125);
        g[3] = 1 - (64746.022 * (1 - 0.0282346 * height) * height * width * width * width) / LOAD;
      },
    },
  ),
];

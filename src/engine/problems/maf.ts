import { pow, sin, square } from '../numbers/math.ts';
import { type About, scalableProblem } from './define.ts';
import { biased, inverted, linear, multimodal, spherical, turnedSphere, unimodal } from './dtlz-parts.ts';
import { cube, simplex } from './fronts/domains.ts';
import { corners, invertedPlane, invertedSphere, sphere, stretch, type Surface } from './fronts/shapes.ts';

const about = (number: number, summary: string): About => ({
  id: `maf${number}`,
  label: `MaF${number}`,
  family: 'MaF',
  summary,
  citation:
    'Cheng, Li, Tian, Zhang, Yang, Jin and Yao 2017, A benchmark test suite for evolutionary many-objective optimization',
});

/** Every angle stays between 22.5° and 67.5°. */
const central = turnedSphere((x) => x / 2 + 0.25);

function centralPatch(objectives: number): Surface {
  const angles = objectives - 1;
  const [least, greatest] = [sin(Math.PI / 8), sin((3 * Math.PI) / 8)];
  // An objective is extreme where its own angle is at one end of the range and all earlier ones are at the other.
  const steps = Array.from({ length: objectives }, (_, i) => new Float64Array(angles).fill(1, i));
  return {
    domain: cube(angles),
    place: (u, f) => central(u, 1, f, objectives),
    landmarks: [...steps, ...steps.slice(1, -1).map((u) => u.map((value) => 1 - value))],
    depth(f) {
      // Spending as much of the radius as each objective allows leaves the least for the first.
      let rest = 1;
      for (let m = angles; m > 0; m--) {
        if (f[m] < rest * least - 1e-15) return -1;
        rest *= Math.sqrt(1 - square(Math.min(greatest, f[m] / rest)));
      }
      return f[0] - rest;
    },
  };
}

/** √f₁ + … + √f(M−1) + f(M) = 1 */
const convex = (objectives: number): Surface => ({
  domain: simplex(objectives),
  landmarks: corners(objectives),
  place(u, f) {
    for (let m = 0; m < objectives; m++) f[m] = m < objectives - 1 ? square(u[m]) : u[m];
  },
  depth: (f) => f.reduce((sum, value, m) => sum + (m < objectives - 1 ? Math.sqrt(value) : value), -1),
});

/** 2, 4, 8, ... */
const doubling = (objectives: number): number[] => Array.from({ length: objectives }, (_, m) => pow(2, m + 1));

function multiply(f: number[], factors: readonly number[]): void {
  for (let m = 0; m < factors.length; m++) f[m] *= factors[m];
}

export const mafProblems = [
  scalableProblem(about(1, 'An upside-down triangle with no local fronts.'), 10, (objectives) => ({
    evaluate: (x, f) => inverted(linear, x, 1 + unimodal(x, objectives - 1), f, objectives),
    front: () => invertedPlane(objectives),
  })),
  scalableProblem(
    about(2, 'A patch of a sphere, which each objective must approach through its own variables.'),
    10,
    (objectives, variables) => {
      const group = Math.floor((variables - objectives + 1) / objectives);
      return {
        evaluate(x, f) {
          central(x, 1, f, objectives);
          for (let m = 0, start = objectives - 1; m < objectives; m++, start += group) {
            f[m] *= 1 + unimodal(x, start, m < objectives - 1 ? start + group : variables) / 4;
          }
        },
        front: () => centralPatch(objectives),
      };
    },
  ),
  scalableProblem(about(3, 'A strongly convex front behind a great many local fronts.'), 10, (objectives) => ({
    evaluate(x, f) {
      spherical(x, 1 + multimodal(x, objectives - 1), f, objectives);
      for (let m = 0; m < objectives; m++) f[m] = square(m < objectives - 1 ? square(f[m]) : f[m]);
    },
    front: () => convex(objectives),
  })),
  scalableProblem(
    about(4, 'An upside-down sphere behind local fronts, each objective twice as large as the one before.'),
    10,
    (objectives) => {
      const factors = doubling(objectives);
      return {
        evaluate(x, f) {
          inverted(spherical, x, 1 + multimodal(x, objectives - 1), f, objectives);
          multiply(f, factors);
        },
        front: () => stretch(invertedSphere(objectives), factors),
      };
    },
  ),
  scalableProblem(
    about(5, 'A sphere with solutions drawn to its edges, each objective half as large as the one before.'),
    10,
    (objectives) => {
      const factors = doubling(objectives).reverse();
      return {
        evaluate(x, f) {
          biased(x, 1 + unimodal(x, objectives - 1), f, objectives);
          multiply(f, factors);
        },
        front: () => stretch(sphere(objectives), factors),
      };
    },
  ),
];

import { expect, test } from 'vitest';
import { divisionsWithin, layeredLattice, simplexLattice } from '../../points/lattice.ts';
import { toVectors } from '../../points/points.ts';
import { distance } from '../../testing/brute-force.ts';
import { projectToSimplex } from './riesz.ts';
import { weightVectors } from './weights.ts';

test('a lattice is used where one fits', () => {
  expect(weightVectors(2, 37)).toEqual(simplexLattice(2, 36));
  expect(weightVectors(3, 91)).toEqual(simplexLattice(3, 12));
  expect(weightVectors(8, 156)).toEqual(layeredLattice(8, { outer: 3, inner: 2 }));
});

test.each([
  [3, 2],
  [3, 8],
  [3, 100],
  [4, 9],
  [5, 101],
  [10, 100],
  [20, 8],
  [20, 31],
])('with %i objectives, %i weights lie on the simplex, well apart, and ignore no objective', (objectives, count) => {
  const weights = toVectors(weightVectors(objectives, count));
  expect(weights).toHaveLength(count);
  expect(Math.min(...weights.flat())).toBeGreaterThanOrEqual(0);
  for (const weight of weights) expect(weight.reduce((sum, value) => sum + value)).toBeCloseTo(1, 12);
  expect(weights[0].every((_, m) => weights.some((weight) => weight[m] > 0.3))).toBe(true);
  if (count < objectives) return;
  // Leaving points out of the next larger lattice would give its spacing.
  const spacing = Math.SQRT2 / (divisionsWithin(objectives, count) + 1);
  const gaps = weights.flatMap((weight, i) => weights.slice(0, i).map((other) => distance(weight, other)));
  expect(Math.min(...gaps)).toBeGreaterThan(0.8 * spacing);
});

test('projection gives the nearest point of the simplex', () => {
  const weight = Float64Array.of(0.9, 0.5, 0.1, -2);
  projectToSimplex(weight);
  expect([...weight]).toEqual([0.7, 0.3, 0, 0].map((value) => expect.closeTo(value, 12)));
});

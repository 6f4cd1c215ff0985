import { describe, expect, it } from 'vitest';
import { fromVectors } from '../points/points.ts';
import { distance } from '../testing/brute-force.ts';
import { pointSet, shapes } from '../testing/point-sets.ts';
import {
  additiveEpsilon,
  averagedHausdorffDistance,
  generationalDistance,
  hausdorffDistance,
  invertedDistance,
  invertedDistancePlus,
  leastDistance,
} from './distances.ts';

type Distance = (from: number[], to: number[]) => number;

const plus: Distance = (from, to) => Math.hypot(...to.map((value, m) => Math.max(0, value - from[m])));
const shift: Distance = (from, to) => Math.max(...to.map((value, m) => value - from[m]));
const maximum: Distance = (from, to) => Math.max(shift(from, to), shift(to, from));

const nearest = (from: number[][], to: number[][], between: Distance) =>
  from.map((a) => Math.min(...to.map((b) => between(a, b))));
const mean = (values: number[], p = 1) => (values.reduce((sum, v) => sum + v ** p, 0) / values.length) ** (1 / p);

describe.each([2, 3, 7])('with %i objectives', (dimension) => {
  it.each(shapes)('every distance equals its definition on a %s set', (shape) => {
    for (const [count, frontShape, frontCount] of [
      [1, 'sphere', 9],
      [37, 'sphere', 515],
      [200, shape, 129],
    ] as const) {
      const set = pointSet(shape, count, dimension);
      const front = pointSet(frontShape, frontCount, dimension, 2);
      const [a, b] = [fromVectors(set), fromVectors(front)];
      const [outward, inward] = [nearest(set, front, distance), nearest(front, set, distance)];
      const pairs = [
        [generationalDistance(a, b), mean(outward)],
        [invertedDistance(a, b), mean(inward)],
        [invertedDistancePlus(a, b), mean(nearest(front, set, plus))],
        [additiveEpsilon(a, b), Math.max(...nearest(front, set, shift))],
        [hausdorffDistance(a, b, 'euclidean'), Math.max(...outward, ...inward)],
        [hausdorffDistance(a, b, 'max'), Math.max(...nearest(set, front, maximum), ...nearest(front, set, maximum))],
        [leastDistance(b), Math.min(...front.flatMap((p, i) => nearest([p], front.slice(0, i), distance)))],
        ...[1, 2, 3.5].map((p) => [averagedHausdorffDistance(a, b, p), Math.max(mean(outward, p), mean(inward, p))]),
      ];
      expect(pairs.map(([actual]) => actual)).toEqual(pairs.map(([, expected]) => expect.closeTo(expected, 12)));
    }
  });
});

it('notices that an array was changed since it was last measured', () => {
  const [set, front] = [fromVectors([[0, 0]]), fromVectors([[3, 4]])];
  expect(invertedDistance(set, front)).toBe(5);
  front.data.set([6, 8]);
  expect(invertedDistance(set, front)).toBe(10);
});

it('comes close to the Hausdorff distance under a power that would overflow', () => {
  const [set, front] = [
    fromVectors([[0, 0]]),
    fromVectors([
      [30, 40],
      [3, 4],
    ]),
  ];
  expect(averagedHausdorffDistance(set, front, 1e6)).toBeCloseTo(50, 3);
});

import { expect, test } from 'vitest';
import { fromVectors, range } from './points.ts';
import { ascending, pointSets } from '../algorithms/testing/cases.ts';
import { kthSmallest, sortByCoordinate } from './order.ts';

const sets = [...pointSets([2], [0, 1, 2, 13, 300])].flatMap((points) => [
  points,
  points.map(([a, b]) => [a, b > 0.9 ? Infinity : b]),
  points.map(([a, b]) => [a, Math.exp(80 * b)]),
]);

test('sorting by a coordinate equals a stable sort, with ties, infinities and very uneven keys', () => {
  for (const points of sets) {
    const indices = [...range(points.length)].reverse();
    const expected = indices.slice().sort((a, b) => points[a][1] - points[b][1] || 0);
    expect(sortByCoordinate(indices, fromVectors(points, 2), 1)).toEqual(expected);
  }
});

test('the k-th smallest is that of the sorted list', () => {
  for (const points of sets) {
    const values = points.map((point) => point[1]);
    expect(values.map((_, k) => kthSmallest(Float64Array.from(values), k))).toEqual(ascending(values));
  }
});

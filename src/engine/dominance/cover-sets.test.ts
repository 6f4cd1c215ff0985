import { expect, test } from 'vitest';
import { pointSets } from '../algorithms/testing/cases.ts';
import { fromVectors } from '../points/points.ts';
import { coverSets, type PointSets } from './cover-sets.ts';

const holds = ({ bits, words }: PointSets, i: number, j: number) => ((bits[i * words + (j >> 5)] >>> j) & 1) === 1;

test.each(['worse', 'better'] as const)('the %s sets are those of a comparison of every pair', (side) => {
  for (const points of pointSets([2, 3, 6], [1, 32, 33, 70])) {
    const sets = coverSets(fromVectors(points), side);
    const within = (p: number[], q: number[]) =>
      p.every((value, m) => (side === 'worse' ? value <= q[m] : value >= q[m]));
    expect(points.map((_, i) => points.map((_, j) => holds(sets, i, j)))).toEqual(
      points.map((p) => points.map((q) => within(p, q))),
    );
  }
});

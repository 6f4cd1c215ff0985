import { describe, expect, it } from 'vitest';
import { pointSet, shapes } from '../testing/point-sets.ts';
import { lexicographicOrder } from './lexicographic-order.ts';
import { fromVectors } from './points.ts';

function plainOrder(points: number[][], first: number) {
  const keys = points.map((point) => [...point.slice(first), ...point.slice(0, first)]);
  return [...keys.keys()].sort((a, b) => keys[a].map((value, m) => value - keys[b][m]).find(Boolean) ?? a - b);
}

describe('lexicographicOrder', () => {
  it.each(shapes)('equals a comparison sort on a %s set, from any objective', (shape) => {
    for (const count of [0, 1, 16, 17, 2000]) {
      const points = pointSet(shape, count, 3);
      for (const first of [0, 1, 2]) {
        expect([...lexicographicOrder(fromVectors(points, 3), first)]).toEqual(plainOrder(points, first));
      }
    }
  });

  it('sorts values whose range overflows or is subnormal', () => {
    for (const unit of [1.7e308, 2e-323]) {
      const points = pointSet('cloud', 100, 2).map((point) => point.map((value) => (2 * value - 1) * unit));
      expect([...lexicographicOrder(fromVectors(points))]).toEqual(plainOrder(points, 0));
    }
  });
});

import { describe, expect, it } from 'vitest';
import { fromVectors, range } from '../points/points.ts';
import { dominates, nondominated } from '../testing/brute-force.ts';
import { pointSet, shapes } from '../testing/point-sets.ts';
import { countDominated, nondominatedIndices } from './nondominated.ts';

describe.each([2, 3, 4, 8])('with %i objectives', (dimension) => {
  // This spends the sieve's budget, so the tests below reach the index too.
  it('the filter finds a front that is too large to sift, and the first of its copies', () => {
    const front = pointSet('sphere', 20_000, dimension);
    const behind = front.slice(0, 500).map((point) => point.map((value, m) => (m === 0 ? value + 1e-9 : value)));
    const indices = nondominatedIndices(fromVectors([...behind, ...front, ...front.slice(-500)]));
    expect(indices).toEqual(range(front.length, behind.length));
  });

  it.each(shapes)('the filter equals its definition on a %s set', (shape) => {
    for (const count of [0, 1, 2, 33, 1100]) {
      const points = pointSet(shape, count, dimension);
      expect([...nondominatedIndices(fromVectors(points, dimension))]).toEqual(nondominated(points));
    }
  });

  it.each(shapes)('the count of dominated points equals its definition on a %s set', (shape) => {
    const points = pointSet(shape, 200, dimension);
    for (const rivals of [[], points, pointSet(shape, 300, dimension, 2)]) {
      const expected = points.filter((point) => rivals.some((rival) => dominates(rival, point))).length;
      expect(countDominated(fromVectors(points), fromVectors(rivals, dimension))).toBe(expected);
    }
  });

  it('the filter copes with values whose differences overflow or are subnormal', () => {
    for (const unit of [1.7e308, 2e-322]) {
      const points = pointSet('sphere', 300, dimension).map((point) => point.map((value) => (2 * value - 1) * unit));
      expect([...nondominatedIndices(fromVectors(points))]).toEqual(nondominated(points));
    }
  });
});

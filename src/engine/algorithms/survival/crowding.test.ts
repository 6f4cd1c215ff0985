import { expect, test } from 'vitest';
import { fromVectors } from '../../points/points.ts';
import { ascending, peel, pointSets, rangeIn, solutionsOf } from '../testing/cases.ts';
import { crowdingDistance, rankThenMerit } from './crowding.ts';
import { paretoFronts } from './fronts.ts';

function plainCrowding(point: number[], front: number[][]) {
  return point.reduce((sum, value, m) => {
    const values = front.map((other) => other[m]);
    const gap = Math.min(...values.filter((v) => v > value)) - Math.max(...values.filter((v) => v < value));
    return sum + gap / rangeIn(front, m);
  }, 0);
}

test('survivors are the best by front, then crowding distance, then row', () => {
  for (const points of pointSets()) {
    // The plain definition above leaves the order of equal values open.
    if (Number.isInteger(points[0][0])) continue;
    const best = peel(points).flatMap((front) => {
      const members = front.map((i) => points[i]);
      return front.sort((a, b) => plainCrowding(points[b], members) - plainCrowding(points[a], members) || a - b);
    });
    for (const count of [1, 5, 20, 50]) {
      const survivors = rankThenMerit(paretoFronts, crowdingDistance)(solutionsOf(points), count);
      expect(ascending(survivors.map(({ solution }) => solution.row))).toEqual(ascending(best.slice(0, count)));
    }
  }
});

test('a constant objective makes no member an extreme', () => {
  const merits = new Float64Array(3);
  crowdingDistance(fromVectors([1, 0, 4].map((value) => [7, value, -value])), [0, 1, 2], merits);
  expect([...merits]).toEqual([2, Infinity, Infinity]);
});

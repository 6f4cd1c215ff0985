import { expect, test } from 'vitest';
import { pointSets, squaredGap } from '../algorithms/testing/cases.ts';
import { Random } from '../numbers/random.ts';
import { fromVectors } from '../points/points.ts';
import { nearestSiteFinder, neighbourhoods } from './neighbours.ts';

test('a neighbourhood is the point itself and then its nearest others', () => {
  for (const points of pointSets()) {
    const expected = points.map((point, i) => {
      const others = [...points.keys()].filter((j) => j !== i);
      return [i, ...others.sort((a, b) => squaredGap(point, points[a]) - squaredGap(point, points[b]))].slice(0, 6);
    });
    expect(neighbourhoods(fromVectors(points), 6).map((list) => [...list])).toEqual(expected);
  }
});

test('the walk ends at a nearest site', () => {
  const random = new Random(1);
  for (const sites of pointSets([2, 3, 8], [1, 7, 150])) {
    const find = nearestSiteFinder(fromVectors(sites));
    for (let query = 0; query < 100; query++) {
      const vector = sites[0].map(() => random.below(101) / 100);
      const gaps = sites.map((site) => squaredGap(vector, site));
      expect(gaps[find(Float64Array.from(vector))]).toBe(Math.min(...gaps));
    }
  }
});

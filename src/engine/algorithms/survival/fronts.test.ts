import { expect, test } from 'vitest';
import { fromVectors } from '../../points/points.ts';
import { ascending, peel, pointSets } from '../testing/cases.ts';
import { paretoFronts } from './fronts.ts';

test('the fronts are those found by peeling off the non-dominated points', () => {
  for (const points of pointSets([2, 3, 4, 8], [1, 2, 7, 40, 120])) {
    expect(paretoFronts(fromVectors(points)).map(ascending)).toEqual(peel(points));
  }
});

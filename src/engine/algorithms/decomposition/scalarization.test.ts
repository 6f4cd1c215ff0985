import { expect, test } from 'vitest';
import { directedAchievement, penaltyBoundaryIntersection, tchebycheff, weightedAchievement } from './scalarization.ts';

const weights = Float64Array.of(1, 0, 3 / 7, 4 / 7);

test.each([
  ['Tchebycheff', tchebycheff, [7, 7], 4],
  ['PBI', penaltyBoundaryIntersection(5), [6 + 4, 8 - 3], 10 + 5 * 5],
  ['weighted achievement', weightedAchievement, [-7, -7], -3 - 7e-6],
  ['directed achievement', directedAchievement, [3, 8], 14 + 21e-6],
])('%s follows its formula', (_, scalarize, offset, expected) => {
  expect(scalarize(Float64Array.from(offset), weights, 2)).toBeCloseTo(expected, 10);
});

test('a weight of 0 still prefers the better value', () => {
  const score = (second: number) => tchebycheff(Float64Array.of(0, second), weights, 0);
  expect(score(1)).toBeLessThan(score(2));
});

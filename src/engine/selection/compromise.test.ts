import { expect, it } from 'vitest';
import { select } from '../library/sets.ts';

const id = 'compromise';
// prettier-ignore
const points = [[0, 1000, 0], [10, 0, 1], [5, 500, 0.4], [5, 200, 0.5], [2, 700, 0.1]];

it('ranks by the worst scaled objective, and ties by the sum', () => {
  expect(select(points, { id, k: 4 })).toEqual([3, 2, 4, 0]);
  expect(select(points, { id })).toEqual([3]);
});

it('leans towards what weighs more', () => {
  expect(select(points, { id, k: 2, weights: [3, 1, 1] })).toEqual([4, 0]);
  expect(select(points, { id, weights: [0, 1, 0] })).toEqual([1]);
});

it('refuses weights that are all 0, or too few', () => {
  expect(() => select(points, { id, weights: [0, 0, 0] })).toThrow('weights: must have a value above 0');
  expect(() => select(points, { id, weights: [1, 2] })).toThrow('weights: has 2 values; give 3');
});

import { expect, it } from 'vitest';
import { densestSpan, rankCorrelations } from './association.ts';

const rho = (a: number[], b: number[]) => rankCorrelations([Float64Array.from(a)], [Float64Array.from(b)])[0][0];

it('is 1 − 6·Σd² / (n³ − n) without ties, in any units', () => {
  expect(rho([1, 2, 3, 4, 5, 6], [20, 10, 4e6, 30, 6e9, 5e9])).toBeCloseTo(1 - (6 * 6) / 210, 14);
});

it('gives ties their mean rank', () => {
  // The ranks are 1 to 5, and 1, 2, 3.5, 5, 3.5.
  expect(rho([1, 2, 3, 4, 5], [5, 6, 7, 8, 7])).toBeCloseTo(8 / Math.sqrt(10 * 9.5), 14);
});

it('ranks only the pairs that are complete', () => {
  expect(rho([5, NaN, 4, 3, 2, 1], [1, 2, 3, 4, 5, 6])).toBe(-1);
});

it('says nothing of a constant, or of a handful', () => {
  expect([rho([1, 1, 1, 1, 1], [1, 2, 3, 4, 5]), rho([1, 2, 3, 4], [1, 2, 3, 4])]).toEqual([undefined, undefined]);
});

it('finds where most values lie', () => {
  expect(densestSpan(Float64Array.of(9, 0.51, NaN, 0.5, 0.49, 0.5), 0.8)).toEqual([0.49, 0.51]);
  expect(densestSpan(Float64Array.of(NaN), 0.9)).toBeUndefined();
});

import { expect, test } from 'vitest';
import { pointSets, rangeIn, solutionsOf } from '../testing/cases.ts';
import { dividedTerms, epsilonTerms, indicatorSurvival, type LossTerms } from './indicator-fitness.ts';

/** Adaptive IBEA as published, with every loss summed afresh after each removal. */
function plainSurvivors(points: number[][], count: number, kappa: number, divisors: number[]) {
  const ranges = points[0].map((_, m) => rangeIn(points, m));
  const values = points.map((y) =>
    points.map((x, i) => Math.max(...ranges.map((range, m) => (y[m] - x[m]) / range)) / divisors[i]),
  );
  const largest = Math.max(...values.flat().map(Math.abs));
  const left = [...points.keys()];
  const loss = (x: number) =>
    left.reduce((sum, y) => sum + (y === x ? 0 : Math.exp(-values[y][x] / (largest * kappa))), 0);
  while (left.length > count) {
    const losses = left.map(loss);
    left.splice(losses.indexOf(Math.max(...losses)), 1);
  }
  return left.map((row) => ({ row, loss: loss(row) }));
}

function expectPlain(kappa: number, divisorOf: (i: number) => number, terms: (divisors: number[]) => LossTerms) {
  for (const points of pointSets([2, 3, 5], [7, 40])) {
    // Rounding settles the ties of a grid either way.
    if (Number.isInteger(points[0][0])) continue;
    const divisors = points.map((_, i) => divisorOf(i));
    const count = points.length >> 1;
    const survivors = indicatorSurvival(terms(divisors))(solutionsOf(points), count);
    const expected = plainSurvivors(points, count, kappa, divisors);
    expect(survivors.map(({ solution }) => solution.row)).toEqual(expected.map(({ row }) => row));
    expected.forEach(({ loss }, i) => expect(-survivors[i].merit / loss).toBeCloseTo(1, 7));
  }
}

test.each([0.002, 0.05, 1])("IBEA's survival with κ = %d equals its plain definition", (kappa) => {
  expectPlain(
    kappa,
    () => 1,
    () => epsilonTerms(kappa),
  );
});

test('so does survival with divided indicator values', () => {
  expectPlain(
    0.05,
    (i) => 0.1 + (i % 5),
    (divisors) => dividedTerms(0.05, () => Float64Array.from(divisors)),
  );
});

import { describe, expect, it } from 'vitest';
import { chiSquaredTail } from './chi-squared.ts';
import reference from './fixtures/statistics.json' with { type: 'json' };
import { friedmanTest, holm, rankSumTest } from './rank-tests.ts';
import { summarize } from './summary.ts';

describe(`against ${reference.source}`, () => {
  it('gives every rank-sum statistic, and every p-value to nine digits however small', () => {
    const cases = reference.cases.filter(({ test }) => test === 'rank-sum');
    expect(cases).toHaveLength(62);
    for (const { a = [], b = [], u, p } of cases) {
      const ours = rankSumTest(a, b);
      expect(ours.u).toBe(u);
      expect(ours.p / p).toBeCloseTo(1, 9);
    }
  });

  it('gives every Friedman rank, statistic and p-value', () => {
    const cases = reference.cases.filter(({ test }) => test === 'friedman');
    expect(cases).toHaveLength(20);
    for (const { table = [], meanRanks = [], statistic = NaN, p } of cases) {
      const ours = friedmanTest(table);
      expect(ours.meanRanks).toEqual(meanRanks.map((rank) => expect.closeTo(rank, 10)));
      expect(ours.statistic).toBeCloseTo(statistic, 9);
      expect(ours.p / p).toBeCloseTo(1, 9);
    }
  });
});

describe('the rank tests', () => {
  it('see no difference where all values are equal', () => {
    expect(rankSumTest([2, 2, 2], [2, 2])).toEqual({ u: 3, p: 1 });
    expect(
      friedmanTest([
        [1, 1],
        [5, 5],
      ]),
    ).toEqual({ meanRanks: [1.5, 1.5], statistic: 0, p: 1 });
  });

  it('rank infinite values, take typed arrays and change no input', () => {
    const a = Float64Array.of(Infinity, 3, Infinity);
    expect(rankSumTest(a, [Infinity, 1]).u).toBe(4);
    expect([...a]).toEqual([Infinity, 3, Infinity]);
  });

  it('name what is wrong with a sample', () => {
    expect(() => rankSumTest([], [1])).toThrow('a: must have at least 1 value');
    expect(() => rankSumTest([1], [1, NaN])).toThrow('b[1]: must be a number, not NaN');
    expect(() => rankSumTest(3 as never, [1])).toThrow('a: must be a list of numbers');
    expect(() => friedmanTest([])).toThrow('table: must be a list of rows');
    expect(() =>
      friedmanTest([
        [1, 2],
        [1, 2, 3],
      ]),
    ).toThrow('table[1]: has 3 values where the first has 2');
  });
});

it('gives the χ² tail of the closed form for even degrees, up to the most columns that a table can have', () => {
  for (const degrees of [2, 10, 200, 5000]) {
    for (const statistic of [0.5, 0.98, 1, 1.01, 1.2].map((share) => share * degrees)) {
      let [logTerm, poisson] = [-statistic / 2, 0];
      for (let k = 1; k <= degrees / 2; logTerm += Math.log(statistic / 2 / k++)) poisson += Math.exp(logTerm);
      expect(chiSquaredTail(statistic, degrees) / poisson).toBeCloseTo(1, 8);
    }
  }
});

it("steps down by Holm's rule, never below an earlier step or above 1", () => {
  expect(holm([0.04, 0.01, 0.03, 0.005])).toEqual([0.06, 0.03, 0.06, 0.02]);
  expect(holm([0.9, 0.6])).toEqual([1, 1]);
});

it('sums a sample up by its mean and deviation, or by its quartiles', () => {
  const values = [9, 2, 4, 4, 5, 4, 5, 7];
  const spread = Math.sqrt(32 / 7);
  expect(summarize(values, 'mean')).toEqual({ centre: 5, spread, low: 5 - spread, high: 5 + spread });
  expect(summarize(values, 'median')).toEqual({ centre: 4.5, spread: 1.5, low: 4, high: 5.5 });
  expect(summarize([0.1, 0.1, 0.1], 'mean')).toMatchObject({ centre: 0.1, spread: 0 });
});

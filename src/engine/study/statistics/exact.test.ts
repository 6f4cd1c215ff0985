import { describe, expect, it } from 'vitest';
import { Random } from '../../numbers/random.ts';
import reference from './fixtures/exact.json' with { type: 'json' };
import { friedmanTest, rankSumTest, reportedFriedman, reportedRankSum } from './rank-tests.ts';

const orders = (row: number[]): number[][] =>
  row.length < 2 ? [row] : row.flatMap((first, i) => orders(row.toSpliced(i, 1)).map((rest) => [first, ...rest]));
const draw = (random: Random, count: number, levels: number) =>
  Array.from({ length: count }, () => random.below(levels));
const repeat = <T>(count: number, value: T) => new Array<T>(count).fill(value);

describe("a table's Friedman test", () => {
  it('gives four wins of four 0.125, while the library keeps its approximation', () => {
    const table = repeat(4, [1, 2]);
    expect(reportedFriedman(table)).toEqual({ meanRanks: [1, 2], statistic: 4, p: 0.125 });
    expect(friedmanTest(table).p).toBeCloseTo(0.0455, 4);
  });

  it('counts every arrangement of every row, ties included', () => {
    const random = new Random(1);
    for (const [rows, columns] of repeat(6, [
      [7, 2],
      [2, 3],
      [4, 3],
      [2, 4],
    ]).flat()) {
      const table = repeat(rows, 0).map(() => draw(random, columns, 2 + random.below(6)));
      const all = table.reduce<number[][][]>(
        (heads, row) => heads.flatMap((head) => orders(row).map((order) => [...head, order])),
        [[]],
      );
      const { statistic, p } = reportedFriedman(table);
      const extreme = all.filter((other) => friedmanTest(other).statistic > statistic - 1e-9);
      expect(p).toBeCloseTo(extreme.length / all.length, 12);
    }
  });

  it.each([
    [200, 2],
    [30, 3],
    [12, 4],
    [6, 5],
    [3, 7],
  ])('is exact for %i rows of %i that all agree', (rows, columns) => {
    const row = [...repeat(columns, 0).keys()];
    expect(reportedFriedman(repeat(rows, row)).p * orders(row).length ** (rows - 1)).toBeCloseTo(1, 9);
  });

  it.each([
    [15, 5],
    [3, 9],
    [2, 400],
  ])('says that it is approximate for %i rows of %i', (rows, columns) => {
    const table = repeat(rows, [...repeat(columns, 0).keys()]);
    expect(reportedFriedman(table)).toEqual({ ...friedmanTest(table), approximate: true });
  });
});

describe("a table's rank-sum test", () => {
  it('finds nothing in ties that the normal approximation calls significant', () => {
    for (const [a, b, exact] of [
      [[0, 0, 0], [1, 1, 1], 2 / 20],
      [repeat(11, 0), [...repeat(7, 0), 1, 2, 3, 4], (2 * 330) / 7315],
    ] as [number[], number[], number][]) {
      expect(rankSumTest(a, b).p).toBeLessThan(0.05);
      expect(reportedRankSum(a, b).p).toBeCloseTo(exact, 12);
    }
  });

  it('counts every way to share the values out', () => {
    const random = new Random(2);
    for (let trial = 0; trial < 60; trial++) {
      const [a, b] = [0, 1].map(() => draw(random, 1 + random.below(6), 2 + random.below(8)));
      const pooled = [...a, ...b];
      const us = [...repeat(2 ** pooled.length, 0).keys()].flatMap((mask) => {
        const [one, other] = [1, 0].map((bit) => pooled.filter((_, i) => ((mask >> i) & 1) === bit));
        return one.length === a.length ? rankSumTest(one, other).u : [];
      });
      const { u, p } = reportedRankSum(a, b);
      const tail = Math.min(us.filter((other) => other <= u).length, us.filter((other) => other >= u).length);
      expect(p).toBeCloseTo(Math.min(1, (2 * tail) / us.length), 12);
    }
  });

  it('says that it is approximate above 50 runs', () => {
    const [a, b] = [draw(new Random(3), 51, 99), draw(new Random(4), 50, 99)];
    expect(reportedRankSum(a, b)).toEqual({ ...rankSumTest(a, b), approximate: true });
  });
});

it(`agrees to nine digits with ${reference.source}`, () => {
  expect([reference.rankSum.length, reference.friedman.length]).toEqual([17, 8]);
  for (const { a, b, p } of reference.rankSum) expect(reportedRankSum(a, b).p / p).toBeCloseTo(1, 9);
  for (const { table, p } of reference.friedman) expect(reportedFriedman(table).p / p).toBeCloseTo(1, 9);
});

import { expect, test } from 'vitest';
import { Random } from '../../numbers/random.ts';
import { feasibleFirst, tournaments, type Survival } from './evolution.ts';

const solutions = [0.3, 0, Infinity, 0.1, 0, 0.3].map((violation, row) => ({
  row,
  violation,
  variables: [],
  objectives: [0, 0],
}));
const firstCome: Survival = (candidates, count) =>
  candidates.slice(0, count).map((solution, rank) => ({ solution, rank, merit: 0 }));

test('infeasible solutions only fill what the feasible leave, the least violation first', () => {
  const rows = (count: number) => feasibleFirst(firstCome, solutions, count).map(({ solution }) => solution.row);
  expect(rows(2)).toEqual([1, 4]);
  expect(rows(4)).toEqual([1, 4, 3, 0]);
  expect(rows(9)).toEqual([1, 4, 3, 0, 5, 2]);
});

test('in each round of tournaments the best member wins once and the worst never', () => {
  const pick = tournaments(feasibleFirst(firstCome, solutions, 6), new Random(1));
  const winners = Array.from({ length: 300 }, () => pick().row);
  expect(winners.filter((row) => row === 1)).toHaveLength(100);
  expect(winners).not.toContain(2);
});

import { expect, test } from 'vitest';
import { measure, rankSumTest, run } from '../../index.ts';
import { simplexLattice } from '../points/lattice.ts';
import { toVectors } from '../points/points.ts';
import pymoo from './fixtures/pymoo.json' with { type: 'json' };

/** The samples that pymoo's figures were measured against. */
const fronts: Record<string, number[][]> = {
  zdt1: Array.from({ length: 1000 }, (_, i) => [i / 999, 1 - Math.sqrt(i / 999)]),
  dtlz2: toVectors(simplexLattice(3, 44)).map((weight) => weight.map((value) => value / Math.hypot(...weight))),
};

/** Runs as many seeds as pymoo did, from 1. */
function compare({ igd: theirs, ...spec }: (typeof pymoo.runs)[number]) {
  const ours = theirs.map((_, i) => {
    const { population } = run({ ...spec, seed: i + 1, archivers: [], indicators: [], history: 'none' });
    return measure(population.objectives, { id: 'igd', front: fronts[spec.problem.id] });
  });
  const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
  return { ratio: median(ours) / median(theirs), p: rankSumTest(ours, theirs).p };
}

/** The one miss, which docs/algorithms.md reports. Its IGD varies tenfold between seeds. */
const missed = pymoo.runs.filter(({ algorithm, problem }) => algorithm.id === 'moead' && problem.id === 'zdt1');

test.each(pymoo.runs.filter((entry) => !missed.includes(entry)))(
  "$algorithm.id on $problem.id has a median IGD within 25% of pymoo's, or better",
  (entry) => expect(compare(entry).ratio).toBeLessThanOrEqual(1.25),
);

test.each(missed)(
  '$algorithm.id on $problem.id misses that bound, but a rank-sum test finds no difference',
  (entry) => {
    const { ratio, p } = compare(entry);
    expect(ratio, 'It now meets the bound: take the miss out of this file and the docs.').toBeGreaterThan(1.25);
    expect(p).toBeGreaterThan(0.05);
  },
);

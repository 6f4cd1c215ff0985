import { describe, expect, it } from 'vitest';
import { run } from '../../../index.ts';
import { Random } from '../../numbers/random.ts';
import { fromVectors } from '../../points/points.ts';
import { build, valuesAt } from '../testing/build.ts';
import { extentOf, gaps, lead, sampleOf, withFronts } from '../testing/fronts.ts';

/** With as few variables as it takes, a run gets close enough to the front to expose a wrong one. */
function smallest({ id, objectives }: { id: string; objectives: number }) {
  if (id.startsWith('wfg')) return { id, objectives, k: objectives - 1, variables: objectives + 1 };
  return /^(zdt|maf|(minus-|i|c2-)?dtlz)/.test(id) ? { id, objectives, variables: objectives } : { id, objectives };
}

const specs = [...withFronts(2, 3), { id: 'r2-dtlz2-m5', objectives: 5 }].map(smallest);
const mixed = specs.filter(({ id }) => /^(zdt|dtlz)/.test(id)).map((spec) => ({ ...spec, alpha: 0.02 }));

/** A run cannot be expected to come near these: they are biased, deceptive or in five dimensions. */
const HARD = ['wfg1', 'wfg5', 'wfg8', 'wfg9', 'r2-dtlz2-m5'];

it.each([...specs, ...mixed])('a long run on %j approaches the front and never passes it', (problem) => {
  const found = run({ problem, generations: 200, indicators: [], history: 'none' }).archives[0]
    .objectives as number[][];
  const front = sampleOf(problem, 400);
  const extent = extentOf(fromVectors(front));
  expect(lead(found, front, extent)).toBeLessThan(1e-9);
  if (HARD.includes(problem.id)) return;
  const distances = gaps(front, found).sort((a, b) => a - b);
  expect(distances[distances.length >> 1] / Math.hypot(...extent)).toBeLessThan(0.03);
});

describe.each([2, 3, 5])('with %d objectives', (objectives) => {
  it.each(['wfg1', 'wfg2', 'wfg5'])('the optimal distance variables of %s lead to its front', (id) => {
    // WFG1 takes the power 0.02, so its optimum must be met to the last bit, as it can be by variables 9 and 10.
    const k = 8;
    const problem = build({ id, objectives, k, variables: k + 2 });
    const random = new Random(1);
    const found = Array.from({ length: 10_000 }, () => {
      const position = Array.from({ length: objectives - 1 }, () => random.next() ** (id === 'wfg1' ? 50 : 1));
      const x = problem.upper.map((high, i) => high * (i < k ? position[Math.floor((i * position.length) / k)] : 0.35));
      return valuesAt(problem, x).f;
    });
    const front = sampleOf({ id, objectives }, 200);
    const extent = extentOf(fromVectors(front));
    expect(lead(found, front, extent)).toBeLessThan(1e-9);
    const distances = gaps(front, found).sort((a, b) => a - b);
    expect(distances[100] / Math.hypot(...extent)).toBeLessThan(objectives === 5 ? 0.05 : 0.01);
  });
});

it('no point of a fine grid beats the front of SSW', () => {
  const problem = build({ id: 'ssw' });
  const steps = Array.from({ length: 41 }, (_, i) => i);
  const grid = steps.flatMap((a) => steps.slice(a).flatMap((b) => steps.map((c) => valuesAt(problem, [a, b, c]).f)));
  const front = sampleOf({ id: 'ssw' }, 300);
  expect(lead(grid, front, extentOf(fromVectors(front)))).toBeLessThan(1e-9);
});

import { expect, it } from 'vitest';
import { registerPlugin } from '../../plugins/load.ts';
import { unloadAfterEach } from '../../plugins/testing/plugins.ts';
import { planStudy } from '../plan.ts';
import { report } from '../report/report.ts';
import { inventResults } from '../testing/results.ts';

unloadAfterEach();

/** `means` holds, for each problem, the IGD of the population, Mine and Crowding. Runs lie within 4 of it. */
function findings(means: number[][], changes = {}) {
  registerPlugin({ id: 'mine', label: 'Mine', truncate: (points, size) => [...points.keys()].slice(0, size) });
  const plan = planStudy({
    problems: means.map((_, i) => ({ id: `zdt${i + 1}` })),
    archivers: [{ id: 'mine' }, { id: 'crowding' }],
    indicators: [{ id: 'igd' }],
    seeds: 9,
    ...changes,
  });
  const results = inventResults(plan, ({ cell, spec }, set) => means[cell % means.length][set] + spec.seed - 5);
  return report(plan, results).verdict.answers.map(({ findings: [{ text }] }) => text);
}

it.each([
  [[[80, 100, 50]], 'over Population. Mine loses to Population and Crowding on ZDT1.'],
  [[[100, 80, 50]], 'over Mine. Mine beats Population on ZDT1; it loses to Crowding on ZDT1.'],
  [[[80.5, 80, 50]], 'over Mine. Mine loses to Crowding on ZDT1.'],
  [[[50.5, 50.2, 50]], 'No difference is shown between Mine and any other.'],
  [[[100, 50, 80]], 'Mine is best on ZDT1, by 38% over Crowding.'],
  [
    [
      [100, 50, 80],
      [100, 80, 50],
    ],
    'Mine beats Population on both problems and Crowding on ZDT1; it loses to Crowding on ZDT2.',
  ],
])('says how a plug-in fares with the means %j', (means, ending) => {
  expect(findings(means)[0].slice(-ending.length)).toBe(ending);
});

it('says nothing of it where too few runs can show nothing, or where all columns use it', () => {
  expect(findings([[80, 100, 50]], { seeds: 2 })[0]).not.toContain('Mine');
  const sizes = findings([[80, 100, 50]], { parameters: [{ path: 'archivers.size', values: [10, 20, 30] }] });
  expect(sizes[1]).not.toMatch(/beats|loses|any other/);
});

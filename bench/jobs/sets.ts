/** The jobs against moocore. */
import { measure, nondominated } from '../../src/index.ts';
import { cloud, sphere } from '../inputs.ts';
import { geometricMean, ratiosOf, sameRows, sameValue, type Group, type Job } from '../job.ts';
import { figure, verdict } from '../report.ts';

const REFERENCE = 1.1;

export const filter: Group = {
  name: 'filter',
  jobs: Object.entries({ sphere, cloud }).flatMap(([shape, make]) =>
    [2, 3, 5, 8].map((objectives): Job => ({
      name: `filter/${shape}-${objectives}`,
      inputs: () => [make(100_000, objectives)],
      task:
        ([points]) =>
        () =>
          nondominated(points),
      peer: { name: 'moocore', arguments: ['filter'] },
      check: sameRows,
      ratio: 0.5,
    })),
  ),
  summarize(outcomes) {
    const ratios = outcomes.flatMap(({ ours, theirs }) => (theirs ? [ratiosOf(ours, theirs)] : []));
    if (ratios.length < filter.jobs.length) return [];
    const [warm, first] = (['warm', 'first'] as const).map((kind) => geometricMean(ratios.map((ratio) => ratio[kind])));
    return [`geometric mean ${figure(warm)}×, first ${figure(first)}×; target 1× ${verdict(warm >= 1, first >= 1)}`];
  },
};

const hypervolume = (objectives: number, count: number, ratio: number): Job => ({
  name: `indicator/hv-${objectives}x${count}`,
  inputs: () => [sphere(count, objectives)],
  task:
    ([points]) =>
    () => [measure(points, { id: 'hv', referencePoint: REFERENCE })],
  peer: { name: 'moocore', arguments: [`hv:${REFERENCE}`] },
  check: sameValue,
  ratio,
});

const igdPlus: Job = {
  name: 'indicator/igd-plus',
  inputs: () => [sphere(10_000, 3, 1.05), sphere(10_000, 3)],
  // A fresh copy of the front, or later calls would find the tree that the first one built.
  task:
    ([points, { data, dimension }]) =>
    () => [measure(points, { id: 'igd-plus', front: { data: data.slice(), dimension } })],
  peer: { name: 'moocore', arguments: ['igd-plus'] },
  check: sameValue,
  ratio: 10,
};

export const indicators: Group = {
  name: 'indicator',
  jobs: [
    hypervolume(3, 100_000, 0.5),
    hypervolume(4, 10_000, 0.5),
    hypervolume(5, 1000, 0.5),
    hypervolume(8, 156, 10),
    igdPlus,
  ],
};

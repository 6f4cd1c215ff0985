/** What users wait for most often. These have no peer. */
import { allocate, countOf, type Points } from '../../src/engine/points/points.ts';
import { planRun } from '../../src/engine/run/plan.ts';
import { run } from '../../src/index.ts';
import { cloud, sphere } from '../inputs.ts';
import type { Group, Job } from '../job.ts';

const defaultRun = (id: string, objectives: number): Job => ({
  name: `everyday/run-${id}-${objectives}`,
  task: () => () => {
    const { population, archives } = run({ problem: { id, objectives } });
    return [population?.indicators['igd-plus'] ?? NaN, archives[0].indicators['igd-plus'] ?? NaN];
  },
  check: ([population, archive]) =>
    archive <= population
      ? undefined
      : `the unbounded archive's IGD⁺ ${archive} is above the population's ${population}`,
});

/** Planning a replay finds the file's non-dominated rows, which stand in for its front. */
const planReplay = (shape: string, make: (count: number, dimension: number) => Points): Job => ({
  name: `everyday/open-${shape}`,
  inputs: () => [make(1_000_000, 5)],
  task:
    ([objectives]) =>
    () => {
      const columns = { objectives: [...'abcde'], variables: [], maximize: new Array<boolean>(5).fill(false) };
      const violation = new Float64Array(countOf(objectives));
      const dataset = { columns, objectives, variables: allocate(0, 0), violation };
      return [...(planRun({ problem: { id: 'data' } }, dataset).setting.extent ?? [])];
    },
  check: (extent) =>
    extent.length === 5 && extent.every((side) => side > 0.9 && side <= 1)
      ? undefined
      : `the front's extent is ${extent.join(', ')}`,
});

export const everyday: Group = {
  name: 'everyday',
  jobs: [
    defaultRun('zdt1', 2),
    defaultRun('dtlz2', 3),
    defaultRun('dtlz2', 5),
    planReplay('cloud', cloud),
    planReplay('sphere', sphere),
  ],
};

/** What its curves add to a run: DTLZ2 with NSGA-III and three archivers, against the same run with no history. */
import { run } from '../../src/index.ts';
import type { Group, Job } from '../job.ts';
import { figure, verdict } from '../report.ts';

/** The most that a run with curves may cost, as a multiple, by the number of objectives. */
const TARGETS = { 5: 3, 10: 4, 15: 4 };
/** Without an unbounded archive the run itself is quick, which leaves the curves the least time. */
const TRIOS = {
  unbounded: ['hausdorff', 'unbounded', 'crowding'],
  bounded: ['hausdorff', 'decomposition', 'crowding'],
};

const cases = Object.entries(TRIOS).flatMap(([trio, ids]) =>
  Object.entries(TARGETS).map(([objectives, target]) => ({
    name: `curves/${trio}-${objectives}`,
    target,
    spec: {
      problem: { id: 'dtlz2', objectives: Number(objectives) },
      algorithm: { id: 'nsga3' },
      archivers: ids.map((id) => ({ id })),
    },
  })),
);

export const curves: Group = {
  name: 'curves',
  jobs: cases.flatMap(({ name, spec }) =>
    (['none', 'curves'] as const).map((history): Job => ({
      name: `${name}-${history}`,
      task: () => () => {
        const file = run({ ...spec, history });
        const final = file.population?.indicators.hv ?? NaN;
        return [final, file.history?.population?.indicators.hv.at(-1) ?? final];
      },
      check: ([final, end]) => (final > 0 && end === final ? undefined : `the curve ends at ${end}, not at ${final}`),
    })),
  ),
  // Most of these are too long to repeat, so only first calls can be compared.
  summarize: (outcomes) =>
    cases.flatMap(({ name, target }) => {
      const [none, whole] = ['none', 'curves'].map(
        (history) => outcomes.find(({ job }) => job.name === `${name}-${history}`)?.ours.seconds[0],
      );
      if (!none || !whole) return [];
      return [`${name}: ${figure(whole / none)}× with curves; target ${target}× ${verdict(whole <= target * none)}`];
    }),
};

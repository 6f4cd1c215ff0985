import { expect, it } from 'vitest';
import { planStudy } from './plan.ts';
import { report } from './report/report.ts';
import { runTask } from './task.ts';

const shared = { problems: [{ id: 'kursawe' }], generations: 8, seeds: 1, indicators: [{ id: 'loss' }] };
const [certified, unbounded, cover] = [{ id: 'certified', size: 3 }, { id: 'unbounded' }, { id: 'cover', k: 4 }];
const values = [
  { label: 'One', archiver: certified },
  { label: 'Two', archiver: unbounded, selection: cover },
];
const studyOf = (methods: unknown[], rest = {}) =>
  planStudy({ ...shared, measure: ['selections'], parameters: [{ path: 'method', values: methods }], ...rest });

it('measures each method as a study that lists its components does, and names its settings', () => {
  const plan = studyOf(values);
  const results = plan.tasks.map(runTask);
  const { sets } = runTask(planStudy({ ...shared, archivers: [certified, unbounded], selections: [cover] }).tasks[0]);
  expect(results.map((result) => result.sets)).toEqual([[sets[1]], [sets[4]]]);

  const [table] = report(plan, results).tables;
  expect(table.columns.map(({ label }) => label)).toEqual(['One', 'Two']);
  expect(table.settings).toEqual([
    { label: 'One', text: 'size 3' },
    { label: 'Two', text: 'k 4' },
  ]);
});

it("counts a certified archive's corners in its memory", () => {
  const [{ peakSize, peakBytes }] = runTask(studyOf(values).tasks[0]).sets;
  // Nothing was thinned, so each member of 2 objectives and 3 variables was a corner too.
  expect(peakSize).toBeLessThan(60);
  expect(peakBytes).toBe(8 * peakSize * (2 + 3 + 2));
});

it('lets other parameters reach into a method', () => {
  const parameters = [
    { path: 'archivers.size', values: [7] },
    { path: 'method', values },
  ];
  expect(studyOf([], { parameters }).cells.map(({ spec }) => spec.archivers[0].size)).toEqual([7, undefined]);
});

it('names the place of a mistake', () => {
  expect(() => studyOf([{ label: 'A', archiver: { id: 'grid', size: 0 } }])).toThrow(
    /parameters\[0\]\.values\[0\]\.archiver\.size/,
  );
  expect(() => studyOf(['grid'])).toThrow(/parameters\[0\]\.values\[0\].*"archiver"/);
  expect(() => studyOf(values, { selections: [cover] })).toThrow(/selections.*leave them out/);
});

import { describe, expect, it } from 'vitest';
import { planStudy } from '../plan.ts';
import { failed, timedOut } from '../task.ts';
import { inventResults } from '../testing/results.ts';
import { joinSettings } from './model.ts';
import { report } from './report.ts';

const study = {
  problems: [
    { id: 'zdt1', group: 'A' },
    { id: 'zdt2', group: 'A' },
  ],
  archivers: [{ id: 'unbounded' }, { id: 'crowding' }],
  indicators: [{ id: 'igd' }, { id: 'hv' }],
  seeds: [4, 1, 3, 2],
};
const plan = planStudy(study);
/** Seed s gives s for the population; s + 10 and s + 0.5 for the archives on ZDT1, and s + 10 and s − 10 on ZDT2. */
const results = inventResults(plan, ({ spec, cell }, set) => spec.seed + [0, 10, cell === 0 ? 0.5 : -10][set]);

describe('a table', () => {
  const [igd, hv] = report(plan, results).tables;
  const marks = ({ rows }: typeof igd) =>
    rows.map(({ cells }) => cells.map(({ mark = '', best }) => mark + (best ? '*' : '')));

  it("marks the best and the significant differences in each indicator's own direction", () => {
    expect(igd).toMatchObject({ title: 'IGD', rowHeads: ['Problem'], compare: 'set' });
    expect(marks(igd)).toEqual([
      ['*', '−', '≈'],
      ['', '−', '+*'],
    ]);
    expect(marks(hv)).toEqual([
      ['', '+*', '≈'],
      ['', '+*', '−'],
    ]);
    expect(igd.rows[0].cells[1].p).toBeCloseTo(2 / 70, 12);
  });

  it('calls no cell the best where all are equal', () => {
    expect(
      marks(
        report(
          plan,
          inventResults(plan, () => 0),
        ).tables[0],
      )[0],
    ).toEqual(['', '≈', '≈']);
  });

  it('counts wins, ties and losses, and ranks the columns', () => {
    expect(igd.columns).toEqual([
      { label: 'Population', baseline: true, meanRank: 1.5 },
      { label: 'Unbounded', baseline: false, meanRank: 3, tally: { wins: 0, ties: 0, losses: 2 } },
      { label: 'Crowding', baseline: false, meanRank: 1.5, tally: { wins: 1, ties: 1, losses: 0 } },
    ]);
    expect(igd.friedman).toEqual({ rows: 2, statistic: 3, p: expect.closeTo(1 / 2, 12) });
    expect(hv.columns.map(({ meanRank }) => meanRank)).toEqual([2.5, 1, 2.5]);
  });

  it("gives a cell's samples and its median run", () => {
    expect(igd.rows[1].cells[1]).toMatchObject({
      samples: [14, 11, 13, 12],
      tasks: [4, 5, 6, 7],
      medianTask: 7,
      summary: { centre: 12.5 },
    });
  });

  it('takes another baseline, statistic and level, and corrects by Holm', () => {
    const [table] = report(plan, results, { baseline: 'unbounded', statistic: 'median' }).tables;
    expect(marks(table)[0]).toEqual(['+*', '', '+']);
    expect(table.rows[0].cells[0].summary).toEqual({ centre: 2.5, spread: 1.5, low: 1.75, high: 3.25 });
    expect(marks(report(plan, results, { holm: true }).tables[0])[0]).toEqual(['*', '≈', '≈']);
    expect(marks(report(plan, results, { holm: true, alpha: 0.06 }).tables[0])[0]).toEqual(['*', '−', '≈']);
  });

  it('turns any factor into columns or tables', () => {
    const view = { compare: 'problem', split: ['set'], only: { set: ['Crowding', 'Population'] } };
    const { tables } = report(plan, results, { view });
    expect(tables.map(({ title }) => title)).toEqual(['Crowding', 'Population']);
    expect(tables[0].rows.map(({ labels, cells }) => [labels, cells.map(({ summary }) => summary?.centre)])).toEqual([
      [['IGD'], [3, -7.5]],
      [['HV'], [3, -7.5]],
    ]);
  });

  it('keeps groups apart', () => {
    const grouped = planStudy({
      ...study,
      problems: [{ id: 'zdt1', group: 'A' }, { id: 'zdt2' }],
      indicators: [{ id: 'hv' }],
    });
    const { tables } = report(grouped, []);
    expect(tables.map(({ title, rows }) => [title, rows.map(({ labels }) => labels[0])])).toEqual([
      ['HV, A', ['ZDT1']],
      ['HV, Other', ['ZDT2']],
    ]);
  });

  it('shows a published value in its cell, and a published tally only against its baseline', () => {
    const tally = { wins: 5, ties: 1, losses: 0 };
    const figures = [
      { where: { problem: 'ZDT2', set: 'Crowding', metric: 'HV' }, value: 0.3 },
      { where: { set: 'Crowding', metric: 'HV' }, record: { baseline: 'Population', ...tally } },
    ];
    const cited = planStudy({ ...study, published: { citation: 'A paper', figures } });
    const { tables, citation } = report(cited, results);
    const values = tables.flatMap(({ rows }) =>
      rows.flatMap(({ cells }) => cells.map(({ published }) => published?.value)),
    );
    expect([citation, values.filter(Boolean), values.at(-1)]).toEqual(['A paper', [0.3], 0.3]);
    expect(tables[1].columns[2].publishedTally).toEqual(tally);
    expect(report(cited, results, { baseline: 'Unbounded' }).tables[1].columns[2].publishedTally).toBeUndefined();
  });
});

describe('what was modified', () => {
  const tablesOf = (spec: object, options = {}) =>
    report(planStudy({ indicators: [{ id: 'hv' }], seeds: 1, ...spec }), [], options).tables;
  const namesOf = (spec: object, options = {}) => tablesOf(spec, options)[0].rows.map(({ labels }) => labels[0]);
  const settingsOf = (spec: object) => tablesOf(spec).map(({ settings }) => joinSettings(settings));

  it("is in a problem's name, whichever way it was set", () => {
    const problems = [
      { id: 'zdt1', alpha: 0.02 },
      { id: 'zdt2', label: 'ZDT2-2', alpha: 0.02 },
      { id: 'zdt3', alpha: 0.5, set: { 'problem.alpha': 0.1 } },
      { id: 'zdt4', alpha: 0 },
      { id: 'zdt6', label: 'Mine', alpha: 0.3 },
    ];
    expect(namesOf({ problems })).toEqual([
      'ZDT1 (alpha 0.02)',
      'ZDT2-2 (alpha 0.02)',
      'ZDT3 (alpha 0.1)',
      'ZDT4',
      'Mine',
    ]);
    expect(settingsOf({ problems })).toEqual(['Mine (ZDT6): alpha 0.3']);
  });

  it('leaves the plain name to views, commands and published figures', () => {
    const problems = [{ id: 'zdt1', alpha: 0.02 }, { id: 'zdt2' }];
    const published = { citation: 'A paper', figures: [{ where: { problem: 'ZDT1' }, value: 7 }] };
    const [{ rows }] = tablesOf({ problems, published }, { view: { only: { problem: ['ZDT1'] } } });
    expect(rows).toMatchObject([{ labels: ['ZDT1 (alpha 0.02)'], cells: [{ published: { value: 7 } }, {}] }]);
  });

  it('is listed for every kind of component, without defaults and what a label says', () => {
    const spec = {
      problems: [{ id: 'dtlz2', objectives: 5, set: { generations: 30 } }],
      algorithms: [{ id: 'spea2', populationSize: 100, archiver: { id: 'grid', divisions: 7 } }],
      archivers: [{ id: 'hausdorff', size: 50, label: 'Archive' }, { id: 'crowding', size: 20 }, { id: 'crowding' }],
      selections: [{ id: 'distance', k: 3 }],
      indicators: [{ id: 'hausdorff', norm: 'max', label: 'Worst' }],
    };
    const [{ settings, rows }] = tablesOf(spec);
    expect(settings.map(({ text }) => text)).toEqual([
      'objectives 5, generations 30',
      'archiver grid, archiver.divisions 7',
      'size 50',
      'k 3',
      'norm max',
    ]);
    expect(settings[2].label).toBe('Archive (Hausdorff)');
    expect(rows[0].cells.map(({ settings = '' }) => settings.includes('size 50'))).toEqual(
      [0, 1, 1, 0, 0, 0, 0].map(Boolean),
    );
  });

  it('is the value that ran, where another overrides it', () => {
    const algorithms = [{ id: 'nsga2', populationSize: 20 }];
    const problems = [
      { id: 'zdt1', alpha: 0.1 },
      { id: 'zdt2', set: { 'algorithm.populationSize': 40 } },
    ];
    expect(settingsOf({ problems, algorithms })).toEqual([
      'NSGA-II on ZDT1 (alpha 0.1): populationSize 20; NSGA-II on ZDT2: populationSize 40',
    ]);
    const parameters = [
      { path: 'algorithm.populationSize', values: [20, 30] },
      { path: 'problem.alpha', values: [0.2] },
    ];
    expect(JSON.stringify(tablesOf({ problems, algorithms, parameters }))).not.toMatch(/alpha 0.1|populationSize \d/);
  });
});

describe('a report', () => {
  it('does not depend on the order of the results', () => {
    expect(report(plan, [...results].reverse())).toEqual(report(plan, results));
  });

  it('marks and names failed, timed-out, missing and undefined runs, and ranks only whole rows', () => {
    const some = inventResults(plan, ({ index }, set) => (index === 0 && set === 1 ? null : index)).slice(0, 2);
    const { tables, runs, gaps } = report(plan, [...some, failed(plan.tasks[2], 'Why.'), timedOut(plan.tasks[4])]);
    expect(runs).toEqual({ done: 2, failed: 1, timeout: 1, missing: 4 });
    expect(tables[0].rows[0].cells[1]).toMatchObject({
      samples: [1],
      undefinedRuns: 1,
      runs: { done: 2, failed: 1, missing: 1 },
    });
    expect(tables[0].rows[1].cells[0]).toMatchObject({ summary: null, best: false, runs: { timeout: 1, missing: 3 } });
    expect(tables[0].friedman).toBeUndefined();
    expect(gaps.map(({ cell, status, seeds }) => `${cell} ${status} ${seeds}`)).toEqual([
      'ZDT1, NSGA-II failed 3',
      'ZDT1, NSGA-II missing 2',
      'ZDT2, NSGA-II timeout 4',
      'ZDT2, NSGA-II missing 1,3,2',
    ]);
  });

  it('keeps clock readings under timing', () => {
    const { tables, timing } = report(plan, results, { view: { only: { metric: ['time', 'peak-size'] } } });
    expect(tables.map(({ title }) => title)).toEqual(['Peak size']);
    expect(timing.tables[0].rows[0].cells.map(({ summary }) => summary?.centre)).toEqual([undefined, 3, 3]);
  });

  it('refuses a name that the study lacks', () => {
    expect(() => report(plan, [], { baseline: 'Crowdng' })).toThrow('did you mean "Crowding"?');
    expect(() => report(plan, [], { view: { compare: 'colour' } })).toThrow('compare: "colour" is not a factor');
    expect(() => report(plan, [], { alpha: 2 })).toThrow('alpha: must be');
  });

  it('gives curves with bands, and the best-ranked column at each listed checkpoint', () => {
    const curved = planStudy({ ...study, checkpoints: [100, 900] });
    const invented = inventResults(curved, ({ spec }, set, at) => spec.seed + (at === 100 ? set : -Math.min(1, set)));
    const { tables, winners } = report(curved, invented, { statistic: 'median' });
    expect(tables[0].rows[0].cells[2].curve).toMatchObject({
      x: [100, 900],
      points: [{ low: 3.75, high: 5.25 }, { centre: 1.5 }],
    });
    expect(winners[0].rows).toEqual([
      { labels: ['IGD'], winners: ['Population', 'Unbounded = Crowding'] },
      { labels: ['HV'], winners: ['Crowding', 'Population'] },
    ]);
  });

  it.each([
    ['varied', { parameters: [{ path: 'archivers.size', values: [50, 20] }] }],
    ['listed', { archivers: [{ id: 'unbounded' }, { id: 'crowding', size: 50 }, { id: 'crowding', size: 20 }] }],
  ])('charts quality, memory and time against sizes that are %s', (_, spec) => {
    const sized = planStudy({ ...study, problems: [{ id: 'zdt1' }], ...spec });
    const { sizeCharts, timing } = report(
      sized,
      inventResults(sized, (task, set) => Number(task.spec.archivers[set - 1]?.size ?? 7)),
    );
    expect(sizeCharts.map(({ metric }) => metric.id)).toEqual(['igd', 'hv', 'peak-size']);
    expect(timing.sizeCharts.map(({ metric }) => metric.id)).toEqual(['time', 'removal', 'truncation']);
    expect(sizeCharts[0]).toMatchObject({
      subject: 'ZDT1, NSGA-II',
      series: [{ label: 'Crowding', curve: { x: [20, 50], points: [{ centre: 20 }, { centre: 50 }] } }],
      population: { centre: 7 },
    });
    expect(report(plan, results).sizeCharts).toEqual([]);
  });
});

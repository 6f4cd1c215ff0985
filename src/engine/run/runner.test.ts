import { describe, expect, it } from 'vitest';
import { archivers } from '../archivers/registry.ts';
import { toVectors } from '../points/points.ts';
import { dominates, nondominated } from '../testing/brute-force.ts';
import { Analysis } from './analysis.ts';
import { planRun } from './plan.ts';
import { membersOf, POPULATION, rowsBy } from './recording.ts';
import { Runner } from './runner.ts';

const base = {
  problem: { id: 'dtlz2', objectives: 3 },
  algorithm: { id: 'nsga2', populationSize: 20 },
  generations: 30,
  history: 'full',
};
const small = ({ id, parameters }) => ({ id, ...('size' in parameters.shape && { size: 45 }) });
const complete = (spec) => new Runner(planRun(spec)).complete();

describe('the timeline', () => {
  it.each(archivers.map(small))('rebuilds what $id held in every generation', (archiver) => {
    const live = new Runner(planRun({ ...base, archivers: [archiver] }));
    const held: number[][] = [];
    while (!live.finished) {
      live.step();
      held.push([...live.recording.archives[0].latest()]);
    }
    expect(held.at(-1)?.length).toBeGreaterThan(0);
    expect(held.map((_, g) => [...membersOf(live.recording, 1, g + 1)])).toEqual(held);
  });

  it('gives an unbounded archive that equals a brute-force filter in every generation', () => {
    const recording = complete(base);
    const all = toVectors(recording.objectives.all());
    for (let g = 1; g <= 30; g++)
      expect([...membersOf(recording, 1, g)]).toEqual(nondominated(all.slice(0, rowsBy(recording, g))));
  });

  it.each(['unbounded', 'crowding'])('finds, beside %s, exactly the members that a solution so far dominates', (id) => {
    const recording = complete({ ...base, problem: { id: 'dent' }, archivers: [{ id }] });
    const analysis = new Analysis(recording);
    const all = toVectors(recording.objectives.all());
    for (const g of [30, 4, 17]) {
      const members = membersOf(recording, POPULATION, g);
      const seen = all.slice(0, rowsBy(recording, g));
      const lost = [...members].filter((row) => seen.some((other) => dominates(other, all[row])));
      expect([...analysis.dominatedAmong(members, g)]).toEqual(lost);
      for (const row of lost) expect(dominates(seen[analysis.dominatorOf(row, g) ?? -1], all[row])).toBe(true);
    }
  });
});

describe('one stream', () => {
  const random = [
    { id: 'grid', size: 10 },
    { id: 'hausdorff', size: 10 },
    { id: 'multi-level-grid', size: 10 },
  ];

  it.each(archivers.map(small))('is not changed by adding $id, wherever it is put', (added) => {
    const without = complete({ ...base, archivers: random });
    const withIt = complete({ ...base, archivers: [added, ...random] });
    expect(withIt.objectives.all()).toEqual(without.objectives.all());
    expect(withIt.archives.slice(1).map(({ events }) => events?.columns)).toEqual(
      without.archives.map(({ events }) => events?.columns),
    );
  });

  it('ends the same with and without a history', () => {
    const long = { ...base, generations: 1500, archivers: random, indicators: [] };
    const [full, none] = ['full', 'none'].map((history) => complete({ ...long, history }));
    expect(none.objectives.size).toBeLessThan(full.objectives.size);
    for (const set of [0, 1, 2, 3]) {
      const rows = membersOf(full, set, 1500);
      expect(membersOf(none, set, 1500)).toEqual(rows);
      expect(none.variables.gather(rows)).toEqual(full.variables.gather(rows));
    }
  });

  it.each([2, 200])('has a best known front without a history only while short, with %i variables', (count) => {
    const variables = Array.from({ length: count }, (_, i) => ({ name: `x${i}`, lower: 0, upper: 1 }));
    const objectives = ['x0', 'x0 + x1'].map((formula, m) => ({ name: `f${m}`, formula }));
    const problem = { id: 'formula', variables, objectives, constraints: [] };
    const frontAfter = (generations) => {
      const analysis = new Analysis(complete({ ...base, problem, generations, history: 'none', indicators: [] }));
      analysis.refresh();
      return analysis.yardstick?.scale.front;
    };
    expect([40, 50].map(frontAfter)).toEqual(['best-known', undefined]);
  });

  it('ends the same when the source keeps it waiting', () => {
    const spec = { ...base, archivers: [...random, { id: 'last-generations' }] };
    const plan = planRun(spec);
    let polls = 0;
    const open = (sink) => {
      const step = plan.source.open(sink);
      return () => (++polls % 3 === 0 ? step() : undefined);
    };
    const runner = new Runner({ ...plan, source: { ...plan.source, open } });
    expect([runner.step(), runner.step(), runner.step()]).toEqual([false, false, true]);
    while (!runner.finished) runner.step();
    expect([runner.step(), polls]).toEqual([false, 90]);
    const eventsOf = ({ archives }) => archives.map(({ events }) => events.columns);
    expect(eventsOf(runner.recording)).toEqual(eventsOf(complete(spec)));
  });

  it('meets a budget of evaluations exactly', () => {
    expect(complete({ ...base, generations: undefined, evaluations: 53 }).evaluations).toEqual([20, 40, 53]);
  });
});

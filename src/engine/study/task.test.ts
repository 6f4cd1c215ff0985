import { describe, expect, it, vi } from 'vitest';
import { run } from '../../formats/run.ts';
import { checkResult } from './check-result.ts';
import { planStudy } from './plan.ts';
import type { DoneResult } from './result.ts';
import { labSpecOf, runTask, TaskRun } from './task.ts';

const study = {
  problems: [{ id: 'zdt1', variables: 5 }],
  algorithms: [{ id: 'nsga2', populationSize: 12 }],
  seeds: 2,
  evaluations: 250,
  archivers: [
    { id: 'hausdorff', size: 8 },
    { id: 'grid', size: 6 },
  ],
  selections: [{ id: 'iterative-distance', k: 4, iterations: 20 }],
  frontSize: 200,
};
const formula = (constraint: string) => ({
  id: 'formula',
  variables: [
    { name: 'x', lower: 0, upper: 1 },
    { name: 'y', lower: 0, upper: 1 },
  ],
  objectives: [
    { name: 'cost', formula: '100 * x + y' },
    { name: 'gain', formula: 'sqrt(x) - y', maximize: true },
  ],
  constraints: [{ formula: constraint }],
});

function finish(spec: object, task = 0) {
  const plan = planStudy({ ...study, ...spec });
  const result = runTask(plan.tasks[task]);
  expect(result).toMatchObject({ status: 'done' });
  return { plan, result: result as DoneResult };
}

describe('a task', () => {
  it('gives the numbers of the same run in the Lab, for population, archives and selections', () => {
    const { plan, result } = finish({ checkpoints: 3 }, 1);
    const { population, archives, scale } = run(labSpecOf(plan, result));
    const sets = [population, ...archives.flatMap((archive) => [archive, ...archive.selections])];
    expect(result.sets.map(({ indicators, size }) => [indicators, size])).toEqual(
      sets.map((set) => [Object.values(set?.indicators ?? {}), set?.rows.length]),
    );
    expect(result.scale).toEqual(scale);
    expect(archives[0].estimates).toMatchObject(result.sets[1].estimates ?? { absent: true });
    expect(result.sets[3]).toMatchObject({ peakSize: archives[1].peakSize, peakBytes: archives[1].peakSize * 7 * 8 });
  });

  it('measures a checkpoint as a run that ends with the last generation within it', () => {
    const { result } = finish({ checkpoints: [5, 100, 101, 249, 250] });
    expect(result.checkpoints).toEqual([12, 96, 96, 240, 250]);
    const valuesAt = (i: number) => result.sets.map(({ curves = [] }) => curves.map((curve) => curve[i]));
    expect(valuesAt(1)).toEqual(finish({ evaluations: 96 }).result.sets.map(({ indicators }) => indicators));
    expect(valuesAt(4)).toEqual(result.sets.map(({ indicators }) => indicators));
  });

  it('stops at its time limit', () => {
    const { tasks } = planStudy({ ...study, evaluations: 1e7, timeLimit: 1e-9 });
    expect(runTask(tasks[1])).toMatchObject({
      task: 1,
      status: 'timeout',
      message: expect.stringContaining('time limit'),
    });
  });

  it('counts slow steps against its limit, but not a night in which it was suspended', () => {
    const [task] = planStudy({ ...study, evaluations: 2000, timeLimit: 60 }).tasks;
    const statusWith = (gap: (reading: number) => number) => {
      let [now, readings] = [0, 0];
      const step = vi.spyOn(TaskRun.prototype, 'step').mockImplementation(function (this: TaskRun) {
        now += 1000 * gap(++readings);
        this.runner.step();
      });
      const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
      const { status } = runTask(task);
      [step, clock].forEach((spy) => spy.mockRestore());
      return status;
    };
    expect(statusWith((step) => (step === 5 ? 8 * 3600 : 0.1))).toBe('done');
    expect(statusWith(() => 5)).toBe('timeout');
  });

  it('is read back only if it fits the plan', () => {
    const { plan, result } = finish({ checkpoints: 2 });
    expect(checkResult(plan, JSON.parse(JSON.stringify(result)))).toEqual(result);
    for (const change of [{ task: 2 }, { sets: result.sets.slice(1) }, { checkpoints: [1] }, { status: 'fine' }]) {
      expect(() => checkResult(plan, { ...result, ...change })).toThrow(/^(task|sets|status): /);
    }
  });
});

describe('without a true front', () => {
  const problems = [formula('x >= 0.1')];

  it('one scale serves all seeds and algorithms, and the Lab gives the same hypervolumes', () => {
    const { plan, result } = finish({ problems });
    expect(result.scale).toMatchObject({ front: 'best-known', ideal: [expect.closeTo(10, 1), expect.closeTo(1, 3)] });
    expect(finish({ problems, algorithms: [{ id: 'random' }] }, 1).result.scale).toEqual(result.scale);
    const { population, archives } = run(labSpecOf(plan, result));
    expect([population?.indicators.hv, archives[0].indicators.hv]).toEqual(
      result.sets.slice(0, 2).map(({ indicators }) => indicators[0]),
    );
  });

  it("the Lab gives the same hypervolume in the objectives' own units too", () => {
    const { plan, result } = finish({ problems, normalization: 'none' });
    expect(run(labSpecOf(plan, result)).population?.indicators.hv).toBe(result.sets[0].indicators[0]);
  });

  it('a problem with nothing feasible is a failed run that says why', () => {
    const { tasks } = planStudy({ ...study, problems: [formula('x >= 2')] });
    expect(runTask(tasks[0])).toMatchObject({ status: 'failed', message: expect.stringContaining('nothing feasible') });
  });
});

/**
 * How long a study will take.
 *
 *   const timings = probe(sampleOf(pending));           // in a worker, a few seconds, before starting
 *   secondsFor(plan, pending, timings) / workers        // the estimate
 *   secondsFor(plan, pending, [...timings, ...results]) // the time left: finished runs replace the probes
 *
 * A probe sees only a run's beginning, so it underrates archives that keep growing.
 */
import type { StudyPlan, Task } from './plan.ts';
import { stopwatch, TaskRun } from './task.ts';

/** A result is one too. */
export interface Timing {
  task: number;
  /** Absent for a probe. */
  status?: string;
  timing: { seconds: number };
}

const PROBES = 8;
/** A probe goes on for both these generations and these seconds, unless that takes too long. */
const PROBE = { generations: 100, seconds: 0.15, mostSeconds: 1 };
/** The seconds are there to outlast compiling, so fewer do where an earlier probe has run the same methods. */
const WARM_SECONDS = 0.02;
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** A few tasks of different cells. Golden-section steps do not fall in with the grid's own periods. */
export function sampleOf(tasks: readonly Task[]): Task[] {
  const cells = [...new Map(tasks.map((task) => [task.cell, task])).values()];
  if (cells.length <= PROBES) return cells;
  const positions = Array.from({ length: PROBES }, (_, i) => Math.floor(((i * GOLDEN_SECTION) % 1) * cells.length));
  return [...new Set(positions)].map((position) => cells[position]);
}

function methodsOf({ spec: { algorithm, archivers } }: Task): string {
  return JSON.stringify([algorithm, ...archivers], ['id', 'archiver']);
}

function extrapolate(task: Task, leastSeconds: number): number {
  const run = new TaskRun({ ...task, checkpoints: [] });
  const { runner } = run;
  // The first measurement samples the front and compiles the indicators, which later ones need not.
  run.step();
  run.read();
  const seconds = stopwatch();
  const ends = [0];
  while (!runner.finished && seconds() < (ends.length > PROBE.generations ? leastSeconds : PROBE.mostSeconds)) {
    run.step();
    ends.push(seconds());
  }
  // The first half is slowed by compilation too.
  const steps = ends.length - 1;
  const half = Math.floor(steps / 2);
  const perGeneration = (ends[steps] - ends[half]) / Math.max(1, steps - half);
  run.read();
  const reading = seconds() - ends[steps];
  return perGeneration * runner.recording.plan.source.generations + reading * Math.max(1, task.checkpoints.length);
}

/** Runs the beginning of each task. One that fails is left out: running it will say why. */
export function probe(tasks: readonly Task[]): Timing[] {
  const methods = tasks.map(methodsOf);
  return tasks.flatMap((task, i) => {
    try {
      const seconds = extrapolate(task, methods.indexOf(methods[i]) < i ? WARM_SECONDS : PROBE.seconds);
      return [{ task: task.index, timing: { seconds } }];
    } catch {
      return [];
    }
  });
}

/** The seconds that one worker needs for `tasks`; undefined while there is nothing to go by. */
export function secondsFor(plan: StudyPlan, tasks: readonly Task[], timings: readonly Timing[]): number | undefined {
  // From the most alike to the least: the same cell, the same but for the problem, the same algorithm, any.
  const kinds = plan.cells.map(({ levels: [, , algorithm, ...values] }, cell) => [
    `cell ${cell}`,
    `values ${algorithm} ${values.join()}`,
    `algorithm ${algorithm}`,
    'any',
  ]);
  const totals = new Map<string, { seconds: number; evaluations: number }>();
  for (const { task, status, timing } of timings) {
    if (status === 'failed') continue;
    const { cell } = plan.tasks[task];
    for (const kind of kinds[cell]) {
      const key = `${kind} ${status ? 'run' : 'probe'}`;
      const { seconds, evaluations } = totals.get(key) ?? { seconds: 0, evaluations: 0 };
      totals.set(key, { seconds: seconds + timing.seconds, evaluations: evaluations + plan.cells[cell].evaluations });
    }
  }
  if (totals.size === 0) return tasks.length === 0 ? 0 : undefined;
  const perRun = plan.cells.map(({ evaluations }, cell) => {
    const [alike] = kinds[cell].flatMap((kind) => totals.get(`${kind} run`) ?? totals.get(`${kind} probe`) ?? []);
    return Math.min(plan.spec.timeLimit, (evaluations * alike.seconds) / alike.evaluations);
  });
  return tasks.reduce((total, { cell }) => total + perRun[cell], 0);
}

/** "40 seconds", "12 minutes", "3.5 hours": no finer than an estimate deserves. */
export function formatDuration(seconds: number): string {
  if (seconds < 1.5) return '1 second';
  if (seconds < 90) return `${seconds < 20 ? Math.round(seconds) : 5 * Math.round(seconds / 5)} seconds`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} minutes`;
  const hours = seconds / 3600;
  return hours < 48 ? `${Number(hours.toPrecision(2))} hours` : `${Math.round(hours / 24)} days`;
}

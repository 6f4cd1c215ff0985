/**
 * Runs one task of a plan. A pool needs three things from here:
 *
 *   runTask(task)               in a worker: gives a result, and never throws
 *   patienceFor(task)           seconds after which to end a worker that has not answered, and store `stuck(task)`
 *   failed(task, cause)         the result to store when a worker dies
 *
 * `labSpecOf(plan, result)` is the run spec that shows one of the study's runs in the Lab.
 */
import type { Measurement } from '../indicators/indicator.ts';
import { InputError, messageOf } from '../messages/errors.ts';
import { listOf, plural, quote } from '../messages/text.ts';
import { PluginFault } from '../plugins/fault.ts';
import { Analysis, type Subset } from '../run/analysis.ts';
import { batchEnds } from '../run/data-source.ts';
import { planRun } from '../run/plan.ts';
import { bytesOf, failureOf, feasibleOf, latestGeneration, membersOf, POPULATION, rowsBy } from '../run/recording.ts';
import { Runner } from '../run/runner.ts';
import type { RunSpec } from '../run/spec.ts';
import { fixedFront } from '../run/subject.ts';
import type { Yardstick } from '../run/yardstick.ts';
import type { StudySet } from './factors.ts';
import { finalSetOf, withinRoom } from './final-sets.ts';
import { datasetOfRun, rowsOf } from './logs/replay.ts';
import { pilotFront } from './pilot.ts';
import type { StudyPlan, Task } from './plan.ts';
import type { DoneResult, SetResult, SetTiming, StoppedResult, TaskResult } from './result.ts';
import { REVISION } from './revision.ts';

/** One set at one generation. */
interface Reading {
  size: number;
  scores: Measurement[];
  /** At the end only. */
  points?: number[];
  selectionSeconds?: number;
  delta?: number;
}

const NO_POPULATION: Measurement = { value: null };

/** A task under way. */
export class TaskRun {
  readonly runner: Runner;
  private readonly analysis: Analysis;
  private readonly curve: { evaluations: number; readings: Reading[] }[] = [];
  private latest?: { generation: number; readings: Reading[] };
  /** By position, the sets that a plug-in's fault has ended. */
  private readonly faults = new Map<number, string>();
  /** Where a log's generations end, which need not be of one size. */
  private readonly ends?: number[];

  constructor(private readonly task: Task) {
    const { spec, log: use } = task;
    const log = use && rowsOf(use);
    const dataset = log && datasetOfRun(log, use.repeat === 'runs' ? spec.seed - 1 : undefined);
    const plan = planRun(spec, dataset);
    this.ends = dataset && batchEnds(dataset, { batchSize: plan.spec.problem.batchSize as number | undefined });
    this.runner = new Runner(plan, { keepsVariables: false });
    const front = log ? fixedFront(log.frontKind, log.front) : (plan.subject.front ?? pilotFront(plan.spec.problem));
    this.analysis = new Analysis(this.runner.recording, front);
  }

  /** One generation. A checkpoint is measured after the last generation that stays within it. */
  step(): void {
    const { runner, curve, task, ends } = this;
    runner.step();
    const generation = latestGeneration(runner.recording);
    const evaluations = rowsBy(runner.recording, generation);
    const { source } = runner.recording.plan;
    const coming = ends?.[generation] ?? Math.min(evaluations + source.batchSize, source.evaluations);
    while (task.checkpoints[curve.length] < (runner.finished ? Infinity : coming)) {
      // A log's runs differ in length, so their curves meet only at the checkpoints themselves.
      const at = ends ? Math.max(evaluations, task.checkpoints[curve.length]) : evaluations;
      curve.push({ evaluations: at, readings: this.read() });
    }
  }

  /** Selects and measures at the latest generation. */
  read(): Reading[] {
    const { analysis, task } = this;
    const generation = latestGeneration(analysis.recording);
    if (this.latest?.generation === generation) return this.latest.readings;
    const readings = task.sets.map(({ archive }, position) => {
      const subset = this.select(position, generation);
      if (this.faults.has(position)) return { size: 0, scores: [] };
      const rows = subset?.rows ?? membersOf(analysis.recording, archive, generation);
      const absent = task.log && archive === POPULATION;
      const scores = task.spec.indicators.map((indicator) =>
        absent ? NO_POPULATION : analysis.measure({ indicator }, rows, generation),
      );
      const points = this.runner.finished && !absent ? this.pointsOf(rows) : undefined;
      const delta = analysis.recording.archives[archive - 1]?.statuses.at(generation).estimates?.delta;
      return {
        size: rows.length,
        points,
        scores,
        selectionSeconds: subset?.seconds,
        delta: delta && Math.max(...delta),
      };
    });
    this.latest = { generation, readings };
    return readings;
  }

  result(seconds: () => number): DoneResult {
    const { task, curve } = this;
    const described = this.read().map((reading, i) => this.describe(task.sets[i], reading, i));
    const result: DoneResult = {
      task: task.index,
      status: 'done',
      revision: REVISION,
      scale: (this.analysis.yardstick as Yardstick).scale,
      checkpoints: curve.length > 0 ? curve.map(({ evaluations }) => evaluations) : undefined,
      sets: described.map(([set]) => set),
      timing: { seconds: seconds(), sets: described.map(([, timing]) => timing) },
    };
    // So that a result is the same before and after it is stored.
    return JSON.parse(JSON.stringify(withinRoom(result, task.room))) as DoneResult;
  }

  /** The set's selection, if it has one. It notes a plug-in's fault there or in the archive. */
  private select(position: number, generation: number): Subset | undefined {
    const { analysis, task, faults } = this;
    const { archive, selection } = task.sets[position];
    const method = selection === undefined ? undefined : task.spec.selections.at(selection);
    const failure = failureOf(analysis.recording, archive, generation);
    if (failure) faults.set(position, failure.message);
    try {
      return method && !faults.has(position) ? analysis.select(method, archive, generation) : undefined;
    } catch (error) {
      if (!(error instanceof PluginFault)) throw error;
      return void faults.set(position, error.message);
    }
  }

  private pointsOf(rows: Int32Array): number[] | undefined {
    const { recording } = this.runner;
    const { maximize } = recording.plan.subject.columns;
    return maximize.length === 2 ? finalSetOf(feasibleOf(recording, rows).points, maximize) : undefined;
  }

  private describe({ archive }: StudySet, reading: Reading, position: number): [SetResult, SetTiming] {
    const { recording } = this.runner;
    const { size, scores, selectionSeconds } = reading;
    const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);
    const failed = this.faults.get(position);
    if (failed) {
      const indicators = this.task.spec.indicators.map(() => null);
      const curves = unlessEmpty(this.curve) && indicators.map(() => this.curve.map(() => null));
      return [{ indicators, curves, failed }, {}];
    }
    const measured = {
      indicators: scores.map(({ value }) => value),
      curves:
        unlessEmpty(this.curve) &&
        scores.map((_, i) => this.curve.map(({ readings }) => readings[position].scores[i].value)),
      estimated: unlessEmpty([...scores.keys()].filter((i) => scores[i].estimated)),
      notes: unlessEmpty([...new Set(scores.flatMap(({ note }) => note ?? []))]),
      size,
      points: reading.points,
    };
    if (archive === POPULATION) return [measured, this.task.log ? {} : { optimizer: recording.optimizerSeconds }];

    const { peakSize, statuses, seconds } = recording.archives[archive - 1];
    const { estimates: own, peakCorners } = statuses.at(latestGeneration(recording));
    const peakBytes = bytesOf(recording, peakSize, peakCorners);
    const estimates = own && { delta: own.delta, h: own.h, d2: own.d2, resets: own.resets };
    const deltaCurve = own && unlessEmpty(this.curve.map(({ readings }) => readings[position].delta ?? null));
    return [
      { ...measured, peakSize, peakBytes, estimates, deltaCurve },
      { ...seconds, selection: selectionSeconds },
    ];
  }
}

/** Gives the function that reads the seconds since this call. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

export const failed = ({ index }: Task, message: string, seconds = 0): StoppedResult => ({
  task: index,
  status: 'failed',
  message,
  timing: { seconds },
});

export const timedOut = ({ index, timeLimit }: Task, seconds = timeLimit): StoppedResult => ({
  task: index,
  status: 'timeout',
  message: `It passed the time limit of ${plural(timeLimit, 'second')}.`,
  timing: { seconds },
});

/** A run whose worker had to be ended. */
export function stuck(task: Task, seconds?: number): StoppedResult {
  const result = timedOut(task, seconds);
  const ids = task.spec.plugins?.map(({ id }) => quote(id));
  if (!ids) return result;
  return { ...result, message: `${result.message} The plug-in ${listOf(ids, 'or')} may be in an endless loop.` };
}

/** A step may always count for `seconds`, and beyond that for `growth` times what the one before it did. */
const LONGEST_STEP = { seconds: 0.25, growth: 4 };

/**
 * Gives the function to call after each step, which tells the seconds that count against the limit. A step in which the
 * process was suspended cannot be told from a long one, so a sudden long step is left to the pool, which sees both.
 */
function stepwatch(): () => number {
  const seconds = stopwatch();
  let [counted, before, step] = [0, 0, 0];
  return () => {
    const now = seconds();
    step = Math.min(now - before, Math.max(LONGEST_STEP.seconds, LONGEST_STEP.growth * step));
    before = now;
    return (counted += step);
  };
}

/** In seconds awake. A run checks its limit between generations; only one that is stuck inside a step outlasts this. */
export const patienceFor = ({ timeLimit }: Task): number => timeLimit + 10;

export function runTask(task: Task): TaskResult {
  let seconds = stopwatch();
  try {
    const run = new TaskRun(task);
    // Only a worker's first run on a problem prepares its front, so that does not count.
    seconds = stopwatch();
    const counted = stepwatch();
    while (!run.runner.finished) {
      run.step();
      if (counted() > task.timeLimit) return timedOut(task, seconds());
    }
    return run.result(seconds);
  } catch (error) {
    return failed(task, error instanceof InputError ? error.message : `Internal error: ${messageOf(error)}`, seconds());
  }
}

/**
 * The task's run spec with the full timeline. Without a true front it carries the study's normalisation and reference
 * point, so the Lab shows the same sets and hypervolumes; its distances are then to that run's own best known front.
 */
export function labSpecOf(plan: StudyPlan, result: TaskResult): RunSpec {
  const spec: RunSpec = { ...plan.tasks[result.task].spec, history: 'full' };
  if (result.status !== 'done' || result.scale.front === 'true') return spec;
  const { normalized, ideal, nadir, referencePoint } = result.scale;
  // A spec cannot give a side of no length; the reference point in the objectives' own units is the next best.
  const flat = ideal.some((best, m) => best === nadir[m]);
  return normalized && !flat ? { ...spec, normalization: { ideal, nadir } } : { ...spec, referencePoint };
}

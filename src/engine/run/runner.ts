import { NO_LOG, type Archiver, type Batch } from '../archivers/archiver.ts';
import { codeOf } from '../plugins/code.ts';
import { PluginFault } from '../plugins/fault.ts';
import { blankVector } from '../points/points.ts';
import { startArchiver } from '../standalone.ts';
import { EventLog } from './events.ts';
import { keepsAllObjectives } from './history-size.ts';
import type { Plan } from './plan.ts';
import {
  batchOf,
  feasibleOf,
  latestGeneration,
  NO_STATUS,
  Series,
  unionOf,
  type ArchiveRecord,
  type ArchiveStatus,
  type Clock,
  type Recording,
} from './recording.ts';
import { RowStore } from './row-store.ts';
import type { Step } from './source.ts';

const seconds = (): number => performance.now() / 1000;

/** Unneeded rows are let go once they exceed the needed ones by this many numbers: few enough to stay in the cache. */
const SPARE_NUMBERS = 32_000;
/** The first time it is this many rows. A run file tells whether any were let go, so the figure must not change. */
const FIRST_SPARE_ROWS = 800;

const clockOf = ({ optimizerSeconds, archives }: Recording): Clock => ({
  optimizer: optimizerSeconds,
  archives: archives.map((archive) => ({ ...archive.seconds })),
});

/** One archiver with the record that is kept of it. */
class Keeper {
  readonly record: ArchiveRecord;
  private readonly archiver: Archiver;
  /** The rows of the latest generation, the end excluded. */
  private arrived = { first: 0, end: 0 };

  constructor({ spec, source, setting }: Plan, index: number) {
    const keepsPast = spec.history !== 'none';
    const record: ArchiveRecord = {
      events: keepsPast ? EventLog.forRows(source.evaluations) : undefined,
      latest: () => (record.failure ? new Int32Array() : this.archiver.members().rows),
      statuses: new Series(keepsPast),
      peakSize: 0,
      seconds: { removal: 0, truncation: 0 },
    };
    this.record = record;
    this.archiver = startArchiver(spec.archivers[index], spec.seed, {
      ...setting,
      log: record.events ?? NO_LOG,
      truncating(action) {
        const start = seconds();
        const result = action();
        record.seconds.truncation += seconds() - start;
        return result;
      },
    });
  }

  get size(): number {
    return this.record.failure ? 0 : this.archiver.size;
  }

  /** `rows` is how many have arrived, those of this batch included. */
  take(batch: Batch, generation: number, rows: number): void {
    const { archiver, record } = this;
    if (record.events) record.events.generation = generation;
    record.events?.reserve(rows);
    this.arrived = { first: this.arrived.end, end: rows };
    if (!this.survives(generation, () => archiver.add(batch))) return record.statuses.push(NO_STATUS);
    const sizeBefore = archiver.sizeBeforeMaintenance ?? archiver.size;
    record.peakSize = Math.max(record.peakSize, sizeBefore);
    record.statuses.push(this.status(sizeBefore));
  }

  /** The maintenance that was put off counts as part of the last `generation`. */
  finish(generation: number): void {
    const { statuses } = this.record;
    const survives = this.survives(generation, () => this.archiver.finish?.());
    statuses.amend(survives ? this.status(statuses.at(generation).sizeBefore) : NO_STATUS);
  }

  /** A plug-in's fault ends its own archive, and leaves its earlier generations and the rest of the run alone. */
  private survives(generation: number, action: () => void): boolean {
    const { record } = this;
    try {
      if (!record.failure) this.timed(action);
    } catch (error) {
      if (!(error instanceof PluginFault)) throw error;
      record.failure = { generation, message: error.message };
      record.events?.undo(this.arrived.first);
    }
    return !record.failure;
  }

  private timed(action: () => void): void {
    const booked = this.record.seconds;
    const start = seconds() - booked.truncation;
    action();
    booked.removal += seconds() - booked.truncation - start;
  }

  private status(sizeBefore: number): ArchiveStatus {
    const { archiver } = this;
    const status = { size: archiver.size, sizeBefore, estimates: archiver.estimates?.(), state: archiver.state?.() };
    if (!archiver.certificate) return status;
    const peakCorners = archiver.corners?.peak;
    if (this.record.events) return { ...status, peakCorners, certificate: archiver.certificate() };
    // Only the latest status is kept, so this costs nothing in the generations in which nobody asks.
    return {
      ...status,
      peakCorners,
      get certificate() {
        return archiver.certificate?.();
      },
    };
  }
}

/** Steps a run one generation at a time. How the steps are paced changes nothing but the clock readings. */
export class Runner {
  readonly recording: Recording;
  private readonly keepers: Keeper[];
  private readonly nextGeneration: Step;
  /** The stores that need to hold only the current members. */
  private readonly transient: RowStore[] = [];
  private readonly openEnded: boolean;
  private rows = 0;
  private spareRows = FIRST_SPARE_ROWS;
  private ended = false;

  /** Without `keepsVariables` the recording holds none, which is quicker where only objectives are wanted. */
  constructor(
    private readonly plan: Plan,
    { keepsVariables = true } = {},
  ) {
    const { spec, subject, source } = plan;
    spec.plugins?.forEach(codeOf);
    this.openEnded = source.evaluations === Infinity;
    const store = (dimension: number, keepsAll: boolean): RowStore => {
      const created = new RowStore(dimension, keepsAll && !this.openEnded ? source.evaluations : undefined);
      if (!keepsAll) this.transient.push(created);
      return created;
    };
    const variableCount = subject.columns.variables.length;
    this.keepers = spec.archivers.map((_, index) => new Keeper(plan, index));
    const recording: Recording = {
      plan,
      evaluations: [],
      objectives: store(subject.columns.objectives.length, keepsAllObjectives(plan)),
      variables: keepsVariables ? store(variableCount, spec.history === 'full') : new RowStore(variableCount, 0),
      violation: store(1, keepsAllObjectives(plan)),
      withheld: { infeasible: 0, nonFinite: 0 },
      populations: new Series(spec.history !== 'none'),
      archives: this.keepers.map((keeper) => keeper.record),
      optimizerSeconds: 0,
      clocks: new Series(spec.history === 'full'),
    };
    this.recording = recording;

    const cell = blankVector(1);
    this.nextGeneration = source.open((variables, objectives, violation) => {
      cell[0] = violation;
      if (keepsVariables) recording.variables.append(variables);
      recording.objectives.append(objectives);
      recording.violation.append(cell);
      if (violation > 0) recording.withheld[violation === Infinity ? 'nonFinite' : 'infeasible']++;
      this.rows++;
    });
  }

  get finished(): boolean {
    return this.ended;
  }

  /**
   * Takes the next generation, and finishes the archives if the source has no more. False if there was nothing to do:
   * the run is over, or must wait for its source.
   */
  step(): boolean {
    if (this.ended || !(this.exhausted || this.advance())) return false;
    if (this.exhausted) this.finish();
    return true;
  }

  /** Goes on under `plan`, which differs only in the reference points of the generations to come. */
  redirect({ spec, source: { search } }: Plan): void {
    this.plan.spec = spec;
    Object.assign(this.plan.source.search ?? {}, { preference: search?.preference, steering: search?.steering });
  }

  /** Steps as far as the source allows: to the end, unless it must wait. */
  complete(): Recording {
    while (this.step());
    return this.recording;
  }

  private get exhausted(): boolean {
    return latestGeneration(this.recording) === this.plan.source.generations;
  }

  private advance(): boolean {
    const { recording, plan } = this;
    const start = seconds();
    const population = this.nextGeneration();
    if (!population) return false;
    recording.optimizerSeconds += seconds() - start;
    recording.populations.push(population);
    const generation = recording.evaluations.push(this.rows);

    const batch: Batch = batchOf(recording, generation);
    if (plan.spec.algorithm) batch.population = () => feasibleOf(recording, unionOf([population]));
    for (const keeper of this.keepers) keeper.take(batch, generation, this.rows);
    recording.clocks?.push(clockOf(recording));
    this.release(population);
    return true;
  }

  private finish(): void {
    const { recording } = this;
    for (const keeper of this.keepers) keeper.finish(latestGeneration(recording));
    recording.clocks?.amend(clockOf(recording));
    if (this.openEnded) recording.amended = true;
    this.ended = true;
  }

  private release(population: Int32Array): void {
    const needed = this.keepers.reduce((sum, { size }) => sum + size, population.length);
    if (!this.transient.some((store) => store.size > 2 * needed + this.spareRows)) return;
    this.spareRows = SPARE_NUMBERS / this.transient.reduce((sum, { dimension }) => sum + dimension, 1);
    const rows = unionOf([population, ...this.recording.archives.map((archive) => archive.latest())]);
    for (const store of this.transient) store.retain(rows);
  }
}

import type { Estimates } from '../archivers/archiver.ts';
import type { Failure } from '../plugins/fault.ts';
import { range, type RowSet } from '../points/points.ts';
import type { EventLog } from './events.ts';
import type { Plan } from './plan.ts';
import type { RowStore } from './row-store.ts';

/** A run's sets are numbered: the population is 0, and the archives follow from 1. */
export const POPULATION = 0;

/** An archive at the end of one generation. */
export interface ArchiveStatus {
  size: number;
  /** After the batch was appended and before maintenance. */
  sizeBefore: number;
  estimates?: Estimates;
  /** What the archive proves that it has lost at most, in each objective's own units. */
  certificate?: number[];
  /** The most corners that it has held at once so far. */
  peakCorners?: number;
  /** What the archiver's overlay is drawn from. */
  state?: number[];
}

export interface ArchiveRecord {
  /** Absent where past generations are not kept. */
  events?: EventLog;
  /** The members after the latest generation. */
  latest(): Int32Array;
  statuses: Series<ArchiveStatus>;
  peakSize: number;
  seconds: { removal: number; truncation: number };
  /** A plug-in's fault. From that generation on, the archive has no members and no values. */
  failure?: Failure;
}

export interface Clock {
  optimizer: number;
  archives: ArchiveRecord['seconds'][];
}

/** One value a generation, for all generations or for the latest alone. */
export class Series<T> {
  constructor(
    private readonly keepsPast: boolean,
    readonly values: T[] = [],
    /** The generation of `values[0]`. */
    public first = 1,
  ) {}

  push(value: T): void {
    if (!this.keepsPast && this.values.pop() !== undefined) this.first++;
    this.values.push(value);
  }

  /** Replaces the latest value. */
  amend(value: T): void {
    this.values[this.values.length - 1] = value;
  }

  at(generation: number): T {
    return this.values[generation - this.first];
  }
}

/** All that is known of a run so far. The runner writes it, a run file restores it, and everything else reads it. */
export interface Recording {
  plan: Plan;
  /** How many rows had arrived by the end of each generation; index 0 is generation 1. */
  evaluations: number[];
  objectives: RowStore;
  variables: RowStore;
  /** 0 for a feasible row, ∞ for one with a value that is not finite. */
  violation: RowStore;
  /** How many rows were withheld from the archivers, and why. */
  withheld: { infeasible: number; nonFinite: number };
  populations: Series<Int32Array>;
  archives: ArchiveRecord[];
  optimizerSeconds: number;
  /** The seconds spent by the end of each generation. A run file holds only the last. */
  clocks?: Series<Clock>;
  /**
   * Set as an open-ended run finishes. That may change a generation that was already there, so what was worked out
   * earlier is void.
   */
  amended?: boolean;
}

export const latestGeneration = (recording: Recording): number => recording.evaluations.length;

/** The first generation whose members can be rebuilt. */
export const earliestGeneration = (recording: Recording): number => recording.populations.first;

export const rowsBy = (recording: Recording, generation: number): number => recording.evaluations[generation - 1] ?? 0;

export const hasAllObjectives = (recording: Recording): boolean =>
  recording.objectives.size === rowsBy(recording, latestGeneration(recording));

/** The numbers of the run's sets. A replayed file has no population. */
export function setsOf({ plan, archives }: Recording): number[] {
  return [...(plan.spec.algorithm ? [POPULATION] : []), ...range(archives.length, 1)];
}

/** What so many solutions with their variables, and so many corners, take at 8 bytes a number. */
export const bytesOf = ({ objectives, variables }: Recording, solutions: number, corners = 0): number =>
  Float64Array.BYTES_PER_ELEMENT * ((solutions + corners) * objectives.dimension + solutions * variables.dimension);

/** The status of an archive that has failed. It holds a place, and is never shown or stored. */
export const NO_STATUS: ArchiveStatus = { size: 0, sizeBefore: 0 };

/** Why the set does not exist in `generation`, if it does not. */
export function failureOf({ archives }: Recording, set: number, generation: number): Failure | undefined {
  const failure = archives[set - 1]?.failure;
  return failure && failure.generation <= generation ? failure : undefined;
}

export function membersOf(recording: Recording, set: number, generation: number): Int32Array {
  if (set === POPULATION) return recording.populations.at(generation);
  if (failureOf(recording, set, generation)) return new Int32Array();
  const archive = recording.archives[set - 1];
  return archive.events?.membersAt(generation, rowsBy(recording, generation)) ?? archive.latest();
}

const isAllFeasible = ({ withheld }: Recording): boolean => withheld.infeasible + withheld.nonFinite === 0;

export function feasibleOf(recording: Recording, rows: Int32Array): RowSet {
  const feasible = isAllFeasible(recording) ? rows.slice() : rows.filter((row) => recording.violation.value(row) === 0);
  return { rows: feasible, points: recording.objectives.gather(feasible) };
}

/** The feasible rows that arrived in `generation`. */
export function batchOf(recording: Recording, generation: number): RowSet {
  const start = rowsBy(recording, generation - 1);
  const rows = range(rowsBy(recording, generation) - start, start);
  return isAllFeasible(recording)
    ? { rows, points: recording.objectives.span(start, rows.length) }
    : feasibleOf(recording, rows);
}

/** The generation in which `row` arrived. */
export function birthOf({ evaluations }: Recording, row: number): number {
  let [low, high] = [0, evaluations.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (evaluations[middle] <= row) low = middle + 1;
    else high = middle;
  }
  return low + 1;
}

/** The rows of all `lists`, distinct and ascending. */
export function unionOf(lists: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(lists.reduce((count, list) => count + list.length, 0));
  let end = 0;
  for (const list of lists) {
    all.set(list, end);
    end += list.length;
  }
  all.sort();
  let count = 0;
  for (let i = 0; i < end; i++) if (count === 0 || all[i] !== all[count - 1]) all[count++] = all[i];
  return all.slice(0, count);
}

import type * as z from 'zod';
import type { Descriptor, Setting } from '../descriptors/descriptor.ts';
import type { Random } from '../numbers/random.ts';
import type { RowSet } from '../points/points.ts';

/** One generation's feasible, finite solutions, in ascending rows; perhaps none. Copy what you keep. */
export interface Batch extends RowSet {
  /** The feasible members of the population that this generation ends with: distinct, ascending. A file has none. */
  population?(): RowSet;
}

/**
 * Why a solution left or was refused, as it reads after a colon in "Refused: dominated by {row}".
 * `{row}` stands for the cause's row. An archiver may use phrases of its own.
 */
export type Reason = string;
export const DOMINATED: Reason = 'dominated by {row}';
export const DUPLICATE: Reason = 'equal to {row}, which came first';
/** For a plug-in that gives no reason. The lab adds a member that dominates or equals the row, if there is one. */
export const NOT_KEPT_BY_PLUGIN: Reason = 'not kept by the plug-in';

/**
 * Every offered row is refused or enters, and leaves at most once. A refused row may still enter in a later generation.
 * `DOMINATED` with no `cause` stands for "dominated or equalled by a member"; the lab then looks that member up.
 */
export interface ArchiveLog {
  /** It keeps neither the order in which one row's victims leave, nor which of several members dominates a row. */
  readonly inAnyOrder?: boolean;
  enter(row: number): void;
  leave(row: number, reason: Reason, cause?: number): void;
  refuse(row: number, reason: Reason, cause?: number): void;
}

export const NO_LOG: ArchiveLog = { inAnyOrder: true, enter() {}, leave() {}, refuse() {} };

export interface ArchiverSetting extends Setting {
  /** The extent in each objective of the true front, or of a file's non-dominated rows. */
  extent?: readonly number[];
  /** Unknown when reading from a pipe. */
  generations?: number;
  /** The population size, or a file's batch size. */
  batchSize?: number;
}

export interface ArchiverContext extends ArchiverSetting {
  random: Random;
  log: ArchiveLog;
  /** Runs `action` and books its time as truncation. The rest of `add` is booked as removal. */
  truncating<T>(action: () => T): T;
}

/** What an archiver believes of its own distance to the front, in the objectives' units. */
export interface Estimates {
  /** Δ, one value an objective. */
  delta: number[];
  /** Half the largest counted gap, in the maximum norm. Null where no gap counts, and above two objectives. */
  h: number | null;
  /** The same in the Euclidean norm. */
  hEuclidean: number | null;
  /** Estimates the averaged Hausdorff distance Δ₂. */
  d2: number | null;
  /** How often Δ has been reset so far. */
  resets: number;
}

export interface Archiver {
  /** One call is one generation. */
  add(batch: Batch): void;
  /** Called once, after the last `add`. */
  finish?(): void;
  readonly size: number;
  /** The members, in ascending rows. */
  members(): RowSet;
  /** The size between appending the last batch and maintenance, where that is a step of its own. */
  readonly sizeBeforeMaintenance?: number;
  estimates?(): Estimates;
  /** Every solution offered so far has a member that is worse by at most this in each objective, in its own units. */
  certificate?(): number[];
  /** The points that the certificate is measured against. One keeps its number for as long as it lasts. */
  readonly corners?: { readonly peak: number; numbered(): RowSet };
  /** The few finite numbers that `mechanism` needs to draw this generation. */
  state?(): number[];
}

/** How an archiver divides a two-objective space. */
export type Mechanism =
  | { kind: 'boxes'; halfWidth: number[] }
  | { kind: 'grid'; origin: number[]; cell: number[] }
  | { kind: 'rays'; origin: number[]; directions: number[][] }
  /** In order along the front. `worse` is the sign of a step for the worse, in each objective. */
  | { kind: 'corners'; values: Float64Array; worse: number[] };

export interface ArchiverDescriptor<Schema extends z.ZodObject = z.ZodObject> extends Descriptor<
  Schema,
  ArchiverSetting,
  ArchiverContext,
  Archiver
> {
  /**
   * The overlay that shows how it works: its name ("Δ-boxes"), and its shape given what `state()` returned, or given
   * the values of its `corners`.
   */
  mechanism?: {
    label: string;
    shape(parameters: z.output<Schema>, state: readonly number[]): Mechanism | undefined;
  };
}

/** Infers the parameters' type from their schema. */
export const defineArchiver = <Schema extends z.ZodObject>(
  descriptor: ArchiverDescriptor<Schema>,
): ArchiverDescriptor<Schema> => descriptor;

/** Cuts a stream of rows into the batches that an archiver takes, holding no more than one of them. */
import { Sieve } from '../../../engine/dominance/sieve.ts';
import { InputError } from '../../../engine/messages/errors.ts';
import { formatCount } from '../../../engine/messages/text.ts';
import { countBelow } from '../../../engine/points/order.ts';
import type { RowSet } from '../../../engine/points/points.ts';
import type { Row } from '../cells/grid.ts';
import { PlainRows } from '../cells/plain-rows.ts';
import { FILE_LIMITS } from '../limits.ts';
import type { Layout } from '../roles/layout.ts';
import { forEachBlock, type ReadBlock, type StreamSummary } from './blocks.ts';
import type { PointStream } from './table.ts';

/** The complete, feasible rows of one generation, numbered as the file's data rows. */
export interface FileBatch extends RowSet {
  /** The original cells of the row at this position. */
  cellsAt(index: number): string[];
  /** How many rows the batch spans, skipped and infeasible ones included. */
  length: number;
}

function checkBatch(batchCells: number): void {
  if (batchCells <= FILE_LIMITS.batchCells) return;
  const limit = formatCount(FILE_LIMITS.batchCells);
  throw new InputError(`One batch has more than ${limit} cells; set the option "batch" to fewer rows.`);
}

/** The batch in the making. Its arrays serve one batch after another. */
class Gathered {
  /** How many rows it spans, and how many of them are usable. */
  length = 0;
  count = 0;
  private rows = new Int32Array(0);
  private values = new Float64Array(0);
  /** For each row, itself; or plain rows and the number of their first, since most of their cells are never wanted. */
  private sources: (Row | [PlainRows, number])[] = [];

  constructor(private readonly dimension: number) {}

  /** Adds the outcomes at `picked`. */
  add({ block, offset, outcomes }: ReadBlock, picked: Int32Array): void {
    if (picked.length === 0) return;
    const { count, dimension } = this;
    this.reserve(count + picked.length);
    const { rows, values } = this;
    const { data } = outcomes.objectives;
    for (let i = 0, at = count * dimension; i < picked.length; i++) {
      rows[count + i] = offset + outcomes.rows[picked[i]];
      for (let m = 0; m < dimension; m++) values[at++] = data[picked[i] * dimension + m];
    }
    this.count += picked.length;
    this.sources.length = this.count;
    if (block instanceof PlainRows) this.sources.fill([block, offset], count);
    else picked.forEach((index, i) => (this.sources[count + i] = block[outcomes.rows[index]]));
  }

  private reserve(count: number): void {
    if (count <= this.rows.length) return;
    const { rows, values } = this;
    (this.rows = new Int32Array(2 * count)).set(rows);
    (this.values = new Float64Array(2 * count * this.dimension)).set(values);
  }

  take(): FileBatch {
    const { count, dimension, sources, length } = this;
    const rows = this.rows.slice(0, count);
    const cellsAt = (index: number): string[] => {
      const source = sources[index];
      return (Array.isArray(source) ? source[0].at(rows[index] - source[1]) : source).cells;
    };
    this.length = this.count = 0;
    this.sources = [];
    return { rows, points: { data: this.values.slice(0, count * dimension), dimension }, cellsAt, length };
  }
}

type BatchReader = (
  stream: PointStream,
  layout: Layout,
  batchSize: number | undefined,
  take: (batch: FileBatch) => void,
) => Promise<StreamSummary>;

/** As `forEachBlock` cuts them. */
export const forEachBatch: BatchReader = async (stream, layout, batchSize, take) => {
  const batch = new Gathered(layout.objectives.length);
  const summary = await forEachBlock(stream, layout, batchSize, (read) => {
    const { outcomes, usable, ends } = read;
    let [start, next] = [0, 0];
    for (const end of [...ends, outcomes.rows.length]) {
      const from = next;
      next = countBelow(usable, end);
      batch.add(read, usable.subarray(from, next));
      batch.length += end - start;
      start = end;
      if (end < outcomes.rows.length) take(batch.take());
    }
    checkBatch(batch.count * stream.shape.columns.length);
  });
  take(batch.take());
  return summary;
};

/**
 * For a taker that wants only the non-dominated rows and their equals. It gets a batch a block, from which most dominated
 * rows are gone; the summary still counts the file's own batches.
 */
export const forEachSifted: BatchReader = (stream, layout, batchSize, take) => {
  const batch = new Gathered(layout.objectives.length);
  const sieve = new Sieve();
  return forEachBlock(stream, layout, batchSize, (read) => {
    batch.add(read, sieve.pass(read.outcomes.objectives, read.usable));
    batch.length = read.outcomes.rows.length;
    take(batch.take());
  });
};

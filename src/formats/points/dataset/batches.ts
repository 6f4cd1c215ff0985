/** Cuts a stream of rows into the batches that an archiver takes, holding no more than one of them. */
import { LIMITS } from '../../../engine/descriptors/limits.ts';
import { InputError } from '../../../engine/messages/errors.ts';
import { formatCount } from '../../../engine/messages/text.ts';
import type { RowSet } from '../../../engine/points/points.ts';
import { DEFAULT_BATCH_SIZE } from '../../../engine/run/dataset.ts';
import type { Row } from '../cells/grid.ts';
import { FILE_LIMITS } from '../limits.ts';
import type { Layout } from '../roles/layout.ts';
import { outcomesOf } from './interpret.ts';
import { runsOf, unknownRun } from './runs.ts';
import { tableOf, type PointStream } from './table.ts';
import { emptyTally, usableRows, type Tally } from './tally.ts';

/** The complete, feasible rows of one generation, numbered as the file's data rows. */
export interface FileBatch extends RowSet {
  /** The original cells of each. */
  sources: Row[];
  /** How many rows the batch spans, skipped and infeasible ones included. */
  length: number;
}

interface StreamSummary {
  tally: Tally;
  /** How many runs the file holds. Counting stops a little past `MOST_RUNS`. */
  runs: number;
}

/** A `seed` column may differ in every row. */
export const MOST_RUNS = 10_000;

function checkCounts(rows: number, batchCells: number): void {
  if (rows > LIMITS.evaluations)
    throw new InputError(`The file has more than ${formatCount(LIMITS.evaluations)} rows.`);
  if (batchCells <= FILE_LIMITS.batchCells) return;
  const limit = formatCount(FILE_LIMITS.batchCells);
  throw new InputError(`One batch has more than ${limit} cells; set the option "batch" to fewer rows.`);
}

/** Without a `batchSize`, a batch ends where the generation column changes, if there is one. */
export async function forEachBatch(
  stream: PointStream,
  layout: Layout,
  batchSize: number | undefined,
  take: (batch: FileBatch) => void,
): Promise<StreamSummary> {
  const size = batchSize ?? (layout.generation === undefined ? DEFAULT_BATCH_SIZE : undefined);
  const dimension = layout.objectives.length;
  const wanted = new Set(
    [
      layout.objectives,
      layout.constraints,
      layout.status ?? [],
      layout.generation ?? [],
      layout.runColumn ?? [],
      layout.where?.map(({ column }) => column) ?? [],
    ].flat(),
  );
  const tally = emptyTally();
  const runs = new Set<string>();
  let offset = 0;
  let generation = NaN;
  let batch = { rows: [] as number[], values: [] as number[], sources: [] as Row[], length: 0 };

  function flush(): void {
    const { rows, values, sources, length } = batch;
    take({ rows: new Int32Array(rows), points: { data: new Float64Array(values), dimension }, sources, length });
    batch = { rows: [], values: [], sources: [], length: 0 };
  }

  for await (const block of stream.blocks) {
    const table = tableOf(stream, block, wanted);
    const outcomes = outcomesOf(table, layout, generation);
    const usable = usableRows(table, outcomes, tally);
    if (runs.size <= MOST_RUNS) for (const run of runsOf(table, layout)) runs.add(run);
    for (let i = 0, next = 0; i < outcomes.rows.length; i++) {
      const current = outcomes.generation?.[i] ?? NaN;
      if (size ? batch.length === size : batch.length > 0 && !Object.is(current, generation)) flush();
      generation = current;
      batch.length++;
      if (usable[next] !== i) continue;
      next++;
      batch.rows.push(offset + outcomes.rows[i]);
      batch.sources.push(block[outcomes.rows[i]]);
      for (let m = 0; m < dimension; m++) batch.values.push(outcomes.objectives.data[i * dimension + m]);
    }
    offset += block.length;
    checkCounts(offset, batch.rows.length * table.columns.length);
  }
  if (tally.rows === 0) throw unknownRun(layout.run, [...runs]);
  flush();
  return { tally, runs: runs.size };
}

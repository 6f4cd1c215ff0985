/** Interprets a stream block by block: accounts for its rows, and finds where its batches end. */
import { LIMITS } from '../../../engine/descriptors/limits.ts';
import { InputError } from '../../../engine/messages/errors.ts';
import { formatCount } from '../../../engine/messages/text.ts';
import { DEFAULT_BATCH_SIZE } from '../../../engine/run/dataset.ts';
import type { Block } from '../cells/plain-rows.ts';
import type { Layout } from '../roles/layout.ts';
import { outcomesOf, type Outcomes } from './interpret.ts';
import { runsOf, unknownRun } from './runs.ts';
import { tableOf, type PointStream } from './table.ts';
import { emptyTally, usableRows, type Tally } from './tally.ts';
import { UnmetLimits } from './unmet.ts';

export interface ReadBlock {
  block: Block;
  /** How many rows precede it. */
  offset: number;
  outcomes: Outcomes;
  /** The positions among `outcomes` of the complete, feasible rows, and of the rows that start a further batch. */
  usable: Int32Array;
  ends: number[];
}

export interface StreamSummary {
  tally: Tally;
  /** How many runs the file holds. Counting stops a little past `MOST_RUNS`. */
  runs: number;
  batches: number;
  /** A sentence for each limit that no row meets. */
  unmet: string[];
}

/** A `seed` column may differ in every row. */
export const MOST_RUNS = 10_000;

/** Without a `batchSize`, a batch ends where the generation column changes, if there is one. */
export async function forEachBlock(
  stream: PointStream,
  layout: Layout,
  batchSize: number | undefined,
  take: (block: ReadBlock) => void,
): Promise<StreamSummary> {
  const size = batchSize ?? (layout.generation === undefined ? DEFAULT_BATCH_SIZE : undefined);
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
  const unmet = new UnmetLimits(layout);
  let offset = 0;
  let generation = NaN;
  let batches = 1;

  /** `before` outcomes precede these. */
  function endsIn({ rows, generation: own }: Outcomes, before: number): number[] {
    const ends: number[] = [];
    if (size) for (let end = batches * size - before; end < rows.length; end += size) ends.push(end);
    for (let i = 0; own && i < own.length; generation = own[i++]) {
      if (!size && before + i > 0 && !Object.is(own[i], generation)) ends.push(i);
    }
    batches += ends.length;
    return ends;
  }

  for await (const block of stream.blocks) {
    const table = tableOf(stream, block, wanted);
    const outcomes = outcomesOf(table, layout, generation);
    const ends = endsIn(outcomes, tally.rows);
    if (runs.size <= MOST_RUNS) for (const run of runsOf(table, layout)) runs.add(run);
    unmet.add(table, outcomes.rows);
    take({ block, offset, outcomes, usable: usableRows(table, outcomes, tally), ends });
    offset += block.length;
    if (offset > LIMITS.evaluations)
      throw new InputError(`The file has more than ${formatCount(LIMITS.evaluations)} rows.`);
  }
  if (tally.rows === 0) throw unknownRun(layout.run, [...runs]);
  return { tally, runs: runs.size, batches, unmet: unmet.describe(stream.shape) };
}

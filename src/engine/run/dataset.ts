/** A user's own solutions, replayed as a run. */
import * as z from 'zod';
import { flag, integer } from '../descriptors/fields.ts';
import { LIMITS } from '../descriptors/limits.ts';
import { nondominatedIndices } from '../dominance/nondominated.ts';
import { InputError } from '../messages/errors.ts';
import { formatCount } from '../messages/text.ts';
import { Random } from '../numbers/random.ts';
import { countOf, pointAt, range, subsetOf, type Points } from '../points/points.ts';
import type { Source } from './source.ts';
import { fixedFront, type Columns, type KnownFront } from './subject.ts';

/** All in the engine's signs. */
export interface Dataset {
  columns: Columns;
  /** NaN or ±∞ where a row has no usable value. */
  objectives: Points;
  variables: Points;
  violation: Float64Array;
  /** A batch ends where this value changes. */
  generation?: ArrayLike<number>;
  trueFront?: Points;
  /** What the run that wrote the file told its archivers of the front: its extent, or null for nothing. */
  extent?: readonly number[] | null;
}

export const DATA_ID = 'data';
export const DEFAULT_BATCH_SIZE = 100;

export const dataParameters = z.strictObject({
  name: z.string().default('data'),
  batchSize: integer({
    label: 'Batch size',
    help: "How many rows make one generation. Left empty, the file's generation column decides.",
    min: 1,
    max: LIMITS.evaluations,
    unset: 'as in file',
  }).optional(),
  shuffle: flag({
    label: 'Shuffle rows',
    help: 'Replay the rows in a seeded random order. A saved front is usually sorted, which no optimiser would do.',
  }).default(false),
});

type DataParameters = z.output<typeof dataParameters>;

export function completeData({ name, batchSize, shuffle }: DataParameters, dataset: Dataset): DataParameters {
  const byColumn = batchSize === undefined && dataset.generation && !shuffle;
  return byColumn ? { name, shuffle } : { name, batchSize: batchSize ?? DEFAULT_BATCH_SIZE, shuffle };
}

export function violationOf({ objectives: { data, dimension }, violation }: Dataset, index: number): number {
  for (let m = 0; m < dimension; m++) if (!Number.isFinite(data[index * dimension + m])) return Infinity;
  return Number.isNaN(violation[index]) ? Infinity : violation[index];
}

function feasibleIndices(dataset: Dataset): Int32Array {
  const indices = new Int32Array(countOf(dataset.objectives));
  let count = 0;
  for (let i = 0; i < indices.length; i++) if (violationOf(dataset, i) === 0) indices[count++] = i;
  return indices.subarray(0, count);
}

const fronts = new WeakMap<Dataset, KnownFront>();

/** The given true front, or else the file's non-dominated rows; none if no row is feasible. */
export function frontOf(dataset: Dataset): KnownFront | undefined {
  if (dataset.trueFront) return fixedFront('true', dataset.trueFront);
  if (!fronts.has(dataset)) {
    const feasible = subsetOf(dataset.objectives, feasibleIndices(dataset));
    const front = subsetOf(feasible, nondominatedIndices(feasible));
    if (countOf(front) > 0) fronts.set(dataset, fixedFront('best-known', front));
  }
  return fronts.get(dataset);
}

function batchEnds({ generation, objectives }: Dataset, batchSize: number | undefined): number[] {
  const count = countOf(objectives);
  const ends: number[] = [];
  for (let i = 1; i < count; i++) {
    if (batchSize ? i % batchSize === 0 : !Object.is(generation?.[i], generation?.[i - 1])) ends.push(i);
  }
  return [...ends, count];
}

export function dataSource(dataset: Dataset, { batchSize, shuffle }: DataParameters, seed: number): Source {
  const evaluations = countOf(dataset.objectives);
  const ends = batchEnds(dataset, batchSize);
  if (ends.length > LIMITS.generations) {
    throw new InputError(`gives more than ${formatCount(LIMITS.generations)} generations; raise it`, ['batchSize']);
  }
  const order = shuffle ? new Random(seed, 'shuffle').shuffle(range(evaluations)) : range(evaluations);
  return {
    generations: ends.length,
    evaluations,
    batchSize: ends[0],
    order,
    dataset,
    open(sink) {
      let generation = 0;
      let row = 0;
      return () => {
        for (const end = ends[generation++]; row < end; row++) {
          const index = order[row];
          sink(pointAt(dataset.variables, index), pointAt(dataset.objectives, index), violationOf(dataset, index));
        }
        return new Int32Array();
      };
    },
  };
}

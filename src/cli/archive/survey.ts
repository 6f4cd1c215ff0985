/** The first pass over a file, which finds what a replay in the page knows before it starts. */
import { NO_LOG, type ArchiverContext, type ArchiverSetting } from '../../engine/archivers/archiver.ts';
import { archivers } from '../../engine/archivers/registry.ts';
import { createComponent, resolveComponent, type ComponentSpec } from '../../engine/descriptors/descriptor.ts';
import { createNondominatedSet } from '../../engine/dominance/nondominated-set.ts';
import { Sieve } from '../../engine/dominance/sieve.ts';
import { plural } from '../../engine/messages/text.ts';
import { Random } from '../../engine/numbers/random.ts';
import { boundingBox, type Box, type Points } from '../../engine/points/points.ts';
import { forEachBlock } from '../../formats/points/dataset/blocks.ts';
import type { PointStream } from '../../formats/points/dataset/table.ts';
import type { Layout } from '../../formats/points/roles/layout.ts';

export interface Needs {
  extent: boolean;
  generations: boolean;
}

/** Found by trying the archiver out, so that a new one needs no entry here. Refuses bad parameters on the way. */
export function needsOf(spec: ComponentSpec, objectives: number): Needs {
  const smallest = { objectives, generations: 1, batchSize: 1 };
  const [narrow, wide] = [1, 2].map((side) =>
    resolveComponent(archivers, spec, { ...smallest, extent: new Array<number>(objectives).fill(side) }),
  );
  const read = new Set<string | symbol>();
  const context: ArchiverContext = { ...smallest, random: new Random(1), log: NO_LOG, truncating: (act) => act() };
  const watched = new Proxy(context, { get: (target, key) => read.add(key) && Reflect.get(target, key) });
  createComponent(archivers, narrow, watched).add({
    rows: new Int32Array(),
    points: { data: new Float64Array(), dimension: objectives },
  });
  const extent = read.has('extent') || JSON.stringify(narrow) !== JSON.stringify(wide);
  return { extent, generations: read.has('generations') };
}

const extentOf = ({ lower, upper }: Box): number[] => upper.map((high, m) => high - lower[m]);

/** How many non-dominated values the first pass may hold. */
const MOST_VALUES = 600_000;

interface FrontTracker {
  /** Takes the points at `picked`. Once the front has outgrown the memory, gives the first that it did not take. */
  add(points: Points, picked: Int32Array): number | undefined;
  points(): Points;
}

/** Two objectives: the front's ends are the least points in either lexicographic order, so nothing else is kept. */
function trackEnds(): FrontTracker {
  const ends = new Float64Array(4).fill(Infinity);
  return {
    add({ data }, picked) {
      for (let i = 0; i < picked.length; i++) {
        const first = data[2 * picked[i]];
        const second = data[2 * picked[i] + 1];
        if (first < ends[0] || (first === ends[0] && second < ends[1])) ends.set([first, second], 0);
        if (second < ends[3] || (second === ends[3] && first < ends[2])) ends.set([first, second], 2);
      }
      return undefined;
    },
    points: () => ({ data: ends.filter(Number.isFinite), dimension: 2 }),
  };
}

function trackFront(dimension: number, mostValues: number): FrontTracker {
  const set = createNondominatedSet(dimension);
  const sieve = new Sieve();
  let row = 0;
  return {
    add(points, picked) {
      // Near the limit every row counts, so that where it stops does not depend on the sieve.
      const hasRoom = (set.size + picked.length) * dimension <= mostValues;
      for (const index of hasRoom ? sieve.pass(points, picked) : picked) {
        if (set.size * dimension > mostValues) return index;
        set.insert(row++, points.data, index * dimension);
      }
      return undefined;
    },
    points: () => set.members().points,
  };
}

export interface Survey extends Pick<ArchiverSetting, 'extent' | 'generations'> {
  warning?: string;
}

export async function survey(
  stream: PointStream,
  layout: Layout,
  { batch, extent, mostValues = MOST_VALUES }: { batch?: number; extent: boolean; mostValues?: number },
): Promise<Survey> {
  const dimension = layout.objectives.length;
  const front = !extent ? undefined : dimension === 2 ? trackEnds() : trackFront(dimension, mostValues);
  let rows = 0;
  let complete = true;
  // Counting batches needs no objective, so none is parsed.
  const read = front ? layout : { ...layout, objectives: [], constraints: [] };
  const { batches: generations } = await forEachBlock(stream, read, batch, ({ outcomes, usable }) => {
    if (!front || !complete) return;
    const stop = front.add(outcomes.objectives, usable);
    complete = stop === undefined;
    rows += stop ?? outcomes.rows.length;
  });
  const points = front?.points();
  if (!points?.data.length) return { generations };
  const warning =
    "The file's non-dominated rows are too many to hold, so the archiver's default rests on the extent of those " +
    `among about the first ${plural(rows, 'row')}. A replay in the page may differ unless both are given the value.`;
  return { generations, extent: extentOf(boundingBox(points)), warning: complete ? undefined : warning };
}

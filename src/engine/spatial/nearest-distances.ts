import { countOf, type Points } from '../points/points.ts';
import { Kernel } from '../wasm/kernel.ts';
import { NEAREST_MODULE } from '../wasm/nearest.generated.ts';
import { LEAF_SIZE, type KdTree } from './kd-tree.ts';

interface Functions {
  begin(dimension: number, points: number, count: number, list: number, leastDifference: number): void;
  narrow(count: number, lower: number, upper: number): number;
  scan(count: number, queries: number, distances: number): void;
}

const kernel = new Kernel<Functions>(NEAREST_MODULE);

/** So few candidates cost less to scan than to narrow further. */
const FEW = 2;
/** As does a box of this level, which holds two leaves. */
const LOWEST_LEVEL = 1;

/**
 * The distance from each point of `queries`, in the tree's order, to the nearest of `targets`; a view that the next call
 * overwrites. This is the filtering of Kanungo et al. (2002): each box of queries hands its halves only the targets that
 * may be nearest within it. So only the queries need a tree, and a front's serves a whole run.
 */
export function nearestDistances(queries: KdTree, targets: Points, metric: 'euclidean' | 'plus'): Float64Array {
  const { dimension } = targets;
  const count = countOf(queries.points);

  // Scratch space comes first. The last leaf may reach past its points and results, into what follows them.
  let used = LEAF_SIZE * dimension;
  const place = (values: Float64Array): number => {
    const start = used;
    used += values.length;
    kernel.numbers(used).set(values, start);
    return 8 * start;
  };
  const [points, candidates] = [queries.points.data, targets.data].map(place);
  const lowers = queries.lowers.map(place);
  const uppers = queries.uppers.map(place);
  const results = used;
  const list = results + count + LEAF_SIZE * dimension;
  const memory = kernel.numbers(list + countOf(targets));

  const { begin, narrow, scan } = kernel.functions;
  const visit = (level: number, box: number, left: number): void => {
    const from = (box * LEAF_SIZE) << level;
    if (from >= count) return;
    const corner = 8 * box * dimension;
    const kept = narrow(left, lowers[level] + corner, uppers[level] + corner);
    if (level > LOWEST_LEVEL && kept > FEW) {
      visit(level - 1, 2 * box, kept);
      visit(level - 1, 2 * box + 1, kept);
      return;
    }
    const to = Math.min(count, from + (LEAF_SIZE << level));
    for (let i = from; i < to; i += LEAF_SIZE) scan(kept, points + 8 * i * dimension, 8 * (results + i));
  };
  begin(dimension, candidates, countOf(targets), 8 * list, metric === 'plus' ? 0 : -Infinity);
  visit(lowers.length - 1, 0, countOf(targets));
  return memory.subarray(results, results + count);
}

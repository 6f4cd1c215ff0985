import { countOf, type Points } from '../points/points.ts';
import { Kernel } from '../wasm/kernel.ts';
import { NEAREST_MODULE } from '../wasm/nearest.generated.ts';
import { LEAF_SIZE, type KdTree } from './kd-tree.ts';

interface Functions {
  begin(dimension: number, points: number, count: number, list: number, leastDifference: number): void;
  narrow(count: number, lower: number, upper: number): number;
  scan(count: number, queries: number, distances: number): void;
  approach(count: number, queries: number, total: number, squares: number, found: number): void;
}

const kernel = new Kernel<Functions>(NEAREST_MODULE);

/** So few candidates cost less to scan than to narrow further. */
const FEW = 2;
/** As does a box of this level, which holds two leaves. */
const LOWEST_LEVEL = 1;

const LEAST_DIFFERENCES = { euclidean: -Infinity, plus: 0 };

/** Copies arrays into the kernel's memory, one after another from the number `used` on. `place` gives byte addresses. */
function layOut(used: number): { place: (values: Float64Array) => number; end: () => number } {
  const place = (values: Float64Array): number => {
    const start = used;
    used += values.length;
    kernel.numbers(used).set(values, start);
    return 8 * start;
  };
  return { place, end: () => used };
}

/**
 * The distance from each point of `queries`, in the tree's order, to the nearest of `targets`; a view that the next call
 * overwrites. This is the filtering of Kanungo et al. (2002): each box of queries hands its halves only the targets that
 * may be nearest within it. So only the queries need a tree, and a front's serves a whole run.
 */
export function nearestDistances(queries: KdTree, targets: Points, metric: 'euclidean' | 'plus'): Float64Array {
  const { dimension } = targets;
  const count = countOf(queries.points);

  // Scratch space comes first. The last leaf may reach past its points and results, into what follows them.
  const { place, end } = layOut(LEAF_SIZE * dimension);
  const [points, candidates] = [queries.points.data, targets.data].map(place);
  const lowers = queries.lowers.map(place);
  const uppers = queries.uppers.map(place);
  const results = end();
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
  begin(dimension, candidates, countOf(targets), 8 * list, LEAST_DIFFERENCES[metric]);
  visit(lowers.length - 1, 0, countOf(targets));
  return memory.subarray(results, results + count);
}

/** The numbers of scratch space that the kernel's `approach` needs for each objective. */
const GROUP_SCRATCH = 66;

/**
 * For each query, the nearest of `targets` that is within its `known` squared distance: its index in `found`, or else
 * −1, and its squared distance in `squares`. Both are views that the next call overwrites.
 */
export function approach(
  queries: Points,
  known: Float64Array,
  targets: Points,
  metric: 'euclidean' | 'plus',
): { squares: Float64Array; found: Float64Array } {
  const { dimension } = targets;
  const { place, end } = layOut(GROUP_SCRATCH * dimension);
  const [points, candidates] = [queries.data, targets.data].map(place);
  const squares = end();
  const found = squares + known.length + LEAF_SIZE;
  const list = found + known.length + LEAF_SIZE;
  const memory = kernel.numbers(list + countOf(targets));
  memory.fill(-1, squares + known.length, list).set(known, squares);
  kernel.functions.begin(dimension, candidates, countOf(targets), 8 * list, LEAST_DIFFERENCES[metric]);
  kernel.functions.approach(countOf(targets), points, known.length, 8 * squares, 8 * found);
  return { squares: memory.subarray(squares), found: memory.subarray(found) };
}

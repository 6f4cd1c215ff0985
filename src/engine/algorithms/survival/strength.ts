/** SPEA2's fitness and truncation. */
import { shortLivedOrder } from '../../points/lexicographic-order.ts';
import { countOf, squaredDistance, type Points } from '../../points/points.ts';
import { shortLivedIndices, shortLivedNumbers } from '../../points/short-lived.ts';
import { SweepIndex } from '../../spatial/sweep-index.ts';
import { loadColumns } from './pair-kernel.ts';

/** R: the summed strengths of a point's dominators, a strength being how many points one dominates. */
export function rawFitness(points: Points, order = shortLivedOrder(points)): Float64Array {
  const { functions, memory, free } = loadColumns(points, 2, NaN, order);
  functions.sumStrengths(8 * free);
  const fitness = shortLivedNumbers(order.length);
  for (let place = 0; place < order.length; place++) fitness[order[place]] = memory[free + place];
  return fitness;
}

/** For the points at `indices`, D = 1/(σₖ + 2), where σₖ is the distance to the k-th nearest other and k = ⌊√count⌋. `order` ascends in f₁. */
export function densities(points: Points, indices: readonly number[], order = shortLivedOrder(points)): number[] {
  const count = countOf(points);
  const { functions, memory, length, free } = loadColumns(points, 3, Infinity, order);
  /** For each point that is asked about, first 1 and then the number of its query. */
  const queries = shortLivedIndices(count);
  for (const i of indices) queries[i] = 1;
  let total = 0;
  for (let place = 0; place < count; place++) {
    if (queries[order[place]] === 0) continue;
    memory[free + total] = place;
    queries[order[place]] = total++;
  }
  functions.kthNearest(Math.floor(Math.sqrt(count)), 8 * free, total, 8 * (free + length));
  return indices.map((i) => 1 / (Math.sqrt(memory[free + queries[i]]) + 2));
}

/**
 * The indices that stay when the point nearest to another is removed until `count` are left. A tie is settled by the
 * second nearest, and so on; of points that tie throughout, the first stays.
 */
export function truncate(points: Points, count: number): number[] {
  const { data, dimension } = points;
  const size = countOf(points);
  const index = new SweepIndex(points);
  const left = Array.from({ length: size }, (_, i) => i);
  const nearest = new Float64Array(size);
  const neighbour = new Int32Array(size);
  const one = new Float64Array(1);

  function findNearest(i: number): void {
    nearest[i] = index.nearest(i, one)[0];
    neighbour[i] = index.closest;
  }

  function isNoLessCrowded(i: number, other: number): boolean {
    // Equal points tie throughout, and the second nearest settles almost all other ties.
    if (squaredDistance(data, i * dimension, data, other * dimension, dimension) === 0) return true;
    for (let depth = 2; ; depth *= 4) {
      const own = index.nearest(i, new Float64Array(depth));
      const rival = index.nearest(other, new Float64Array(depth));
      for (let at = 1; at < depth; at++) if (own[at] !== rival[at]) return own[at] < rival[at];
      if (depth >= left.length) return true;
    }
  }

  left.forEach(findNearest);
  while (left.length > count) {
    let least = Infinity;
    for (const i of left) if (nearest[i] < least) least = nearest[i];
    let worst = -1;
    for (const i of left) if (nearest[i] === least && (worst < 0 || isNoLessCrowded(i, worst))) worst = i;
    left.splice(left.indexOf(worst), 1);
    index.remove(worst);
    for (const i of left) if (neighbour[i] === worst) findNearest(i);
  }
  return left;
}

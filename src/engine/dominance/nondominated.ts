import { countOf, gather, subsetOf, type Points } from '../points/points.ts';
import { ROOM, withPoints } from '../points/sweep-kernel.ts';
import { DominanceIndex } from './dominance-index.ts';
import { dominates } from './dominance.ts';
import { sift } from './sieve.ts';

/**
 * Sifting a front is slower than the index, but only once V8 has compiled that. So it may spend what the compiling would,
 * once in a process. The result is the same either way.
 */
let budget = 10_000_000;

/** 1 for each point that stays. */
function searchIndex(points: Points): Uint8Array {
  const kept = new Uint8Array(countOf(points)).fill(1);
  const { data, dimension } = points;
  const index = new DominanceIndex(points);
  let query = 0;
  const beats = (other: number): boolean => {
    if (other === query) return false;
    if (other < query || dominates(data, other * dimension, data, query * dimension, dimension)) return true;
    // A later copy is settled here, or many copies would each search through the others.
    kept[other] = 0;
    return false;
  };
  for (let i = 0; i < kept.length; i++) {
    query = index.order[i];
    if (kept[query] && index.covers(data, query * dimension, beats)) kept[query] = 0;
  }
  return kept;
}

/** The indices of the non-dominated points, ascending. Of equal points the first stays. */
export function nondominatedIndices(points: Points): Int32Array {
  if (countOf(points) === 0) return new Int32Array(0);
  if (points.dimension === 2 || points.dimension === 3) {
    return withPoints(points, { room: ROOM.toSweep }, (kernel, indices) => indices(kernel.nondominated()));
  }
  const sifted = sift(points, { budget, keepsCopies: false });
  const { indices, isExact } = sifted;
  budget = isExact ? sifted.budget : 0;
  if (isExact) return indices;
  const kept = searchIndex(subsetOf(points, indices));
  let count = 0;
  for (let i = 0; i < kept.length; i++) if (kept[i]) indices[count++] = indices[i];
  return indices.slice(0, count);
}

/** How many of the points are dominated by one of `rivals`. An equal point does not dominate. */
export function countDominated(points: Points, rivals: Points): number {
  const { data, dimension } = points;
  // Without copies, at most one point that covers a query fails to dominate it.
  const best = gather(rivals, nondominatedIndices(rivals));
  const index = new DominanceIndex(best);
  let [at, count] = [0, 0];
  const isBetter = (rival: number): boolean => dominates(best.data, rival * dimension, data, at, dimension);
  for (; at < data.length; at += dimension) if (index.covers(data, at, isBetter)) count++;
  return count;
}

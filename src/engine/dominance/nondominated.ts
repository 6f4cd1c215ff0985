import { lexicographicOrder, ranksIn } from '../points/lexicographic-order.ts';
import { countOf, gather, subsetOf, type Points } from '../points/points.ts';
import { DominanceIndex } from './dominance-index.ts';
import { dominates, weaklyDominates } from './dominance.ts';
import { RankList } from './rank-list.ts';

/** Each of these marks the points that stay. */
type Filter = (points: Points, kept: Uint8Array) => void;

const sweepTwo: Filter = (points, kept) => {
  const order = lexicographicOrder(points);
  for (let i = 0, lowest = Infinity; i < order.length; i++) {
    const second = points.data[2 * order[i] + 1];
    if (i > 0 && second >= lowest) continue;
    lowest = second;
    kept[order[i]] = 1;
  }
};

/** Kung, Luccio and Preparata (1975): along f₁, keep the staircase that the points so far make in f₂ and f₃. */
const sweepThree: Filter = (points, kept) => {
  const order = lexicographicOrder(points);
  const ranks = ranksIn(lexicographicOrder(points, 1));
  const stairs = new RankList(order.length);
  const heights = new Float64Array(order.length + 1);
  for (let i = 0; i < order.length; i++) {
    const rank = ranks[order[i]];
    const height = points.data[3 * order[i] + 2];
    const left = stairs.before(rank);
    if (left > 0 && heights[left] <= height) continue;
    while (stairs.next[left] <= order.length && heights[stairs.next[left]] >= height) stairs.removeAfter(left);
    stairs.insertAfter(left, rank);
    heights[rank] = height;
    kept[order[i]] = 1;
  }
};

const searchIndex: Filter = (points, kept) => {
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
  kept.fill(1);
  for (let i = 0; i < kept.length; i++) {
    query = index.order[i];
    if (kept[query] && index.covers(data, query * dimension, beats)) kept[query] = 0;
  }
};

const WORST_SAMPLE = 64;

/** The first point with the largest box below a sample's worst values: likely to dominate the most. */
function strongestPoint({ data, dimension }: Points): number {
  const worst = data.slice(0, dimension);
  const stride = Math.ceil(data.length / dimension / WORST_SAMPLE) * dimension;
  for (let at = 0; at < data.length; at += stride) {
    for (let m = 0; m < dimension; m++) worst[m] = Math.max(worst[m], data[at + m]);
  }
  let strongest = 0;
  for (let i = 0, at = 0, largest = 0; at < data.length; i++) {
    let volume = 1;
    for (let m = 0; m < dimension; m++) volume *= worst[m] - data[at++];
    if (volume > largest && weaklyDominates(data, at - dimension, worst, 0, dimension)) {
      largest = volume;
      strongest = i;
    }
  }
  return strongest;
}

/** Most of a cloud or a log falls to one good point, for far less than it costs to sort. */
function contenders(points: Points): Int32Array {
  const { data, dimension } = points;
  const strongest = strongestPoint(points);
  const indices = new Int32Array(countOf(points));
  let count = 0;
  for (let i = 0; i < indices.length; i++) {
    if (i === strongest || !weaklyDominates(data, strongest * dimension, data, i * dimension, dimension)) {
      indices[count++] = i;
    }
  }
  return indices.subarray(0, count);
}

/** The indices of the non-dominated points, ascending. Of equal points the first stays. */
export function nondominatedIndices(points: Points): Int32Array {
  if (countOf(points) === 0) return new Int32Array(0);
  const indices = contenders(points);
  const kept = new Uint8Array(indices.length);
  const filter = points.dimension === 2 ? sweepTwo : points.dimension === 3 ? sweepThree : searchIndex;
  filter(subsetOf(points, indices), kept);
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

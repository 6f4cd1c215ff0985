/** Distances between a set and a front. Each is infinite where either is empty. */
import { pow, square } from '../numbers/math.ts';
import { countOf, type Points } from '../points/points.ts';
import { KdTree, type Metric } from '../spatial/kd-tree.ts';
import { nearestDistances } from '../spatial/nearest-distances.ts';

const trees = new WeakMap<Float64Array, KdTree>();

/** A front serves a whole run, and a set several indicators. The check is for callers who reuse their arrays. */
export function treeOf(points: Points): KdTree {
  const cached = trees.get(points.data);
  if (cached?.holds(points)) return cached;
  const tree = new KdTree(points);
  trees.set(points.data, tree);
  return tree;
}

const eitherEmpty = (a: Points, b: Points): boolean => countOf(a) === 0 || countOf(b) === 0;

export function powerMean(distances: Float64Array, p: number): number {
  let [sum, largest] = [0, 0];
  for (let i = 0; i < distances.length; i++) {
    sum += distances[i];
    if (distances[i] > largest) largest = distances[i];
  }
  if (p === 1 || largest === 0 || largest === Infinity) return sum / distances.length;
  // Relative to the largest, so that no power overflows and not all vanish.
  let powers = 0;
  for (let i = 0; i < distances.length; i++) {
    powers += p === 2 ? square(distances[i] / largest) : pow(distances[i] / largest, p);
  }
  return largest * pow(powers / distances.length, 1 / p);
}

/** The power mean, over the points of `from`, of the distance to the nearest of `to`. */
function meanDistance(from: Points, to: Points, metric: 'euclidean' | 'plus', p = 1): number {
  return eitherEmpty(from, to) ? Infinity : powerMean(nearestDistances(treeOf(from), to, metric), p);
}

const SPARSE_STRIDE = 64;

/** The largest distance from a query to the nearest of `to`, or `atLeast`. A search ends once it cannot raise that. */
export function farthestOf({ data, dimension }: Points, to: Points, metric: Metric, atLeast = -Infinity): number {
  const tree = treeOf(to);
  const options = { metric, enough: atLeast };
  // A sparse pass comes close to the result. Then, in a tree's order, what was near enough to one query is to the next.
  for (const stride of [SPARSE_STRIDE, 1]) {
    for (let at = 0; at < data.length; at += stride * dimension) {
      options.enough = Math.max(options.enough, tree.distanceTo(data, at, options));
    }
  }
  return options.enough;
}

function largestDistance(from: Points, to: Points, metric: Metric, atLeast?: number): number {
  return eitherEmpty(from, to) ? Infinity : farthestOf(treeOf(from).points, to, metric, atLeast);
}

/** GD */
export const generationalDistance = (points: Points, front: Points): number => meanDistance(points, front, 'euclidean');

/** IGD */
export const invertedDistance = (points: Points, front: Points): number => meanDistance(front, points, 'euclidean');

/** IGD⁺ */
export const invertedDistancePlus = (points: Points, front: Points): number => meanDistance(front, points, 'plus');

/** The least amount that, taken from every value of `points`, makes them weakly dominate the whole front. */
export const additiveEpsilon = (points: Points, front: Points): number => largestDistance(front, points, 'shift');

export function hausdorffDistance(points: Points, front: Points, norm: 'euclidean' | 'max'): number {
  return largestDistance(points, front, norm, largestDistance(front, points, norm));
}

/** Δₚ */
export function averagedHausdorffDistance(points: Points, front: Points, p: number): number {
  return Math.max(meanDistance(points, front, 'euclidean', p), meanDistance(front, points, 'euclidean', p));
}

/** The least Euclidean distance between two of the points; infinite with fewer than two. */
export function leastDistance(points: Points): number {
  const tree = treeOf(points);
  let least = Infinity;
  for (const skip of tree.order) {
    if (least === 0) break;
    least = Math.min(least, tree.distanceTo(points.data, skip * points.dimension, { skip, within: least }));
  }
  return least;
}

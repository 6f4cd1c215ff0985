/** The distances of distances.ts for a set that changes, from what entered and left. Neither set may be empty. */
import { countOf, gather, type Points } from '../points/points.ts';
import { renumber, type Turnover } from '../points/turnover.ts';
import type { KdTree, Metric } from '../spatial/kd-tree.ts';
import { nearestDistances } from '../spatial/nearest-distances.ts';
import { NearestMembers } from '../spatial/nearest-members.ts';
import { powerMean, treeOf } from './distances.ts';

export type FollowedDistance = (turnover: Turnover) => number;

/** With fewer objectives a tree rules out so much that starting afresh is quicker. */
const LEAST_OBJECTIVES = 4;

/** The power mean, over the front, of the distance to the nearest member. */
export function meanFromFront(front: Points, metric: 'euclidean' | 'plus', p = 1): FollowedDistance {
  const tree = treeOf(front);
  if (front.dimension < LEAST_OBJECTIVES) return ({ points }) => powerMean(nearestDistances(tree, points, metric), p);
  const nearest = new NearestMembers(tree.points, metric);
  return (turnover) => powerMean(nearest.distances(turnover), p);
}

/** The values of the members that stayed, at their new indices. A newcomer's is infinite. */
function carried(values: Float64Array, { points, moved }: Turnover): Float64Array {
  const now = new Float64Array(countOf(points)).fill(Infinity);
  for (let i = 0; i < moved.length; i++) if (moved[i] >= 0) now[moved[i]] = values[i];
  return now;
}

/** The power mean, over the members, of the distance to the front. */
export function meanToFront(front: Points, p = 1): FollowedDistance {
  let distances: Float64Array = new Float64Array();
  return (turnover) => {
    const { points, entered } = turnover;
    distances = carried(distances, turnover);
    if (entered.length > 0) {
      const tree = treeOf(gather(points, entered));
      nearestDistances(tree, front, 'euclidean').forEach((distance, i) => {
        distances[entered[tree.order[i]]] = distance;
      });
    }
    return powerMean(distances, p);
  };
}

/**
 * The largest distance from `queries` to `tree`, given a bound on each. Only a query whose bound could raise the result
 * is searched, and only until it cannot; that tightens its bound, and `witnesses` gets the point that proves it.
 */
function largestWithin(
  bounds: Float64Array,
  { data, dimension }: Points,
  tree: KdTree,
  metric: Metric,
  witnesses?: Int32Array,
): number {
  const options = { metric, enough: -Infinity };
  const search = (query: number): void => {
    bounds[query] = tree.distanceTo(data, query * dimension, options);
    if (witnesses) witnesses[query] = tree.lastFound;
    options.enough = Math.max(options.enough, bounds[query]);
  };
  // The largest finite bound was most likely the last result, and so is close to this one.
  let likely = -1;
  for (let i = 0; i < bounds.length; i++) {
    if (bounds[i] < Infinity && (likely < 0 || bounds[i] > bounds[likely])) likely = i;
  }
  if (likely >= 0) search(likely);
  for (let i = 0; i < bounds.length; i++) if (bounds[i] > options.enough) search(i);
  return options.enough;
}

/** The largest distance from a point of the front to the nearest member. */
export function largestFromFront(front: Points, metric: Metric): FollowedDistance {
  const queries = treeOf(front).points;
  const bounds = new Float64Array(countOf(front));
  const witnesses = new Int32Array(bounds.length).fill(-1);
  return (turnover) => {
    renumber(witnesses, turnover);
    for (let i = 0; i < bounds.length; i++) if (witnesses[i] < 0) bounds[i] = Infinity;
    return largestWithin(bounds, queries, treeOf(turnover.points), metric, witnesses);
  };
}

/** The largest distance from a member to the front. */
export function largestToFront(front: Points, metric: Metric): FollowedDistance {
  const tree = treeOf(front);
  let bounds: Float64Array = new Float64Array();
  return (turnover) => largestWithin((bounds = carried(bounds, turnover)), turnover.points, tree, metric);
}

export const largerOf =
  (one: FollowedDistance, other: FollowedDistance): FollowedDistance =>
  (turnover) =>
    Math.max(one(turnover), other(turnover));

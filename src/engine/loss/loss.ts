/** How much worse a set's best match can be than a solution that the set leaves out. */
import { boundingBox, countOf, type Box, type Points } from '../points/points.ts';
import { KdTree } from '../spatial/kd-tree.ts';
import { frontOf, toShares } from './scale.ts';

export interface Loss {
  /** A share of each objective's range. Negative if the set is better than the whole reference in every objective. */
  loss: number;
  /** The same in each objective's own units. */
  margins: number[];
}

/** A sparse pass comes close to the result, and after it most searches end at their first point. */
const STRIDES = [256, 16, 1];

/** The additive ε, for points on one scale. */
export function largestGap(set: Points, targets: Points): number {
  const tree = new KdTree(set);
  const { data, dimension } = targets;
  const search = { metric: 'shift' as const, enough: -Infinity };
  for (const stride of STRIDES) {
    for (let at = 0; at < data.length; at += stride * dimension) {
      search.enough = Math.max(search.enough, tree.distanceTo(data, at, search));
    }
  }
  return search.enough;
}

/** Gives `loss` its figure in each objective. */
export function withMargins(loss: number, set: Points, targets: Points, { lower, upper }: Box): Loss {
  const margins = lower.map((low, m) => {
    if (upper[m] > low) return 2 * (loss * (upper[m] / 2 - low / 2));
    const { lower: least, upper: most } = boundingBox(targets);
    // With no range, a loss below 1 means that no worse member was needed.
    const matched = loss < 1 && least[m] === low && most[m] === low;
    return matched ? 0 : Math.max(0, boundingBox(set).upper[m] - least[m]);
  });
  return { loss, margins };
}

/** The loss of `set` against `targets`, as a share of the sides of `scale`. Neither set may be empty. */
export function lossOnScale(set: Points, targets: Points, scale: Box = boundingBox(targets)): Loss {
  return withMargins(largestGap(toShares(set, scale), toShares(targets, scale)), set, targets, scale);
}

/** The loss of `set` against any points, on the range of their non-dominated ones. Undefined if either is empty. */
export function lossOf(set: Points, reference: Points): Loss | undefined {
  return countOf(set) > 0 && countOf(reference) > 0 ? lossOnScale(set, frontOf(reference)) : undefined;
}

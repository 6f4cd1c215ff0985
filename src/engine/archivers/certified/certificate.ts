/** Measures members against corners. */
import { toShares } from '../../loss/scale.ts';
import { countOf, type Box, type Points } from '../../points/points.ts';
import { justBelow } from '../../selection/cover/problem.ts';
import { KdTree } from '../../spatial/kd-tree.ts';

/** For each target, the member that covers it best, or any that does within `enough`. The points are on one scale. */
export function standIns(members: Points, targets: Points, enough = -Infinity): Int32Array {
  const tree = new KdTree(members);
  const search = { metric: 'shift' as const, enough };
  return new Int32Array(countOf(targets)).map((_, i) => {
    tree.distanceTo(targets.data, i * targets.dimension, search);
    return tree.lastFound;
  });
}

/** The least number that is not below the exact a − b. Knuth's TwoSum tells which way the subtraction rounded. */
export function differenceUp(a: number, b: number): number {
  const difference = a - b;
  if (!Number.isFinite(difference)) return Math.max(difference, -Number.MAX_VALUE);
  const part = difference - a;
  const error = a - (difference - part) - (b + part);
  return error <= 0 ? difference : -justBelow(-difference);
}

/**
 * How much worse than a corner its stand-in can be, in each objective's own units. `scale` only picks the stand-ins, so
 * its rounding cannot make the result too small.
 */
export function certificateOf(members: Points, corners: Points, scale: Box): number[] {
  const { data, dimension } = corners;
  const margins = new Array<number>(dimension).fill(0);
  if (data.length === 0) return margins;
  const tree = new KdTree(toShares(members, scale));
  const targets = toShares(corners, scale).data;
  const search = { metric: 'shift' as const, enough: 0 };
  for (let at = 0; at < data.length; at += dimension) {
    search.enough = Math.max(search.enough, tree.distanceTo(targets, at, search));
    for (let m = 0, from = tree.lastFound * dimension; m < dimension; m++) {
      margins[m] = Math.max(margins[m], differenceUp(members.data[from + m], data[at + m]));
    }
  }
  return margins;
}

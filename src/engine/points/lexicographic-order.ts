import type { Points } from './points.ts';
import { shortLivedIndices } from './short-lived.ts';
import { ROOM, withPoints } from './sweep-kernel.ts';

/**
 * The indices of the points by objective `first`, ties by the next objectives in rotation and then by index.
 * So a point comes after all that dominate it. A bucket sort, several times faster than `sort` with a comparator.
 */
export function lexicographicOrder(points: Points, first = 0): Int32Array {
  return withPoints(points, { room: ROOM.toSort }, (kernel, indices) => indices(kernel.sort(first)));
}

/** The same for work that is done every generation. It must not be kept long or sent to another thread. */
export const shortLivedOrder = (points: Points): Int32Array =>
  withPoints(points, { room: ROOM.toSort }, (kernel, indices) => indices(kernel.sort(0), shortLivedIndices));

import { sortByCoordinate } from '../points/order.ts';
import { countOf, range, type Points } from '../points/points.ts';

/** A set of points for each point, as bits: point j is bit `j & 31` of `bits[i * words + (j >> 5)]`. */
export interface PointSets {
  bits: Int32Array;
  words: number;
}

/**
 * For each point, those that are no better (`side` 'worse') or no worse in every objective, itself included. A pass in the
 * order of each objective settles 32 pairs at a time.
 */
export function coverSets(points: Points, side: 'worse' | 'better'): PointSets {
  const { data, dimension } = points;
  const count = countOf(points);
  const words = (count + 31) >> 5;
  // After the points' sets comes that of those passed so far.
  const passed = count * words;
  const bits = new Int32Array(passed + words).fill(-1);
  const order = range(count);
  for (let m = 0; m < dimension; m++) {
    sortByCoordinate(order, points, m);
    if (side === 'worse') order.reverse();
    bits.fill(0, passed);
    for (let at = 0, end = 0; at < count; at++) {
      const value = data[order[at] * dimension + m];
      for (; end < count && (end <= at || data[order[end] * dimension + m] === value); end++) {
        bits[passed + (order[end] >> 5)] |= 1 << order[end];
      }
      for (let word = 0, own = order[at] * words; word < words; word++) bits[own + word] &= bits[passed + word];
    }
  }
  return { bits, words };
}

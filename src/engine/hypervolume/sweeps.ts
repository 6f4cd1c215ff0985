/** O(n log n) sweeps for two and three objectives. Every point must lie inside the reference box. */
import { RankList } from '../dominance/rank-list.ts';
import { lexicographicOrder, ranksIn } from '../points/lexicographic-order.ts';
import type { Points } from '../points/points.ts';

export function area(points: Points, reference: readonly number[]): number {
  const { data } = points;
  const order = lexicographicOrder(points);
  let sum = 0;
  for (let i = 0, lowest = reference[1]; i < order.length; i++) {
    const at = 2 * order[i];
    if (data[at + 1] >= lowest) continue;
    sum += (reference[0] - data[at]) * (lowest - data[at + 1]);
    lowest = data[at + 1];
  }
  return sum;
}

/** At each f₁, the strip between the lowest and the second lowest f₂ so far belongs to the lowest point alone. */
export function exclusiveAreas(points: Points, reference: readonly number[]): Float64Array {
  const { data } = points;
  const order = lexicographicOrder(points);
  const areas = new Float64Array(order.length);
  for (let i = 0, owner = 0, lowest = reference[1], second = lowest; i < order.length; i++) {
    const at = 2 * order[i];
    if (data[at + 1] < lowest) {
      second = lowest;
      lowest = data[at + 1];
      owner = order[i];
    } else if (data[at + 1] < second) second = data[at + 1];
    const end = i + 1 < order.length ? data[2 * order[i + 1]] : reference[0];
    areas[owner] += (end - data[at]) * (second - lowest);
  }
  return areas;
}

/** Each point's rank by f₁, and the f₁ of each rank; the rank after the last is the reference point's. */
function rankByFirst(points: Points, reference: readonly number[]): { ranks: Int32Array; starts: Float64Array } {
  const order = lexicographicOrder(points);
  const starts = new Float64Array(order.length + 2);
  for (let i = 0; i < order.length; i++) starts[i + 1] = points.data[3 * order[i]];
  starts[order.length + 1] = reference[0];
  return { ranks: ranksIn(order), starts };
}

/** Beume et al. (2009): along f₃, each point adds the area by which it lowers the staircase in f₁ and f₂. */
export function volume(points: Points, reference: readonly number[]): number {
  const { data } = points;
  const order = lexicographicOrder(points, 2);
  const { ranks, starts } = rankByFirst(points, reference);
  const stairs = new RankList(order.length);
  const heights = new Float64Array(order.length + 2);
  heights[0] = reference[1];
  heights[order.length + 1] = -Infinity;
  let sum = 0;
  for (let i = 0; i < order.length; i++) {
    const rank = ranks[order[i]];
    const height = data[3 * order[i] + 1];
    const left = stairs.before(rank);
    if (heights[left] <= height) continue;
    let step = stairs.next[left];
    let added = (starts[step] - starts[rank]) * (heights[left] - height);
    for (; heights[step] >= height; step = stairs.next[left]) {
      added += (starts[stairs.next[step]] - starts[step]) * (heights[step] - height);
      stairs.removeAfter(left);
    }
    stairs.insertAfter(left, rank);
    heights[rank] = height;
    sum += added * (reference[2] - data[3 * order[i] + 2]);
  }
  return sum;
}

/**
 * The strips of `exclusiveAreas`, swept along f₃: a strip pays its owner whenever it changes. Keeping the second lowest
 * f₂ makes this exact with dominated and equal points too. Strips that become alike merge, so there are O(n) changes.
 */
export function exclusiveVolumes(points: Points, reference: readonly number[]): Float64Array {
  const { data } = points;
  const order = lexicographicOrder(points, 2);
  const count = order.length;
  const { ranks, starts } = rankByFirst(points, reference);
  const strips = new RankList(count);
  const { next } = strips;
  const owner = new Int32Array(count + 1);
  const lowest = new Float64Array(count + 1);
  const second = new Float64Array(count + 1);
  const paidTo = new Float64Array(count + 1);
  lowest[0] = second[0] = reference[1];

  const volumes = new Float64Array(count);
  const pay = (strip: number, depth: number): void => {
    const base = (starts[next[strip]] - starts[strip]) * (second[strip] - lowest[strip]);
    if (base > 0) volumes[owner[strip]] += base * (depth - paidTo[strip]);
    paidTo[strip] = depth;
  };

  for (let i = 0; i < count; i++) {
    const index = order[i];
    const rank = ranks[index];
    const height = data[3 * index + 1];
    const depth = data[3 * index + 2];
    const left = strips.before(rank);
    if (second[left] <= height) continue;
    pay(left, depth);
    strips.insertAfter(left, rank);
    owner[rank] = owner[left];
    lowest[rank] = lowest[left];
    second[rank] = second[left];
    paidTo[rank] = depth;
    for (let previous = left, strip = rank; strip <= count && height < second[strip]; strip = next[previous]) {
      pay(strip, depth);
      second[strip] = Math.max(height, lowest[strip]);
      if (height < lowest[strip]) {
        lowest[strip] = height;
        owner[strip] = index;
      }
      if (strip !== rank && owner[strip] === owner[previous] && second[strip] === second[previous]) {
        strips.removeAfter(previous);
      } else previous = strip;
    }
  }
  for (let strip = next[0]; strip <= count; strip = next[strip]) pay(strip, reference[2]);
  return volumes;
}

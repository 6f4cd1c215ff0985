/** Non-dominated sorting by binary search over the fronts (ENS-BS, Zhang et al. 2015), in linear memory. */
import { weaklyDominates } from '../../dominance/dominance.ts';
import { shortLivedOrder } from '../../points/lexicographic-order.ts';
import type { Points } from '../../points/points.ts';
import { shortLivedNumbers } from '../../points/short-lived.ts';

/** Splits points into fronts of indices, the best front first. It may stop once they hold `needed` points. */
export type Ranking = (points: Points, needed?: number) => number[][];

/** How many steps of a staircase, whose members ascend in f₂, have f₂ at most `value`. */
function stepsUpTo(staircase: readonly number[], data: Float64Array, value: number): number {
  let low = 0;
  for (let high = staircase.length; low < high;) {
    const middle = (low + high) >> 1;
    if (data[staircase[middle] * 3 + 1] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Whether one of a front's `guards` dominates point i, which follows them all in lexicographic order, so f₁ is settled.
 * With three objectives the guards are a staircase in (f₂, f₃).
 */
function isGuarded({ data, dimension }: Points, guards: readonly number[], i: number): boolean {
  if (dimension === 3) {
    const steps = stepsUpTo(guards, data, data[i * 3 + 1]);
    return steps > 0 && data[guards[steps - 1] * 3 + 2] <= data[i * 3 + 2];
  }
  for (let g = guards.length - 1; g >= 0; g--) {
    if (weaklyDominates(data, guards[g] * dimension + 1, data, i * dimension + 1, dimension - 1)) return true;
  }
  return false;
}

function addGuard({ data, dimension }: Points, guards: number[], i: number): void {
  if (dimension !== 3) {
    guards.push(i);
    return;
  }
  const start = stepsUpTo(guards, data, data[i * 3 + 1]);
  let end = start;
  while (end < guards.length && data[guards[end] * 3 + 2] >= data[i * 3 + 2]) end++;
  // `splice` would allocate.
  if (end === start) for (let at = guards.push(i) - 1; at > start; at--) guards[at] = guards[at - 1];
  else if (end > start + 1) {
    for (let at = end; at < guards.length; at++) guards[at - end + start + 1] = guards[at];
    for (let left = end - start; left > 1; left--) guards.pop();
  }
  guards[start] = i;
}

/** With two objectives a front's lowest f₂ so far decides. */
function planeFronts(data: Float64Array, order: Int32Array): number[][] {
  const fronts: number[][] = [];
  const lowest = shortLivedNumbers(order.length);
  for (let at = 0, rank = 0, x = NaN, y = NaN; at < order.length; at++) {
    const i = order[at];
    if (data[2 * i] !== x || data[2 * i + 1] !== y) {
      x = data[2 * i];
      y = data[2 * i + 1];
      rank = 0;
      for (let high = fronts.length; rank < high;) {
        const middle = (rank + high) >> 1;
        if (lowest[middle] <= y) rank = middle + 1;
        else high = middle;
      }
      lowest[rank] = y;
    }
    if (rank === fronts.length) fronts.push([i]);
    else fronts[rank].push(i);
  }
  return fronts;
}

/** The Pareto fronts, each in lexicographic order. Equal points share a front. */
export const paretoFronts: Ranking = (points) => {
  const { data, dimension } = points;
  const order = shortLivedOrder(points);
  if (dimension === 2) return planeFronts(data, order);
  const fronts: number[][] = [];
  const guards: number[][] = [];
  for (let at = 0, rank = 0; at < order.length; at++) {
    const i = order[at];
    const repeated = at > 0 && weaklyDominates(data, i * dimension, data, order[at - 1] * dimension, dimension);
    if (!repeated) {
      rank = 0;
      for (let high = fronts.length; rank < high;) {
        const middle = (rank + high) >> 1;
        if (isGuarded(points, guards[middle], i)) rank = middle + 1;
        else high = middle;
      }
      if (rank === fronts.length) {
        fronts.push([]);
        guards.push([]);
      }
      addGuard(points, guards[rank], i);
    }
    fronts[rank].push(i);
  }
  return fronts;
};

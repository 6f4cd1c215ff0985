// AssemblyScript: the sweeps of dominance/nondominated.ts and hypervolume/volume.ts, and all else that
// points/sweep-kernel.ts calls. Values of type usize are byte addresses.
import {
  count,
  dimension,
  indices,
  intAt,
  keep,
  keepFirst,
  keys,
  numberAt,
  order,
  ranks,
  setInt,
  setNumber,
  spare,
  starts,
  valueOf,
  vector,
} from './parts/point-memory.as';
import { keepContenders } from './parts/sieve.as';
import { sortInto } from './parts/sort.as';
import { beginStairs, insertStair, removeStairAfter, stairBefore } from './parts/stairs.as';

export { contributions, scaleToUnit } from './parts/exclusive.as';
export { begin } from './parts/point-memory.as';
export { beginSifting, endSifting, roundsLeft, siftRound } from './parts/sieve.as';

/** V8 turns to a function's optimised code only at its next call, so a long sweep takes so many points a call. */
const STRETCH = 256;

export function sort(objective: i32): i32 {
  sortInto(indices, objective);
  return count;
}

/** Gives each point its place by one objective, counted from 1. */
function rankBy(objective: i32): void {
  sortInto(order, objective);
  for (let i = 0; i < count; i++) setInt(ranks, intAt(order, i), i + 1);
}

function markTwo(): void {
  sortInto(order, 0);
  let lowest: f64 = Infinity;
  for (let i = 0; i < count; i++) {
    const point = intAt(order, i);
    if (i > 0 && valueOf(point, 1) >= lowest) setInt(indices, point, -1);
    else lowest = valueOf(point, 1);
  }
}

/** Kung, Luccio and Preparata (1975): along f₁, keep the staircase that the points so far make in f₂ and f₃. */
function markThree(): void {
  rankBy(1);
  sortInto(order, 0);
  beginStairs();
  for (let i = 0; i < count; i++) {
    const point = intAt(order, i);
    const rank = intAt(ranks, point);
    const height = valueOf(point, 2);
    const left = stairBefore(rank);
    if (left > 0 && numberAt(keys, left) <= height) {
      setInt(indices, point, -1);
      continue;
    }
    while (intAt(spare, left) <= count && numberAt(keys, intAt(spare, left)) >= height) removeStairAfter(left);
    insertStair(left, rank, height);
  }
}

/** For two or three objectives, and at least one point. */
export function nondominated(): i32 {
  keepContenders(false);
  if (dimension === 2) markTwo();
  else markThree();
  let kept = 0;
  for (let i = 0; i < count; i++) if (intAt(indices, i) >= 0) setInt(indices, kept++, intAt(indices, i));
  return kept;
}

/** Drops the points that are not better than the vector in every objective. */
export function keepInside(): i32 {
  let kept = 0;
  for (let i = 0, at: usize = 0; i < count; i++) {
    let inside = 1;
    for (let side = vector; side < indices; side += 8, at += 8) inside &= i32(load<f64>(at) < load<f64>(side));
    if (inside) keep(i, kept++);
  }
  return keepFirst(kept);
}

function area(): f64 {
  sortInto(order, 0);
  let sum: f64 = 0;
  let lowest = numberAt(vector, 1);
  for (let i = 0; i < count; i++) {
    const point = intAt(order, i);
    if (valueOf(point, 1) >= lowest) continue;
    sum += (numberAt(vector, 0) - valueOf(point, 0)) * (lowest - valueOf(point, 1));
    lowest = valueOf(point, 1);
  }
  return sum;
}

/** Beume et al. (2009): along f₃, each point adds the area by which it lowers the staircase in f₁ and f₂. */
function volume(): f64 {
  // The f₁ of each rank; the rank after the last is the reference point's.
  rankBy(0);
  for (let i = 0; i < count; i++) setNumber(starts, i + 1, valueOf(intAt(order, i), 0));
  setNumber(starts, count + 1, numberAt(vector, 0));
  sortInto(order, 2);
  beginStairs();
  setNumber(keys, 0, numberAt(vector, 1));
  setNumber(keys, count + 1, -Infinity);
  let sum: f64 = 0;
  for (let from = 0; from < count; from += STRETCH) sum = sweepVolume(from, min(count, from + STRETCH), sum);
  return sum;
}

/** Exported so that it stays a function of its own. */
export function sweepVolume(from: i32, to: i32, sum: f64): f64 {
  // Fetched in a loop of their own, the points' numbers do not wait for each other's misses of the cache.
  const fetched = starts + 8 * (count + 2);
  for (let i = from, at = fetched; i < to; i++, at += 32) {
    const point = intAt(order, i);
    for (let m = 0; m < 3; m++) setNumber(at, m, valueOf(point, m));
    setInt(at, 6, intAt(ranks, point));
  }
  for (let i = from, at = fetched; i < to; i++, at += 32) {
    const rank = intAt(at, 6);
    const height = numberAt(at, 1);
    const left = stairBefore(rank);
    if (numberAt(keys, left) <= height) continue;
    let step = intAt(spare, left);
    let added = (numberAt(starts, step) - numberAt(at, 0)) * (numberAt(keys, left) - height);
    for (; step <= count && numberAt(keys, step) >= height; step = intAt(spare, left)) {
      added += (numberAt(starts, intAt(spare, step)) - numberAt(starts, step)) * (numberAt(keys, step) - height);
      removeStairAfter(left);
    }
    insertStair(left, rank, height);
    sum += added * (numberAt(vector, 2) - numberAt(at, 2));
  }
  return sum;
}

/** For two or three objectives, with the vector as the reference point. */
export function hypervolume(): f64 {
  keepInside();
  return dimension === 2 ? area() : volume();
}

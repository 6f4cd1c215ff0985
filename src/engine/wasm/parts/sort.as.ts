// AssemblyScript: the sort of points/lexicographic-order.ts.
import { count, dimension, ends, intAt, keys, numberAt, setInt, setNumber, spare, valueOf } from './point-memory.as';

const SHORT_RUN = 16;
/** Keys so uneven that this many rounds of buckets have not parted them go to a comparison sort. */
const MOST_ROUNDS = 4;

/** The objective that decides first. */
let first = 0;

function precedes(a: i32, b: i32): bool {
  for (let step = 0, m = first; step < dimension; step++, m = m + 1 === dimension ? 0 : m + 1) {
    if (valueOf(a, m) !== valueOf(b, m)) return valueOf(a, m) < valueOf(b, m);
  }
  return a < b;
}

function insertionSort(sorted: usize, from: i32, to: i32): void {
  for (let i = from + 1; i < to; i++) {
    const index = intAt(sorted, i);
    const key = numberAt(keys, i);
    let at = i;
    for (; at > from; at--) {
      const before = numberAt(keys, at - 1);
      if (!(before >= key) || (before === key && precedes(intAt(sorted, at - 1), index))) break;
      setInt(sorted, at, intAt(sorted, at - 1));
      setNumber(keys, at, before);
    }
    setInt(sorted, at, index);
    setNumber(keys, at, key);
  }
}

function mergeSort(sorted: usize, from: i32, to: i32): void {
  if (to - from < 2) return;
  const middle = (from + to) >>> 1;
  mergeSort(sorted, from, middle);
  mergeSort(sorted, middle, to);
  memory.copy(spare + 4 * from, sorted + 4 * from, 4 * (middle - from));
  for (let left = from, right = middle, at = from; left < middle; at++) {
    const overtakes = right < to && precedes(intAt(sorted, right), intAt(spare, left));
    setInt(sorted, at, overtakes ? intAt(sorted, right++) : intAt(spare, left++));
  }
}

/** Deals the run into as many buckets as it has points, keeping their order within each. */
function distribute(sorted: usize, from: i32, to: i32, axis: i32, least: f64, scale: f64): void {
  const length = to - from;
  memory.copy(spare, sorted + 4 * from, 4 * length);
  memory.fill(ends, 0, 4 * (length + 1));
  setInt(ends, 0, from);
  for (let i = from; i < to; i++) {
    const next = i32((numberAt(keys, i) - least) * scale) + 1;
    setInt(ends, next, intAt(ends, next) + 1);
  }
  for (let i = 1; i < length; i++) setInt(ends, i, intAt(ends, i) + intAt(ends, i - 1));
  for (let i = 0; i < length; i++) {
    const key = valueOf(intAt(spare, i), axis);
    const bucket = i32((key - least) * scale);
    const place = intAt(ends, bucket);
    setInt(ends, bucket, place + 1);
    setInt(sorted, place, intAt(spare, i));
    setNumber(keys, place, key);
  }
}

/** The run is in ascending indices, and agrees in its first `tied` keys. */
function sortRun(sorted: usize, from: i32, to: i32, tied: i32, round: i32): void {
  if (tied === dimension) return;
  const axis = (first + tied) % dimension;
  let least: f64 = Infinity;
  let most: f64 = -Infinity;
  for (let i = from; i < to; i++) {
    const key = valueOf(intAt(sorted, i), axis);
    setNumber(keys, i, key);
    if (key < least) least = key;
    if (key > most) most = key;
  }
  if (to - from <= SHORT_RUN) return insertionSort(sorted, from, to);
  if (least === most) return sortRun(sorted, from, to, tied + 1, 0);
  const scale = f64(to - from - 1) / (most - least);
  if (round === MOST_ROUNDS || !(scale > 0 && scale < Infinity)) return mergeSort(sorted, from, to);

  distribute(sorted, from, to, axis, least, scale);
  // No point leaves its bucket, so one insertion sort serves each stretch of short buckets.
  let unsorted = from;
  for (let start = from; start + SHORT_RUN < to; start++) {
    const bucket = i32((numberAt(keys, start) - least) * scale);
    let end = start + SHORT_RUN;
    while (end < to && i32((numberAt(keys, end) - least) * scale) === bucket) end++;
    if (end === start + SHORT_RUN) continue;
    insertionSort(sorted, unsorted, start);
    sortRun(sorted, start, end, tied, round + 1);
    unsorted = end;
    start = end - 1;
  }
  insertionSort(sorted, unsorted, to);
}

export function sortInto(sorted: usize, objective: i32): void {
  first = objective;
  for (let i = 0; i < count; i++) setInt(sorted, i, i);
  sortRun(sorted, 0, count, 0, 0);
}

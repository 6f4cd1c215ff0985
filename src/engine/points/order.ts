/** Ordering by one objective. Survival steps do it many times a generation on short lists, so nothing is allocated. */
import type { Points } from './points.ts';

const RUN = 12;
let keys = new Float64Array(0);
let items = new Int32Array(0);
let starts = new Int32Array(0);

/** A stable merge sort of `keys` and `items` in `[start, end)`, which uses as much again from `spare` on. */
function mergeSort(k: Float64Array, v: Int32Array, start: number, end: number, spare: number): void {
  if (end - start <= RUN) {
    for (let i = start + 1; i < end; i++) {
      const key = k[i];
      const item = v[i];
      let to = i;
      for (; to > start && k[to - 1] > key; to--) {
        k[to] = k[to - 1];
        v[to] = v[to - 1];
      }
      k[to] = key;
      v[to] = item;
    }
    return;
  }
  const middle = (start + end) >> 1;
  mergeSort(k, v, start, middle, spare);
  mergeSort(k, v, middle, end, spare);
  if (k[middle - 1] <= k[middle]) return;
  let spareEnd = spare;
  for (let i = start; i < middle; i++, spareEnd++) {
    k[spareEnd] = k[i];
    v[spareEnd] = v[i];
  }
  for (let left = spare, right = middle, to = start; left < spareEnd; to++) {
    const from = right < end && k[right] < k[left] ? right++ : left++;
    k[to] = k[from];
    v[to] = v[from];
  }
}

/** Fills `keys` and `items` in nearly sorted order, by one pass of a bucket sort. That leaves little to merge. */
function distribute(indices: Int32Array | number[], { data, dimension }: Points, m: number): void {
  const count = indices.length;
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < count; i++) {
    const key = (keys[count + i] = data[indices[i] * dimension + m]);
    if (key < least) least = key;
    if (key > most) most = key;
  }
  // An infinite range or none gives 0 or NaN below, and so one bucket.
  const scale = (count - 1) / (most - least);
  for (let i = 0; i <= count; i++) starts[i] = 0;
  for (let i = count; i < 2 * count; i++) starts[(items[i] = ((keys[i] - least) * scale) | 0) + 1]++;
  for (let i = 1; i < count; i++) starts[i] += starts[i - 1];
  for (let i = 0; i < count; i++) {
    const to = starts[items[count + i]]++;
    keys[to] = keys[count + i];
    items[to] = indices[i];
  }
}

function ascends(indices: Int32Array | number[], { data, dimension }: Points, m: number): boolean {
  let i = 1;
  while (i < indices.length && data[indices[i - 1] * dimension + m] <= data[indices[i] * dimension + m]) i++;
  return i >= indices.length;
}

/** Sorts `indices` in place by coordinate `m` of their points. Ties keep their order. */
export function sortByCoordinate<Indices extends Int32Array | number[]>(
  indices: Indices,
  points: Points,
  m: number,
): Indices {
  // A front comes in the order of its first objective.
  if (ascends(indices, points, m)) return indices;
  const count = indices.length;
  if (keys.length <= 2 * count) {
    keys = new Float64Array(4 * count + 1);
    items = new Int32Array(keys.length);
    starts = new Int32Array(keys.length);
  }
  distribute(indices, points, m);
  mergeSort(keys, items, 0, count, count);
  for (let i = 0; i < count; i++) indices[i] = items[i];
  return indices;
}

/** Reorders `values` so that index `k` holds the k-th smallest, counted from 0, and returns it (Hoare's selection). */
export function kthSmallest(values: Float64Array, k: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[k];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (pivot < values[j]) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < k) low = i;
    if (k < i) high = j;
  }
  return values[k];
}

/** How many of the first `length` ascending values are less than `value`. */
export function countBelow(sorted: Int32Array, value: number, length = sorted.length): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

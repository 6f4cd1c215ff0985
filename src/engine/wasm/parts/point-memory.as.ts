// AssemblyScript: the memory of sweeps.as.ts, which points/sweep-kernel.ts fills. Values of type usize are byte addresses.

export let count = 0;
export let dimension = 0;
// The memory holds the points, one more vector, and then these arrays. Each has room for `count` + 2 items.
export let vector: usize = 0;
export let indices: usize = 0;
export let order: usize = 0;
/** The objective being sorted by, beside each index, so that most comparisons need not look the point up. */
export let keys: usize = 0;
export let spare: usize = 0;
export let ends: usize = 0;
export let ranks: usize = 0;
export let starts: usize = 0;
export let layers: usize = 0;

export function intAt(array: usize, i: i32): i32 {
  return load<i32>(array + 4 * i);
}
export function setInt(array: usize, i: i32, value: i32): void {
  store<i32>(array + 4 * i, value);
}
export function numberAt(array: usize, i: i32): f64 {
  return load<f64>(array + 8 * i);
}
export function setNumber(array: usize, i: i32, value: f64): void {
  store<f64>(array + 8 * i, value);
}
export function valueOf(point: i32, m: i32): f64 {
  return load<f64>(8 * (point * dimension + m));
}

/** Returns where each function below leaves its indices. */
export function begin(points: i32, objectives: i32): usize {
  count = points;
  dimension = objectives;
  const ints: usize = 4 * (points + 2);
  vector = 8 * points * objectives;
  indices = vector + 8 * objectives;
  order = indices + ints;
  keys = order + ints;
  spare = keys + 2 * ints;
  ends = spare + ints;
  ranks = ends + ints;
  layers = ranks + ints;
  starts = layers + ints;
  return indices;
}

/** Moves a point to the place of an earlier one, or leaves it, and notes its index. */
export function keep(point: i32, place: i32): void {
  for (let m = 0; place < point && m < dimension; m++) setNumber(0, place * dimension + m, valueOf(point, m));
  setInt(indices, place, point);
}

/** Leaves the first so many points. */
export function keepFirst(points: i32): i32 {
  return (count = points);
}

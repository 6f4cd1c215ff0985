// AssemblyScript: a rough k-d order for farthest.as.ts. A poor order costs time, never exactness. Values of type usize are
// byte addresses.

/** A few points tell the widest side well enough. */
const AXIS_SAMPLE = 12;

let vectors: usize = 0;
let dimension = 0;
let order: usize = 0;
let keys: usize = 0;

function valueAt(place: i32, m: i32): f64 {
  return load<f64>(vectors + 8 * (load<i32>(order + 4 * place) * dimension + m));
}

function widestAxis(from: i32, to: i32): i32 {
  const stride = (to - from + AXIS_SAMPLE - 1) / AXIS_SAMPLE;
  let axis = 0;
  for (let m = 0, widest: f64 = 0; m < dimension; m++) {
    let low = f64x2.splat(Infinity);
    let high = f64x2.splat(-Infinity);
    for (let place = from; place < to; place += stride) {
      const value = f64x2.splat(valueAt(place, m));
      low = f64x2.pmin(low, value);
      high = f64x2.pmax(high, value);
    }
    const width = f64x2.extract_lane(f64x2.sub(high, low), 0);
    if (!(width > widest)) continue;
    widest = width;
    axis = m;
  }
  return axis;
}

/** Moves the keys below `pivot` to the front, or all but those above it, with no branch to mispredict. Returns their end. */
function partition(from: i32, to: i32, pivot: f64, withEqual: i32): i32 {
  let end = from;
  for (let place = from; place < to; place++) {
    const key = load<f64>(keys + 8 * place);
    const index = load<i32>(order + 4 * place);
    store<f64>(keys + 8 * place, load<f64>(keys + 8 * end));
    store<i32>(order + 4 * place, load<i32>(order + 4 * end));
    store<f64>(keys + 8 * end, key);
    store<i32>(order + 4 * end, index);
    end += i32(key < pivot) | (withEqual & i32(!(key > pivot)));
  }
  return end;
}

function divide(from: i32, to: i32, leafSize: i32): void {
  if (to - from <= leafSize) return;
  let half = leafSize;
  while (2 * half < to - from) half *= 2;
  const middle = from + half;
  const axis = widestAxis(from, to);
  for (let place = from; place < to; place++) store<f64>(keys + 8 * place, valueAt(place, axis));
  // The pivot's place is scrambled, so that no regular order of the input makes it quadratic.
  for (let low = from, high = to, scramble = u32(to); low < middle && middle < high;) {
    scramble = scramble * 1664525 + 1013904223;
    const pivot = load<f64>(keys + 8 * (low + i32((u64(scramble) * u64(high - low)) >> 32)));
    const end = inline.always(partition(low, high, pivot, 0));
    if (end > middle) high = end;
    else low = end > low ? end : partition(low, high, pivot, 1);
  }
  divide(from, middle, leafSize);
  divide(middle, to, leafSize);
}

/** Lists `count` points at `list`, so that every aligned run of `leafSize` · 2ᵏ is a cell. `free` has room for a number each. */
export function kdOrder(points: usize, objectives: i32, count: i32, leafSize: i32, list: usize, free: usize): void {
  vectors = points;
  dimension = objectives;
  order = list;
  keys = free;
  for (let place = 0; place < count; place++) store<i32>(order + 4 * place, place);
  divide(0, count, leafSize);
}

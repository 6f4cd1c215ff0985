// AssemblyScript: SPEA2's fitness and density. Arguments of type usize are byte addresses.
import { bytes, count, dimension, START } from './columns.as';

/** The k-th smallest, counted from 0, of the `size` numbers at `list`, by partitions with no branch to mispredict. */
function select(list: usize, size: usize, k: usize, spare: usize): f64 {
  while (true) {
    const pivot = load<f64>(list + 8 * (size >> 1));
    let less: usize = 0;
    let more: usize = 0;
    for (let at = list, end = list + 8 * size; at < end; at += 8) {
      const value = load<f64>(at);
      store<f64>(list + 8 * less, value);
      store<f64>(spare + 8 * more, value);
      less += usize(value < pivot);
      more += usize(value > pivot);
    }
    if (k < less) size = less;
    else if (k < size - more) return pivot;
    else {
      k -= size - more;
      size = more;
      const used = list;
      list = spare;
      spare = used;
    }
  }
}

/** Eight points of a column. */
const STRIDE: usize = 64;

function isBeyond(place: usize, i: usize, bound: f64): bool {
  const gap = load<f64>(START + 8 * i) - load<f64>(START + place);
  return gap * gap >= bound;
}

/** Lists the squared distances from point i that are below `bound`, its own among them, and returns their number. */
function listNear(i: usize, bound: f64, list: usize): usize {
  const limit = f64x2.splat(bound);
  let end = list;
  // The points ascend in f₁, so those beyond one that is too far in it alone are too.
  let from: usize = 16 * (i >> 1);
  let to = from + 16;
  while (from > 0 && !isBeyond(from - 8, i, bound)) from -= min(from, STRIDE);
  while (to < bytes && !isBeyond(to, i, bound)) to = min(bytes, to + STRIDE);
  for (let pair = from; pair < to; pair += 16) {
    let sums = f64x2.splat(0);
    for (let column = START, last = START + dimension * bytes; column < last; column += bytes) {
      const gap = f64x2.sub(v128.load64_splat(column + 8 * i), v128.load(column + pair));
      sums = f64x2.add(sums, f64x2.mul(gap, gap));
    }
    const near = usize(i64x2.bitmask(f64x2.lt(sums, limit)));
    v128.store64_lane(end, sums, 0);
    end += 8 * (near & 1);
    v128.store64_lane(end, sums, 1);
    end += 4 * (near & 2);
  }
  return (end - list) >> 3;
}

/**
 * Replaces each of the `total` indices at `queries` by that point's squared distance to its k-th nearest other, or ∞.
 * The points ascend in f₁, the last column's padding is ∞, and `free` has room for two more columns.
 */
export function kthNearest(k: usize, queries: usize, total: usize, free: usize): void {
  let guess = Infinity;
  for (let at = queries; at < queries + 8 * total; at += 8) {
    const i = usize(load<f64>(at));
    // Points of one front are about as crowded as each other, so the last answer rules out most at once.
    let size = listNear(i, 1.6 * guess, free);
    if (size <= k) size = listNear(i, 6 * guess, free);
    if (size <= k) size = listNear(i, Infinity, free);
    guess = size > k ? select(free, size, k, free + bytes + 16) : Infinity;
    store<f64>(at, guess);
  }
}

function equals(a: usize, b: usize): bool {
  for (let column = START; column < START + dimension * bytes; column += bytes) {
    if (load<f64>(column + 8 * a) !== load<f64>(column + 8 * b)) return false;
  }
  return true;
}

/**
 * The column at `sums` gets, for each point, how many points each of its dominators dominates, summed. The points are in
 * lexicographic order, the padding is NaN, and there is room for another column.
 */
export function sumStrengths(sums: usize): void {
  const masks = sums + bytes;
  memory.fill(sums, 0, bytes);
  // Only points from `after` on can be dominated, and f₁ is settled for those.
  for (let i: usize = 0, after: usize = 0; i < count; i++) {
    while (after <= i || (after < count && equals(i, after))) after++;
    const from: usize = 16 * (after >> 1);
    if (from === bytes) return;
    let counts = i64x2.splat(0);
    let allowed = i64x2(after & 1 ? 0 : -1, -1);
    const second = v128.load64_splat(START + bytes + 8 * i);
    const third = v128.load64_splat(START + min<usize>(2, dimension - 1) * bytes + 8 * i);
    const thirds = START + min<usize>(2, dimension - 1) * bytes;
    for (let pair = from; pair < bytes; pair += 16) {
      let beaten = v128.and(
        f64x2.le(second, v128.load(START + bytes + pair)),
        f64x2.le(third, v128.load(thirds + pair)),
      );
      for (let column = START + 3 * bytes; column < START + dimension * bytes; column += bytes) {
        beaten = v128.and(beaten, f64x2.le(v128.load64_splat(column + 8 * i), v128.load(column + pair)));
      }
      beaten = v128.and(beaten, allowed);
      allowed = i64x2.splat(-1);
      v128.store(masks + pair, beaten);
      counts = i64x2.sub(counts, beaten);
    }
    const strength = f64x2.splat(f64(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1)));
    if (!v128.any_true(counts)) continue;
    for (let pair = from; pair < bytes; pair += 16) {
      v128.store(sums + pair, f64x2.add(v128.load(sums + pair), v128.and(strength, v128.load(masks + pair))));
    }
  }
}

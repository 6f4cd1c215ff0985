// AssemblyScript: the inner loops of nearest-distances.ts. Arguments of type usize are byte addresses.

/** The memory starts with scratch space: 64 bytes an objective. */
let rowBytes: usize = 0;
/** The addresses of the candidates' vectors. */
let list: usize = 0;
/** A difference counts as at least this: 0 for the plus metric, else −∞. */
let floor: f64 = 0;

/** Makes candidates of the `count` vectors at `points`. */
export function begin(dimension: usize, points: usize, count: usize, listAt: usize, leastDifference: f64): void {
  rowBytes = 8 * dimension;
  list = listAt;
  floor = leastDifference;
  for (let i: usize = 0; i < count; i++) store<usize>(list + 4 * i, points + i * rowBytes);
}

function squaredGap(value: v128, queries: v128, least: v128): v128 {
  const gap = f64x2.pmax(f64x2.sub(value, queries), least);
  return f64x2.mul(gap, gap);
}

/**
 * Of the first `count` candidates, moves to the front those that may be nearest to some point of the box, and returns
 * their number. The rest lose to one central candidate throughout the box. In each objective the difference between two
 * candidates' squared gaps is monotone, so the box's two ends, one in each lane, decide.
 */
export function narrow(count: usize, lower: usize, upper: usize): usize {
  const bytes = rowBytes;
  const first = list;
  const end = first + 4 * count;
  const least = f64x2.splat(floor);
  for (let at: usize = 0; at < bytes; at += 8) {
    store<f64>(4 * at, load<f64>(lower + at));
    store<f64>(4 * at, load<f64>(upper + at), 8);
  }

  let central = first;
  let best: f64 = Infinity;
  for (let entry = first; entry < end; entry += 4) {
    const point = load<usize>(entry);
    let sums = f64x2.splat(0);
    for (let at: usize = 0; at < bytes; at += 8) {
      sums = f64x2.add(sums, squaredGap(v128.load64_splat(point + at), v128.load(4 * at), least));
    }
    const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
    if (sum < best) {
      best = sum;
      central = entry;
    }
  }
  const rival = load<usize>(central);
  store<usize>(central, load<usize>(first));
  store<usize>(first, rival);
  for (let at: usize = 0; at < bytes; at += 8) {
    v128.store(4 * at, squaredGap(v128.load64_splat(rival + at), v128.load(4 * at), least), 16);
  }

  let kept = first + 4;
  for (let entry = kept; entry < end; entry += 4) {
    const point = load<usize>(entry);
    let excess = f64x2.splat(0);
    for (let at: usize = 0; at < bytes; at += 8) {
      const ends = f64x2.sub(
        squaredGap(v128.load64_splat(point + at), v128.load(4 * at), least),
        v128.load(4 * at, 16),
      );
      excess = f64x2.add(excess, f64x2.pmin(ends, v128.shuffle<f64>(ends, ends, 1, 0)));
    }
    store<usize>(entry, load<usize>(kept));
    store<usize>(kept, point);
    // Written so that an overflow, which gives NaN, keeps the candidate.
    kept += 4 * usize(!(f64x2.extract_lane(excess, 0) >= 0));
  }
  return (kept - first) / 4;
}

/** Stores at `distances` those from the eight vectors at `queries` to the nearest of the first `count` candidates. */
export function scan(count: usize, queries: usize, distances: usize): void {
  const bytes = rowBytes;
  const least = f64x2.splat(floor);
  for (let i: usize = 0; i < 8; i++) {
    for (let at: usize = 0; at < bytes; at += 8) store<f64>(8 * (at + i), load<f64>(queries + i * bytes + at));
  }
  let best0 = f64x2.splat(Infinity);
  let best1 = best0;
  let best2 = best0;
  let best3 = best0;
  for (let entry = list, end = list + 4 * count; entry < end; entry += 4) {
    const point = load<usize>(entry);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let at: usize = 0; at < bytes; at += 8) {
      const value = v128.load64_splat(point + at);
      sum0 = f64x2.add(sum0, squaredGap(value, v128.load(8 * at), least));
      sum1 = f64x2.add(sum1, squaredGap(value, v128.load(8 * at, 16), least));
      sum2 = f64x2.add(sum2, squaredGap(value, v128.load(8 * at, 32), least));
      sum3 = f64x2.add(sum3, squaredGap(value, v128.load(8 * at, 48), least));
    }
    best0 = f64x2.pmin(best0, sum0);
    best1 = f64x2.pmin(best1, sum1);
    best2 = f64x2.pmin(best2, sum2);
    best3 = f64x2.pmin(best3, sum3);
  }
  v128.store(distances, f64x2.sqrt(best0));
  v128.store(distances, f64x2.sqrt(best1), 16);
  v128.store(distances, f64x2.sqrt(best2), 32);
  v128.store(distances, f64x2.sqrt(best3), 48);
}

/** `approach` rules out candidates for this many queries at once. */
const GROUP: usize = 64;

/** Lists, after the `count` candidates, those within `bound` (squared) of the box at `corners`, and returns the end. */
function listNear(count: usize, corners: usize, bound: f64): usize {
  const bytes = rowBytes;
  const least = f64x2.splat(floor);
  const end = list + 4 * count;
  let kept = end;
  for (let entry = list; entry < end; entry += 4) {
    const point = load<usize>(entry);
    let sum = f64x2.splat(0);
    for (let at: usize = 0; at < bytes; at += 8) {
      const value = v128.load64_splat(point + at);
      const above = f64x2.pmax(value, v128.load64_splat(corners + 2 * at));
      sum = f64x2.add(sum, squaredGap(value, f64x2.pmin(above, v128.load64_splat(corners + 2 * at, 8)), least));
    }
    store<usize>(kept, point);
    kept += 4 * usize(f64x2.extract_lane(sum, 0) <= bound);
  }
  return kept;
}

/** Where a lane of `sums` is at most the square at `square`, stores it there, and `index` at `found`. */
function settle(sums: v128, square: usize, found: usize, index: v128): void {
  const best = v128.load(square);
  const nearer = f64x2.le(sums, best);
  v128.store(square, v128.bitselect(sums, best, nearer));
  v128.store(found, v128.bitselect(index, v128.load(found), nearer));
}

/**
 * For each of the `total` vectors at `queries`, lowers its squared distance at `squares` to that of any candidate that
 * is at least as near, and stores that one's index at `found`. Both have room for a last group of eight, and so has the
 * list for a second one. It needs 66 numbers an objective of scratch space.
 */
export function approach(count: usize, queries: usize, total: usize, squares: usize, found: usize): void {
  const bytes = rowBytes;
  const least = f64x2.splat(floor);
  const first = load<usize>(list);
  const corners = GROUP * bytes;
  for (let start: usize = 0; start < total; start += GROUP) {
    const size = min(GROUP, total - start);
    const group = queries + start * bytes;
    for (let at: usize = 0; at < bytes; at += 8) {
      let lower = f64x2.splat(Infinity);
      let upper = f64x2.splat(-Infinity);
      for (let i: usize = 0; i < size; i++) {
        const value = v128.load64_splat(group + i * bytes + at);
        v128.store64_lane((i & ~7) * bytes + 8 * (at + (i & 7)), value, 0);
        lower = f64x2.pmin(lower, value);
        upper = f64x2.pmax(upper, value);
      }
      v128.store(corners + 2 * at, v128.shuffle<f64>(lower, upper, 0, 2));
    }
    let bound = f64x2.splat(0);
    for (let i = start; i < start + size; i++) bound = f64x2.pmax(bound, v128.load64_splat(squares + 8 * i));
    const end = listNear(count, corners, f64x2.extract_lane(bound, 0));

    for (let i: usize = 0; i < size; i += 8) {
      const eight = i * bytes;
      const square = squares + 8 * (start + i);
      const owner = found + 8 * (start + i);
      for (let entry = list + 4 * count; entry < end; entry += 4) {
        const point = load<usize>(entry);
        let sum0 = f64x2.splat(0);
        let sum1 = sum0;
        let sum2 = sum0;
        let sum3 = sum0;
        for (let at: usize = 0; at < bytes; at += 8) {
          const value = v128.load64_splat(point + at);
          const lanes = eight + 8 * at;
          sum0 = f64x2.add(sum0, squaredGap(value, v128.load(lanes), least));
          sum1 = f64x2.add(sum1, squaredGap(value, v128.load(lanes, 16), least));
          sum2 = f64x2.add(sum2, squaredGap(value, v128.load(lanes, 32), least));
          sum3 = f64x2.add(sum3, squaredGap(value, v128.load(lanes, 48), least));
        }
        const low = v128.or(f64x2.le(sum0, v128.load(square)), f64x2.le(sum1, v128.load(square, 16)));
        const high = v128.or(f64x2.le(sum2, v128.load(square, 32)), f64x2.le(sum3, v128.load(square, 48)));
        if (!v128.any_true(v128.or(low, high))) continue;
        const index = f64x2.splat(f64((point - first) / bytes));
        settle(sum0, square, owner, index);
        settle(sum1, square + 16, owner + 16, index);
        settle(sum2, square + 32, owner + 32, index);
        settle(sum3, square + 48, owner + 48, index);
      }
    }
  }
}

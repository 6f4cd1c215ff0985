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

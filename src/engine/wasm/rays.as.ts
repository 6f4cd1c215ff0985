// AssemblyScript: the inner loops of selection/hypervolume-estimate.ts. Arguments of type usize are byte addresses.
// A ray is an f32: the share of the way across its point's box that is still free. They go sixteen at a time.
// The memory starts with scratch space: 8 bytes an objective.

let dimension: usize = 0;
/** Of one f32 a direction. */
let rowBytes: usize = 0;
/** A row for each objective: 1 ÷ that coordinate of each direction. */
let inverses: usize = 0;
/** In every objective. A point's box reaches from it to here. */
let reference: f64 = 0;

export function begin(objectives: usize, directions: usize, inversesAt: usize, referenceValue: f64): void {
  dimension = objectives;
  rowBytes = 4 * directions;
  inverses = inversesAt;
  reference = referenceValue;
}

/** Ends the rays where they enter what one of the points from `first` to before `last` dominates. */
export function shorten(point: usize, rays: usize, first: usize, last: usize): void {
  const bytes = rowBytes;
  for (let other = first; other < last; other += 8 * dimension) {
    // Only the objectives in which the other point is worse can keep a ray out.
    let end: usize = 0;
    for (let m: usize = 0; m < dimension; m++) {
      const own = load<f64>(point + 8 * m);
      const gap = (load<f64>(other + 8 * m) - own) / (reference - own);
      store<f32>(end, f32(gap));
      store<usize>(end, inverses + m * bytes, 4);
      end += 8 * usize(gap > 0);
    }
    for (let at: usize = 0; at < bytes; at += 64) {
      let a = f32x4.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let entry: usize = 0; entry < end; entry += 8) {
        const gap = v128.load32_splat(entry);
        const row = load<usize>(entry, 4) + at;
        a = f32x4.pmax(a, f32x4.mul(gap, v128.load(row)));
        b = f32x4.pmax(b, f32x4.mul(gap, v128.load(row, 16)));
        c = f32x4.pmax(c, f32x4.mul(gap, v128.load(row, 32)));
        d = f32x4.pmax(d, f32x4.mul(gap, v128.load(row, 48)));
      }
      const own = rays + at;
      v128.store(own, f32x4.pmin(v128.load(own), a));
      v128.store(own, f32x4.pmin(v128.load(own, 16), b), 16);
      v128.store(own, f32x4.pmin(v128.load(own, 32), c), 32);
      v128.store(own, f32x4.pmin(v128.load(own, 48), d), 48);
    }
  }
}

/** In proportion to the free volume of the point's box: a ray sweeps its length to the power of the dimension. */
export function volume(point: usize, rays: usize): f64 {
  let sum = f64x2.splat(0);
  for (let at = rays, end = rays + rowBytes; at < end; at += 16) {
    let low = f64x2.promote_low_f32x4(v128.load64_zero(at));
    let high = f64x2.promote_low_f32x4(v128.load64_zero(at, 8));
    let lowPower = f64x2.splat(1);
    let highPower = lowPower;
    for (let exponent = dimension; exponent > 0; exponent >>= 1) {
      if (exponent & 1) {
        lowPower = f64x2.mul(lowPower, low);
        highPower = f64x2.mul(highPower, high);
      }
      low = f64x2.mul(low, low);
      high = f64x2.mul(high, high);
    }
    sum = f64x2.add(sum, f64x2.add(lowPower, highPower));
  }
  let free = f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
  for (let m: usize = 0; m < dimension; m++) free *= reference - load<f64>(point + 8 * m);
  return free;
}

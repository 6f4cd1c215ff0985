// AssemblyScript: where a wide tree puts things. A poor choice costs time, never exactness.
import { dimension, entryAt, entrySide, FAN, POINT, scaleOf, sideOf } from './wide-nodes.as';

/** Room for a number an entry. */
const MIDDLES: usize = 768;

/** Of a branch's `slots`, the one whose box the point widens least; of those that hold it, the one it is most central in. */
export function nearest(branch: usize, slots: i32): usize {
  let best = ctz(slots);
  if (popcnt(slots) === 1) return best;
  for (let left = slots, least = Infinity; left !== 0; left &= left - 1) {
    const child = load<usize>(entryAt(branch, ctz(left)));
    let cost: f64 = 0;
    for (let m: usize = 0; m < dimension; m++) {
      const gaps = f64x2.sub(sideOf(child, m), v128.load64_splat(POINT + 8 * m));
      const below = f64x2.extract_lane(gaps, 0);
      const above = -f64x2.extract_lane(gaps, 1);
      cost += (16 * (below + abs(below) + above + abs(above)) + abs(below - above)) * scaleOf(branch, m);
    }
    if (!(cost < least)) continue;
    least = cost;
    best = ctz(left);
  }
  return best;
}

/** The upper half of a full node's slots, along the objective in which it is widest on its parent's grid. */
export function upperHalf(node: usize, parent: usize): i32 {
  let axis: usize = 0;
  for (let m: usize = 0, widest: f64 = 0; m < dimension; m++) {
    const side = sideOf(node, m);
    const width = (f64x2.extract_lane(side, 1) - f64x2.extract_lane(side, 0)) * scaleOf(parent, m);
    if (!(width > widest)) continue;
    widest = width;
    axis = m;
  }
  for (let slot: usize = 0; slot < FAN; slot++) {
    const side = entrySide(node, slot, axis);
    const middle = f64x2.extract_lane(side, 0) / 2 + f64x2.extract_lane(side, 1) / 2;
    store<f64>(MIDDLES + 8 * slot, isNaN(middle) ? 0 : middle);
  }
  let half = 0;
  for (let slot = 0; slot < i32(FAN); slot++) {
    const own = v128.load64_splat(MIDDLES + 8 * slot);
    let lower = 0;
    let equal = 0;
    for (let pair = 0; pair < i32(FAN); pair += 2) {
      const others = v128.load(MIDDLES + 8 * pair);
      lower |= i64x2.bitmask(f64x2.lt(others, own)) << pair;
      equal |= i64x2.bitmask(f64x2.eq(others, own)) << pair;
    }
    half |= i32(popcnt(lower | (equal & ((1 << slot) - 1))) >= i32(FAN) / 2) << slot;
  }
  return half;
}

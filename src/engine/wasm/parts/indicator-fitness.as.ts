// AssemblyScript: IBEA's fitness and elimination. Arguments of type usize are byte addresses.
import { bytes, count, dimension, START } from './columns.as';

/** Row y at `terms` gets the least over the objectives of rising(x)/rising(y), for columns that hold rising. */
export function quotientTerms(terms: usize): void {
  for (let y: usize = 0; y < count; y++) {
    const row = terms + y * bytes;
    for (let column = START; column < START + dimension * bytes; column += bytes) {
      const falling = f64x2.splat(1 / load<f64>(column + 8 * y));
      for (let pair: usize = 0; pair < bytes; pair += 16) {
        const term = f64x2.mul(v128.load(column + pair), falling);
        v128.store(row + pair, column === START ? term : f64x2.pmin(v128.load(row + pair), term));
      }
    }
  }
}

/** Row y at `terms` gets exp(−I/cκ), where I is the largest y − x over x's divisor. The padding's divisor is ∞. */
export function dividedTerms(kappa: f64, divisors: usize, terms: usize): void {
  let largest = f64x2.splat(0);
  for (let y: usize = 0; y < count; y++) {
    for (let pair: usize = 0; pair < bytes; pair += 16) {
      let most = f64x2.splat(-Infinity);
      for (let column = START, last = START + dimension * bytes; column < last; column += bytes) {
        most = f64x2.pmax(most, f64x2.sub(v128.load64_splat(column + 8 * y), v128.load(column + pair)));
      }
      const value = f64x2.div(most, v128.load(divisors + pair));
      v128.store(terms + y * bytes + pair, value);
      largest = f64x2.pmax(largest, f64x2.abs(value));
    }
  }
  const c = max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
  const rate = -1 / (kappa * (c === 0 ? 1 : c));
  for (let at = terms, end = terms + count * bytes; at < end; at += 8) store<f64>(at, Math.exp(rate * load<f64>(at)));
}

/** Once a loss has shrunk to this share by subtraction, rounding errors show and it is summed afresh. */
const RESUM_BELOW = 1e-6;

/**
 * Removes the point of largest loss, and of equals the last, until `kept` are left. The column at `losses` ends with their
 * losses. The one after it has the floors below which those are summed afresh, and −∞ for the points that left.
 */
export function eliminate(terms: usize, kept: usize, losses: usize): void {
  const floors = losses + bytes;
  memory.fill(losses, 0, bytes);
  for (let y: usize = 0; y < count; y++) {
    const row = terms + y * bytes;
    store<f64>(row + 8 * y, 0);
    for (let pair: usize = 0; pair < bytes; pair += 16) {
      v128.store(losses + pair, f64x2.add(v128.load(losses + pair), v128.load(row + pair)));
    }
  }
  for (let x: usize = 0; x < 8 * count; x += 8) store<f64>(floors + x, RESUM_BELOW * load<f64>(losses + x));
  if (count & 1) leave(losses + 8 * count);

  for (let left = count; left > kept; left--) {
    let worst: usize = 0;
    let most = -Infinity;
    for (let x: usize = 0; x < 8 * count; x += 8) {
      if (load<f64>(losses + x) < most || load<f64>(floors + x) === -Infinity) continue;
      most = load<f64>(losses + x);
      worst = x;
    }
    leave(losses + worst);
    const row = terms + (worst >> 3) * bytes;
    for (let pair: usize = 0; pair < bytes; pair += 16) {
      const lowered = f64x2.sub(v128.load(losses + pair), v128.load(row + pair));
      v128.store(losses + pair, lowered);
      const worn = i64x2.bitmask(f64x2.lt(lowered, v128.load(floors + pair)));
      if (worn & 1) resum(terms, losses, pair);
      if (worn & 2) resum(terms, losses, pair + 8);
    }
  }
}

/** A point that has left has −∞ for its loss and its floor. */
function leave(loss: usize): void {
  store<f64>(loss, -Infinity);
  store<f64>(loss + bytes, -Infinity);
}

function resum(terms: usize, losses: usize, x: usize): void {
  let sum: f64 = 0;
  for (let y: usize = 0; y < count; y++) {
    if (load<f64>(losses + bytes + 8 * y) !== -Infinity) sum += load<f64>(terms + y * bytes + x);
  }
  store<f64>(losses + x, sum);
  store<f64>(losses + bytes + x, RESUM_BELOW * sum);
}

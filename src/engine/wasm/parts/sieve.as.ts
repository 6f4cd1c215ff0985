// AssemblyScript: drops dominated points for far less than it costs to sort them or to build a tree.
import {
  count,
  dimension,
  indices,
  intAt,
  keep,
  keepFirst,
  order,
  setInt,
  setNumber,
  valueOf,
  vector,
} from './point-memory.as';

const SAMPLE = 64;
/** The rivals of one round: the bits of a vector. */
const RIVALS = 128;
/** Marks an index whose point has been a rival. */
const SERVED = i32.MIN_VALUE;

/** How many points have not been rivals. */
let waiting = 0;

/** Whether no point of a sample covers another. */
function seemsFront(): bool {
  const stride = (count + SAMPLE - 1) / SAMPLE;
  for (let a = 0; a < count; a += stride) {
    for (let b = 0; b < count; b += stride) {
      let m = 0;
      while (m < dimension && valueOf(a, m) <= valueOf(b, m)) m++;
      if (m === dimension && a !== b) return false;
    }
  }
  return true;
}

/** The first point with the largest box below a sample's worst values: likely to dominate the most. */
function strongestPoint(): i32 {
  const stride = (count + SAMPLE - 1) / SAMPLE;
  for (let m = 0; m < dimension; m++) {
    let worst = valueOf(0, m);
    for (let i = 0; i < count; i += stride) worst = max(worst, valueOf(i, m));
    setNumber(vector, m, worst);
  }
  let strongest = 0;
  let largest: f64 = 0;
  for (let i = 0, at: usize = 0; i < count; i++) {
    let volume: f64 = 1;
    let outside = 0;
    for (let worst = vector; worst < indices; worst += 8, at += 8) {
      const side = load<f64>(worst) - load<f64>(at);
      volume *= side;
      outside |= i32(side < 0);
    }
    if (volume > largest && !outside) {
      largest = volume;
      strongest = i;
    }
  }
  return strongest;
}

/** Drops the points that one good point dominates, which is most of a cloud or a log; and its copies unless `keepsCopies`. */
export function keepContenders(keepsCopies: bool): i32 {
  if (count <= SAMPLE * SAMPLE || !seemsFront()) return dropBeaten(keepsCopies);
  for (let i = 0; i < count; i++) setInt(indices, i, i);
  return count;
}

function dropBeaten(keepsCopies: bool): i32 {
  const strongest = strongestPoint();
  memory.copy(vector, 8 * strongest * dimension, 8 * dimension);
  let kept = 0;
  for (let i = 0, at: usize = 0; i < count; i++) {
    let better = i32(i === strongest);
    let equal = i32(keepsCopies);
    for (let rival = vector; rival < indices; rival += 8, at += 8) {
      better |= i32(load<f64>(at) < load<f64>(rival));
      equal &= i32(load<f64>(at) === load<f64>(rival));
    }
    if (better | equal) keep(i, kept++);
  }
  return keepFirst(kept);
}

// From `order` on, the memory holds the rivals' places, and then a table for each objective: their values in ascending
// order, and for each count of those a vector with the bits of the rivals that it takes in.
const MASKS: usize = 8 * RIVALS;
const TABLE: usize = MASKS + 16 * (RIVALS + 1);

function tableOf(m: i32): usize {
  return order + 4 * RIVALS + TABLE * m;
}

/** Takes rivals from all over, since a log's good points lie together. Returns how many. */
function pickRivals(): i32 {
  let rivals = 0;
  for (let i = 0, due = waiting - 1; i < count; i++) {
    if (intAt(indices, i) < 0 || (due += min(RIVALS, waiting)) < waiting) continue;
    due -= waiting;
    setInt(indices, i, intAt(indices, i) | SERVED);
    setInt(order, rivals++, i);
  }
  return rivals;
}

/** An insertion sort, with each value's rival where its mask will be. */
function fillTable(m: i32, rivals: i32): void {
  const table = tableOf(m);
  for (let rival = 0; rival < rivals; rival++) {
    const value = valueOf(intAt(order, rival), m);
    let at: usize = rival;
    for (; at > 0 && load<f64>(table + 8 * at - 8) > value; at--) {
      store<f64>(table + 8 * at, load<f64>(table + 8 * at - 8));
      store<i32>(table + 16 * at, load<i32>(table + 16 * at, MASKS), MASKS + 16);
    }
    store<f64>(table + 8 * at, value);
    store<i32>(table + 16 * at, rival, MASKS + 16);
  }
  for (let rest = rivals; rest < RIVALS; rest++) setNumber(table, rest, NaN);
  v128.store(table, i64x2.splat(0), MASKS);
  for (let mask = table + MASKS + 16; mask <= table + MASKS + 16 * rivals; mask += 16) {
    const rival = load<i32>(mask);
    const bit = u64(1) << rival;
    v128.store(mask, v128.or(v128.load(mask - 16), i64x2(rival < 64 ? bit : 0, rival < 64 ? 0 : bit)));
  }
}

/** Moves `step` bytes on among a table's values, if the last one passed is at most `value`. */
function advance(at: usize, step: usize, value: f64): usize {
  return at + step * usize(load<f64>(at + step - 8) <= value);
}

/** The rivals that are no worse than the point in any objective. */
function coveringRivals(point: i32): v128 {
  let rivals = i64x2.splat(-1);
  for (let m = 0; m < dimension; m++) {
    const table = tableOf(m);
    const value = valueOf(point, m);
    let at = advance(advance(advance(advance(table, 512, value), 256, value), 128, value), 64, value);
    at = advance(advance(advance(advance(at, 32, value), 16, value), 8, value), 8, value);
    rivals = v128.and(rivals, v128.load(2 * at - table, MASKS));
  }
  return rivals;
}

/** Whether one of these covering rivals, whose places start at `places`, ousts the point. */
function isOusted(point: i32, rivals: u64, places: usize, keepsCopies: bool): bool {
  for (; rivals !== 0; rivals &= rivals - 1) {
    const rival = intAt(places, i32(ctz(rivals)));
    if (rival < point && !keepsCopies) return true;
    for (let m = 0; m < dimension; m++) if (valueOf(rival, m) < valueOf(point, m)) return true;
  }
  return false;
}

/** Marks what the rivals oust with −1, which no served index is. */
function markOusted(keepsCopies: bool): void {
  for (let i = 0; i < count; i++) {
    const rivals = coveringRivals(i);
    if (
      isOusted(i, i64x2.extract_lane(rivals, 0), order, keepsCopies) ||
      isOusted(i, i64x2.extract_lane(rivals, 1), order + 4 * 64, keepsCopies)
    )
      setInt(indices, i, -1);
  }
}

/** Returns how many of the points left have not been rivals. */
function dropMarked(): i32 {
  let kept = 0;
  let unserved = 0;
  for (let i = 0; i < count; i++) {
    const index = intAt(indices, i);
    if (index === -1) continue;
    keep(i, kept);
    setInt(indices, kept++, index);
    unserved += i32(index >= 0);
  }
  keepFirst(kept);
  return unserved;
}

/** Returns how many points are left, of at least one. Of equal points the first stays, or all if `keepsCopies`. */
export function beginSifting(keepsCopies: bool): i32 {
  return (waiting = keepContenders(keepsCopies));
}

/** Some points become rivals to all. Returns how many are left. */
export function siftRound(keepsCopies: bool): i32 {
  const rivals = pickRivals();
  for (let m = 0; m < dimension; m++) fillTable(m, rivals);
  markOusted(keepsCopies);
  waiting = dropMarked();
  return count;
}

/** How many more rounds would surely leave no dominated point. */
export function roundsLeft(): i32 {
  return (waiting + RIVALS - 1) / RIVALS;
}

export function endSifting(): i32 {
  for (let i = 0; i < count; i++) setInt(indices, i, intAt(indices, i) & ~SERVED);
  return count;
}

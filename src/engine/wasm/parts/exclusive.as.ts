// AssemblyScript: hypervolume contributions in two and three objectives, of points inside the box up to `vector`.
import {
  count,
  dimension,
  ends,
  intAt,
  keys,
  numberAt,
  order,
  ranks,
  setInt,
  setNumber,
  spare,
  starts,
  valueOf,
  vector,
} from './point-memory.as';
import { sortInto } from './sort.as';
import { beginStairs, insertStair, removeStairAfter, stairBefore } from './stairs.as';

// A strip goes by the rank in f₁ at which it starts. `keys` has its lowest f₂, and `ends` the point that has that.
// These arrays follow `starts`.
let result: usize = 0;
let seconds: usize = 0;
let paidTo: usize = 0;

/** At each f₁, the strip between the lowest and the second lowest f₂ so far belongs to the lowest point alone. */
function areas(): void {
  for (let i = 0, owner = 0, lowest = numberAt(vector, 1), second = lowest; i < count; i++) {
    const point = intAt(order, i);
    const height = valueOf(point, 1);
    if (height < lowest) {
      second = lowest;
      lowest = height;
      owner = point;
    } else if (height < second) second = height;
    const end = i + 1 < count ? valueOf(intAt(order, i + 1), 0) : numberAt(vector, 0);
    setNumber(result, owner, numberAt(result, owner) + (end - valueOf(point, 0)) * (second - lowest));
  }
}

function pay(strip: i32, depth: f64): void {
  const width = numberAt(starts, intAt(spare, strip)) - numberAt(starts, strip);
  const base = width * (numberAt(seconds, strip) - numberAt(keys, strip));
  if (base > 0) {
    const owner = intAt(ends, strip);
    setNumber(result, owner, numberAt(result, owner) + base * (depth - numberAt(paidTo, strip)));
  }
  setNumber(paidTo, strip, depth);
}

function cover(point: i32): void {
  const rank = intAt(ranks, point);
  const height = valueOf(point, 1);
  const depth = valueOf(point, 2);
  const left = inline.always(stairBefore(rank));
  if (numberAt(seconds, left) <= height) return;
  inline.always(pay(left, depth));
  inline.always(insertStair(left, rank, numberAt(keys, left)));
  setInt(ends, rank, intAt(ends, left));
  setNumber(seconds, rank, numberAt(seconds, left));
  setNumber(paidTo, rank, depth);
  for (let previous = left, strip = rank; strip <= count && height < numberAt(seconds, strip);) {
    inline.always(pay(strip, depth));
    setNumber(seconds, strip, max(height, numberAt(keys, strip)));
    if (height < numberAt(keys, strip)) {
      setNumber(keys, strip, height);
      setInt(ends, strip, point);
    }
    const alike =
      intAt(ends, strip) === intAt(ends, previous) && numberAt(seconds, strip) === numberAt(seconds, previous);
    if (strip !== rank && alike) removeStairAfter(previous);
    else previous = strip;
    strip = intAt(spare, previous);
  }
}

/**
 * The strips of `areas`, swept along f₃: a strip pays its owner whenever it changes. Keeping the second lowest f₂ makes
 * this exact with dominated and equal points too. Strips that become alike merge, so there are O(n) changes.
 */
function volumes(): void {
  for (let i = 0; i < count; i++) {
    setInt(ranks, intAt(order, i), i + 1);
    setNumber(starts, i + 1, valueOf(intAt(order, i), 0));
  }
  setNumber(starts, 0, 0);
  setNumber(starts, count + 1, numberAt(vector, 0));
  sortInto(order, 2);
  beginStairs();
  setInt(ends, 0, 0);
  setNumber(keys, 0, numberAt(vector, 1));
  setNumber(seconds, 0, numberAt(vector, 1));
  for (let i = 0; i < count; i++) cover(intAt(order, i));
  for (let strip = intAt(spare, 0); strip <= count; strip = intAt(spare, strip)) pay(strip, numberAt(vector, 2));
}

/** As `scaleToUnit`, in place. False if a range overflows. */
export function scaleToUnit(): bool {
  for (let m = 0; m < dimension; m++) {
    let low = f64x2.splat(Infinity);
    let high = f64x2.splat(-Infinity);
    for (let point = 0; point < count; point++) {
      low = f64x2.pmin(low, f64x2.splat(valueOf(point, m)));
      high = f64x2.pmax(high, f64x2.splat(valueOf(point, m)));
    }
    const least = f64x2.extract_lane(low, 0);
    const side = f64x2.extract_lane(high, 0) - least || 1;
    if (side === Infinity) return false;
    for (let point = 0; point < count; point++) setNumber(0, point * dimension + m, (valueOf(point, m) - least) / side);
  }
  return true;
}

/** Returns where it leaves each point's contribution. */
export function contributions(): usize {
  const numbers: usize = 8 * (count + 2);
  result = starts + numbers;
  seconds = result + numbers;
  paidTo = seconds + numbers;
  memory.fill(result, 0, numbers);
  sortInto(order, 0);
  if (dimension === 2) areas();
  else volumes();
  return result;
}

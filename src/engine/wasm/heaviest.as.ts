// AssemblyScript: the search of selection/cover/heaviest-cover.ts. Arguments of type usize are byte addresses.

/** An entry is a target's address and its weight, an i32 each. */
const ENTRY_BYTES: usize = 8;

let rowBytes: usize = 0;
/** By node: for each objective its least and its greatest value, side by side. */
let boxes: usize = 0;
/** By node: its first slot and the one after its last, an i32 each. */
let spans: usize = 0;
let points: usize = 0;
let firstLeaf: usize = 0;

// The search under way.
let limit: f64 = 0;
let required: usize = 0;
let barred: i32 = -1;
let best: i32 = 0;
let bestSlot: i32 = -1;
let work: i32 = 0;
let mostWork: i32 = 0;
let coins: u32 = 0;
// What the last `sift` found.
let sure: i32 = 0;
let open: i32 = 0;

export function begin(dimension: usize, boxesAt: usize, spansAt: usize, pointsAt: usize, leaves: usize): void {
  rowBytes = 8 * dimension;
  boxes = boxesAt;
  spans = spansAt;
  points = pointsAt;
  firstLeaf = leaves;
}

/** Bit 0: the box's best corner covers the target. Bit 1: so does its worst. */
function reach(box: usize, target: usize): i32 {
  let gaps = f64x2.sub(v128.load(box), v128.load64_splat(target));
  for (let at: usize = 8, bytes = rowBytes; at < bytes; at += 8) {
    gaps = f64x2.pmax(gaps, f64x2.sub(v128.load(box + 2 * at), v128.load64_splat(target + at)));
  }
  return i64x2.bitmask(f64x2.le(gaps, f64x2.splat(limit)));
}

/**
 * Copies to `out` the entries that some of the node's candidates may cover and others not, and returns their end.
 * Their weight is `open`, and that of the entries which all cover is `sure`.
 */
function sift(node: usize, from: usize, to: usize, out: usize): usize {
  const box = boxes + 2 * node * rowBytes;
  work += 2;
  if (reach(box, required) === 0) {
    sure = i32.MIN_VALUE;
    open = 0;
    return out;
  }
  let certain = 0;
  let possible = 0;
  for (let entry = from; entry < to; entry += ENTRY_BYTES) {
    const bits = reach(box, load<usize>(entry));
    const weight = load<i32>(entry, 4);
    store<i64>(out, load<i64>(entry));
    out += ENTRY_BYTES * usize(bits === 1);
    certain += weight * (bits >> 1);
    possible += weight * (bits & 1);
  }
  work += i32((to - from) / ENTRY_BYTES);
  sure = certain;
  open = possible - certain;
  return out;
}

/** Takes two candidates at a time, as the two corners of a box in the scratch space at address 0. */
function scan(node: usize, from: usize, to: usize, base: i32): void {
  const end = load<i32>(spans + 8 * node, 4);
  for (let slot = load<i32>(spans + 8 * node); slot < end; slot += 2) {
    const other = min(slot + 1, end - 1);
    for (let at: usize = 0; at < rowBytes; at += 8) {
      store<f64>(2 * at, load<f64>(points + slot * rowBytes + at));
      store<f64>(2 * at, load<f64>(points + other * rowBytes + at), 8);
    }
    work += 2;
    const eligible = reach(0, required);
    if (eligible === 0) continue;
    let first = base;
    let second = base;
    for (let entry = from; entry < to; entry += ENTRY_BYTES) {
      const bits = reach(0, load<usize>(entry));
      const weight = load<i32>(entry, 4);
      first += weight * (bits & 1);
      second += weight * (bits >> 1);
    }
    work += i32((to - from) / ENTRY_BYTES);
    if (eligible & 1 && first > best && slot !== barred) {
      best = first;
      bestSlot = slot;
    }
    if (eligible & 2 && second > best && other !== barred) {
      best = second;
      bestSlot = other;
    }
  }
}

/** `base` is the weight that every candidate of the node covers. The memory from `free` on is unused. */
function visit(node: usize, from: usize, to: usize, base: i32, free: usize): void {
  if (work > mostWork) return;
  if (node >= firstLeaf) return scan(node, from, to, base);
  const middle = sift(2 * node, from, to, free);
  const leftBase = base + sure;
  const leftBound = leftBase + open;
  const end = sift(2 * node + 1, from, to, middle);
  const rightBase = base + sure;
  const rightBound = rightBase + open;
  coins = rotl<u32>(coins, 1);
  const leftFirst = leftBound === rightBound ? (coins & 1) === 0 : leftBound > rightBound;
  if (leftFirst && leftBound > best) visit(2 * node, free, middle, leftBase, end);
  if (rightBound > best) visit(2 * node + 1, middle, end, rightBase, end);
  if (!leftFirst && leftBound > best) visit(2 * node, free, middle, leftBase, end);
}

/** Sets what holds for the searches of one step. `bits` break ties. */
export function aim(target: usize, loss: f64, barredSlot: i32, workLimit: i32, bits: u32): void {
  required = target;
  limit = loss;
  barred = barredSlot;
  mostWork = workLimit;
  coins = bits;
}

/** The slot of the candidate that covers the aim and the greatest weight of the entries, if that is above `floor`. */
export function search(from: usize, to: usize, floor: i32): i32 {
  best = floor;
  bestSlot = -1;
  work = 0;
  visit(1, from, to, 0, to);
  return bestSlot;
}

export function weightFound(): i32 {
  return best;
}

export function workDone(): i32 {
  return work;
}

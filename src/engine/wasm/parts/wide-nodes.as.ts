// AssemblyScript: the nodes of a wide tree. Values of type usize are byte addresses, but for slots and objectives.
//
// A node has up to 32 entries: a leaf's are rows with their vectors, and a branch's are nodes. It lays a grid of 256 steps
// over each objective, and keeps each entry's step in a byte, so that one instruction compares 16 entries. In order:
//
//   the entries in use as bits, the changes since the grid was laid, and the height above the leaves
//   for each objective: the grid's origin and scale, and the steps of the entries' lower corners
//   the entries
//   for each objective: the lower and upper value of its box
//   a leaf's vectors, or for each objective the steps of a branch's upper corners
export const FAN: usize = 32;
export const USED = 0;
const CHANGES = 4;
export const HEIGHT = 8;
const AXES: usize = 16;
const AXIS: usize = 48;
const SCALE = 8;
const STEPS = 16;

/** The vector being offered or removed. */
export const POINT: usize = 64;

export let dimension: usize = 0;
export let nodeBytes: usize = 0;
let entries: usize = 0;
let box: usize = 0;
let tail: usize = 0;

/** What `sift` found: the entries that may hold something no worse than the point, and something no better. */
export let noWorse = 0;
export let noBetter = 0;

export function layOut(objectives: usize): void {
  dimension = objectives;
  entries = AXES + AXIS * objectives;
  box = entries + 4 * FAN;
  tail = box + 16 * objectives;
  nodeBytes = (tail + 8 * FAN * objectives + 63) & ~63;
}

export function entryAt(node: usize, slot: usize): usize {
  return node + entries + 4 * slot;
}

export function vectorAt(leaf: usize, slot: usize): usize {
  return leaf + tail + 8 * slot * dimension;
}

export function scaleOf(node: usize, m: usize): f64 {
  return load<f64>(node + AXES + AXIS * m, SCALE);
}

export function isLeaf(node: usize): bool {
  return load<i32>(node, HEIGHT) === 0;
}

/** The lower and the upper value of a node's box in objective m. */
export function sideOf(node: usize, m: usize): v128 {
  return v128.load(node + box + 16 * m);
}

/** The same of an entry. */
export function entrySide(node: usize, slot: usize, m: usize): v128 {
  return isLeaf(node) ? v128.load64_splat(vectorAt(node, slot) + 8 * m) : sideOf(load<usize>(entryAt(node, slot)), m);
}

/**
 * Each lane's step in its lowest byte, with a sign. A step never decreases with the value, so an entry that is no worse
 * than a vector is never on a higher one. The large term rounds, and NaN counts as the lowest step.
 */
function stepsOf(axis: usize, values: v128): v128 {
  const steps = f64x2.mul(f64x2.sub(values, v128.load64_splat(axis)), v128.load64_splat(axis, SCALE));
  const clamped = f64x2.pmin(f64x2.splat(239), f64x2.pmax(f64x2.splat(-16), steps));
  return f64x2.add(clamped, f64x2.splat(4503599627370496 + 144));
}

export function sift(node: usize): void {
  const leaf = isLeaf(node);
  let aboveFirst = i8x16.splat(0);
  let aboveSecond = aboveFirst;
  let belowFirst = aboveFirst;
  let belowSecond = aboveFirst;
  for (let m: usize = 0, axis = node + AXES; m < dimension; m++, axis += AXIS) {
    const step = i8x16.swizzle(inline.always(stepsOf(axis, v128.load64_splat(POINT + 8 * m))), i8x16.splat(0));
    const uppers = select<usize>(axis + STEPS, node + tail + FAN * m, leaf);
    aboveFirst = v128.or(aboveFirst, i8x16.gt_s(v128.load(axis, STEPS), step));
    aboveSecond = v128.or(aboveSecond, i8x16.gt_s(v128.load(axis, STEPS + 16), step));
    belowFirst = v128.or(belowFirst, i8x16.gt_s(step, v128.load(uppers)));
    belowSecond = v128.or(belowSecond, i8x16.gt_s(step, v128.load(uppers, 16)));
  }
  noWorse = load<i32>(node, USED) & ~(i8x16.bitmask(aboveFirst) | (i8x16.bitmask(aboveSecond) << 16));
  noBetter = load<i32>(node, USED) & ~(i8x16.bitmask(belowFirst) | (i8x16.bitmask(belowSecond) << 16));
}

/** Reads from each line of the cache that `sift` will need. Nothing waits for it, so successive calls overlap. */
export function fetch(node: usize): i32 {
  let sum = 0;
  for (let at = node; at < node + entries; at += 64) sum ^= load<i32>(at);
  return sum;
}

function placeOnGrid(node: usize, slot: usize): void {
  for (let m: usize = 0, axis = node + AXES; m < dimension; m++, axis += AXIS) {
    const steps = inline.always(stepsOf(axis, inline.always(entrySide(node, slot, m))));
    v128.store8_lane(axis + STEPS + slot, steps, 0);
    if (!isLeaf(node)) v128.store8_lane(node + tail + FAN * m + slot, steps, 8);
  }
}

/** Gives a new or changed entry its steps. Now and then the grid is laid anew, since the entries drift. */
export function mark(node: usize, slot: usize): void {
  const changes = load<usize>(node, CHANGES) + 1;
  store<usize>(node, changes, CHANGES);
  if (changes > FAN) regrid(node);
  else placeOnGrid(node, slot);
}

/** Fits the box, and lays the grid over it. */
export function regrid(node: usize): void {
  fit(node);
  store<usize>(node, 0, CHANGES);
  for (let m: usize = 0, axis = node + AXES; m < dimension; m++, axis += AXIS) {
    const lower = f64x2.extract_lane(sideOf(node, m), 0);
    const scale = 223 / (f64x2.extract_lane(sideOf(node, m), 1) - lower);
    // A side of no length, or one that overflows, has everything on the lowest step.
    const usable = scale > 0 && scale < Infinity;
    store<f64>(axis, usable ? lower : NaN);
    store<f64>(axis, usable ? scale : 0, SCALE);
  }
  for (let left = load<i32>(node, USED); left !== 0; left &= left - 1) placeOnGrid(node, ctz(left));
}

/** Takes the lower value from the first and the upper from the second, and says whether that changed the box. */
function setSide(node: usize, m: usize, lowers: v128, uppers: v128): bool {
  const side = v128.shuffle<f64>(lowers, uppers, 0, 3);
  const changed = v128.any_true(f64x2.ne(side, sideOf(node, m)));
  v128.store(node + box + 16 * m, side);
  return changed;
}

/** Makes the box the smallest around the entries, and says whether it changed. */
export function fit(node: usize): bool {
  let changed = 0;
  for (let m: usize = 0; m < dimension; m++) {
    let lowers = f64x2.splat(Infinity);
    let uppers = f64x2.splat(-Infinity);
    for (let left = load<i32>(node, USED); left !== 0; left &= left - 1) {
      const side = inline.always(entrySide(node, ctz(left), m));
      lowers = f64x2.pmin(lowers, side);
      uppers = f64x2.pmax(uppers, side);
    }
    changed |= i32(setSide(node, m, lowers, uppers));
  }
  return changed !== 0;
}

/** Makes the box hold the point, and says whether it changed. */
export function widen(node: usize): bool {
  let changed = 0;
  for (let m: usize = 0; m < dimension; m++) {
    const value = v128.load64_splat(POINT + 8 * m);
    const side = sideOf(node, m);
    changed |= i32(inline.always(setSide(node, m, f64x2.pmin(side, value), f64x2.pmax(side, value))));
  }
  return changed !== 0;
}

/** Takes a free slot for `entry`, and for a leaf copies the vector at `vector`. The slot is still to be marked. */
export function add(node: usize, entry: usize, vector: usize): usize {
  const slot = ctz(~load<i32>(node, USED));
  store<i32>(node, load<i32>(node, USED) | (1 << slot), USED);
  store<usize>(entryAt(node, slot), entry);
  if (!isLeaf(node)) return slot;
  for (let m: usize = 0; m < dimension; m++) store<f64>(vectorAt(node, slot) + 8 * m, load<f64>(vector + 8 * m));
  return slot;
}

export function drop(node: usize, slot: usize): void {
  store<i32>(node, load<i32>(node, USED) & ~(1 << i32(slot)), USED);
}

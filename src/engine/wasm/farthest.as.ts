// AssemblyScript: the tree of farthest-first.ts. Arguments of type usize are byte addresses.
//
// A node has 16 entries, stored as rows of 16 numbers: each entry's largest squared gap (−1 if it holds no candidate), the
// lowest index that has it, and then for a leaf the nearest chosen point and the coordinates, and for a branch the
// children's lower and upper corners in turn.
import { kdOrder } from './parts/kd-order.as';

const ROW: usize = 128;
const INDEX = ROW;
const NEAREST = 2 * ROW;
const COORDINATES = 3 * ROW;
const CORNERS = 2 * ROW;

let dimension: usize = 0;
/** The memory starts with the address of each level, leaves first. */
let top: usize = 0;
let points: usize = 0;
/** The point being chosen: its vector, index and place among the leaves' entries. */
let query: usize = 0;
let chosen: f64 = 0;
let place: usize = 0;
/** What `summarize` found. */
let widest: f64 = 0;
let farthest: f64 = 0;

function nodeAt(level: usize, node: usize): usize {
  return load<usize>(4 * level) + node * ROW * (level === 0 ? 3 + dimension : 2 + 2 * dimension);
}

function summarize(node: usize): void {
  let most = v128.load(node);
  for (let at: usize = 16; at < ROW; at += 16) most = f64x2.pmax(most, v128.load(node + at));
  most = f64x2.pmax(most, v128.shuffle<f64>(most, most, 1, 0));
  const none = f64x2.splat(Infinity);
  let least = none;
  for (let at: usize = 0; at < ROW; at += 16) {
    least = f64x2.pmin(least, v128.bitselect(v128.load(node + at, INDEX), none, f64x2.eq(v128.load(node + at), most)));
  }
  widest = f64x2.extract_lane(most, 0);
  farthest = f64x2.extract_lane(f64x2.pmin(least, v128.shuffle<f64>(least, least, 1, 0)), 0);
}

function scan(leaf: usize): void {
  const by = f64x2.splat(chosen);
  for (let entry = leaf; entry < leaf + ROW; entry += 32) {
    let first = f64x2.splat(0);
    let second = first;
    for (let at = query, end = at + 8 * dimension, row = entry; at < end; at += 8, row += ROW) {
      const value = v128.load64_splat(at);
      const a = f64x2.sub(v128.load(row, COORDINATES), value);
      const b = f64x2.sub(v128.load(row, COORDINATES + 16), value);
      first = f64x2.add(first, f64x2.mul(a, a));
      second = f64x2.add(second, f64x2.mul(b, b));
    }
    approach(entry, first, by);
    approach(entry + 16, second, by);
  }
}

function approach(entry: usize, squares: v128, by: v128): void {
  const gaps = v128.load(entry);
  v128.store(entry, v128.bitselect(by, v128.load(entry, NEAREST), f64x2.lt(squares, gaps)), NEAREST);
  v128.store(entry, f64x2.pmin(gaps, squares));
}

/** A bit for each child whose box is nearer to the query than its largest gap. */
function reached(branch: usize): i32 {
  const zero = f64x2.splat(0);
  let bits = 0;
  for (let pair = 0; pair < 8; pair++) {
    const entry = branch + 16 * pair;
    let sums = zero;
    for (let at = query, end = at + 8 * dimension, row = entry; at < end; at += 8, row += 2 * ROW) {
      const value = v128.load64_splat(at);
      const gap = f64x2.sub(
        f64x2.pmin(f64x2.pmax(value, v128.load(row, CORNERS)), v128.load(row, CORNERS + ROW)),
        value,
      );
      sums = f64x2.add(sums, f64x2.mul(gap, gap));
    }
    bits |= i64x2.bitmask(f64x2.lt(sums, v128.load(entry))) << (2 * pair);
  }
  return bits;
}

function visit(level: usize, number: usize): void {
  const node = nodeAt(level, number);
  if (level === 0) scan(node);
  else {
    const own = place >> (4 * level);
    for (let bits = reached(node) | (i32(own >> 4 === number) << i32(own & 15)); bits !== 0; bits &= bits - 1) {
      const child = usize(ctz(bits));
      visit(level - 1, 16 * number + child);
      store<f64>(node + 8 * child, widest);
      store<f64>(node + 8 * child, farthest, INDEX);
    }
  }
  summarize(node);
}

/** Fills the `entry`-th entry of a level with the box around the `count` entries of its child. */
function enclose(level: usize, entry: usize, count: usize): void {
  const to = nodeAt(level, entry >> 4) + 8 * (entry & 15);
  const child = nodeAt(level - 1, entry);
  for (let m: usize = 0; m < dimension; m++) {
    const lows = child + (level === 1 ? COORDINATES + m * ROW : CORNERS + 2 * m * ROW);
    const highs = lows + (level === 1 ? 0 : ROW);
    let low = f64x2.splat(Infinity);
    let high = f64x2.splat(-Infinity);
    for (let at: usize = 0; at < 8 * count; at += 8) {
      low = f64x2.pmin(low, v128.load64_splat(lows + at));
      high = f64x2.pmax(high, v128.load64_splat(highs + at));
    }
    v128.store64_lane(to + 2 * m * ROW + CORNERS, low, 0);
    v128.store64_lane(to + (2 * m + 1) * ROW + CORNERS, high, 0);
  }
}

/** Builds the tree from `free` on. `order` gets the leaves' vectors as 32-bit indices, and `places` its inverse. */
export function build(objectives: usize, vectors: usize, count: usize, order: usize, places: usize, free: usize): void {
  dimension = objectives;
  points = vectors;
  kdOrder(vectors, i32(objectives), i32(count), 16, order, free);
  for (let level: usize = 0, entries = count, below: usize = 0; ; level++) {
    const nodes = (entries + 15) >> 4;
    store<usize>(4 * level, free);
    free = nodeAt(level, nodes);
    memory.fill(nodeAt(level, 0), 0, free - nodeAt(level, 0));
    for (let entry: usize = 0; entry < 16 * nodes; entry++) {
      const at = nodeAt(level, entry >> 4) + 8 * (entry & 15);
      store<f64>(at, entry < entries ? Infinity : -1);
      if (entry >= entries) continue;
      if (level > 0) enclose(level, entry, min<usize>(16, below - 16 * entry));
      else {
        const index = load<usize>(order + 4 * entry);
        store<usize>(places + 4 * index, entry);
        store<f64>(at, f64(index), INDEX);
        for (let m: usize = 0; m < dimension; m++) {
          store<f64>(at + m * ROW, load<f64>(vectors + 8 * (index * dimension + m)), COORDINATES);
        }
      }
    }
    top = level;
    if (nodes === 1) return;
    below = entries;
    entries = nodes;
  }
}

/**
 * The 32-bit list at `picks` holds `given` indices, and grows to `count`. Then `places` becomes each point's nearest
 * pick. Returns how many picks came before the first that was found at no distance.
 */
export function pick(picks: usize, given: usize, count: usize, places: usize, total: usize): usize {
  let distinct = count;
  for (let taken: usize = 0; taken < count; taken++) {
    if (taken >= given) {
      store<usize>(picks + 4 * taken, usize(farthest));
      if (widest === 0) distinct = min(distinct, taken);
    }
    const index = load<usize>(picks + 4 * taken);
    query = points + 8 * index * dimension;
    chosen = f64(index);
    place = load<usize>(places + 4 * index);
    store<f64>(nodeAt(0, place >> 4) + 8 * (place & 15), -1);
    visit(top, 0);
  }
  for (let at = places; at < places + 4 * total; at += 4) {
    const entry = load<usize>(at);
    store<usize>(at, usize(load<f64>(nodeAt(0, entry >> 4) + 8 * (entry & 15), NEAREST)));
  }
  return distinct;
}

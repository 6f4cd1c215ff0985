// AssemblyScript: the R-tree of wide-tree.ts, which says how the memory starts. Values of type usize are byte addresses.
import { nearest, upperHalf } from './parts/wide-choices.as';
import {
  add,
  dimension,
  drop,
  entryAt,
  fetch,
  fit,
  HEIGHT,
  isLeaf,
  layOut,
  mark,
  nodeBytes,
  noBetter,
  noWorse,
  POINT,
  regrid,
  sideOf,
  sift,
  USED,
  vectorAt,
  widen,
} from './parts/wide-nodes.as';

const TOP: usize = 0;
const RIVAL: usize = 4;
/** What is read must go somewhere, or the compiler drops the reading. */
const SINK: usize = 8;
const EVICTED: usize = 1024;
const MOST_EVICTED = 256;

// A tree is three words: its root, its first free node, and its number of objectives.
const FREE = 4;
const OBJECTIVES = 8;

// What a visit did to a node.
const DOMINATED = -1;
const EQUAL = -2;
const SAME = 0;
const SHRUNK = 1;

const FULL = -1;

let tree: usize = 0;
let removing = false;
let evicted = 0;

function open(at: usize): usize {
  tree = at;
  if (dimension !== load<usize>(at, OBJECTIVES)) layOut(load<usize>(at, OBJECTIVES));
  return load<usize>(at);
}

function take(bytes: usize): usize {
  const at = load<usize>(TOP);
  store<usize>(TOP, at + bytes);
  return at;
}

function createNode(height: i32): usize {
  let node = load<usize>(tree, FREE);
  if (node === 0) node = take(nodeBytes);
  else store<usize>(tree, load<usize>(node), FREE);
  store<i32>(node, 0, USED);
  store<i32>(node, height, HEIGHT);
  regrid(node);
  return node;
}

function release(node: usize): void {
  store<usize>(node, load<usize>(tree, FREE));
  store<usize>(tree, node, FREE);
}

export function create(objectives: usize): usize {
  const at = take(64);
  store<usize>(at, 0, FREE);
  store<usize>(at, objectives, OBJECTIVES);
  open(at);
  store<usize>(at, createNode(0));
  return at;
}

function visitLeaf(leaf: usize, slots: i32): i32 {
  let shrunk = 0;
  for (let left = slots; left !== 0 && evicted < MOST_EVICTED; left &= left - 1) {
    const slot = ctz(left);
    const vector = vectorAt(leaf, slot);
    let better = 0;
    let worse = 0;
    for (let at: usize = 0; at < 8 * dimension; at += 8) {
      better |= i32(load<f64>(POINT + at) < load<f64>(vector + at));
      worse |= i32(load<f64>(POINT + at) > load<f64>(vector + at));
    }
    if (removing ? better | worse : better & worse) continue;
    const row = load<i32>(entryAt(leaf, slot));
    if (!better && !removing) {
      store<i32>(RIVAL, row);
      return worse ? DOMINATED : EQUAL;
    }
    store<i32>(EVICTED + 4 * evicted++, row);
    drop(leaf, slot);
    for (let m: usize = 0; m < dimension; m++) {
      shrunk |= i32(v128.any_true(f64x2.eq(sideOf(leaf, m), v128.load64_splat(vector + 8 * m))));
    }
  }
  return shrunk && fit(leaf) ? SHRUNK : SAME;
}

/** One pass refuses and evicts, since a point that dominates one member cannot be dominated by another. */
function visit(node: usize, around: i32, concerned: i32): i32 {
  if (isLeaf(node)) return visitLeaf(node, concerned);
  let fetched = 0;
  for (let left = concerned; left !== 0; left &= left - 1) {
    fetched ^= inline.always(fetch(load<usize>(entryAt(node, ctz(left)))));
  }
  store<i32>(SINK, fetched);
  let shrunk = false;
  for (let left = concerned; left !== 0;) {
    // The boxes around the point are the likeliest to refuse it.
    const slot = ctz(select(left & around, left, left & around));
    left &= ~(1 << slot);
    const child = load<usize>(entryAt(node, slot));
    const outcome = inline.always(enter(child));
    if (outcome < SAME) return outcome;
    if (outcome === SAME) continue;
    shrunk = true;
    if (load<i32>(child, USED) !== 0) mark(node, slot);
    else {
      drop(node, slot);
      release(child);
    }
  }
  return shrunk && fit(node) ? SHRUNK : SAME;
}

function enter(node: usize): i32 {
  inline.always(sift(node));
  const concerned = select(noWorse & noBetter, noWorse | noBetter, removing);
  return concerned === 0 ? SAME : visit(node, noWorse & noBetter, concerned);
}

/**
 * Takes out the members that the point dominates, or with `remove` the one that equals it, and lists up to MOST_EVICTED
 * of them. Returns their number, or else why RIVAL refuses the point.
 */
export function contest(at: usize, remove: bool): i32 {
  const root = open(at);
  removing = remove;
  evicted = 0;
  const outcome = enter(root);
  if (load<i32>(root, USED) === 0) store<i32>(root, 0, HEIGHT);
  return outcome < SAME ? outcome : evicted;
}

/** Moves half of a full child's entries to a new one, and returns the slot of that. */
function split(parent: usize, slot: usize): usize {
  const full = load<usize>(entryAt(parent, slot));
  const sibling = createNode(load<i32>(full, HEIGHT));
  for (let left = upperHalf(full, parent); left !== 0; left &= left - 1) {
    add(sibling, load<usize>(entryAt(full, ctz(left))), vectorAt(full, ctz(left)));
    drop(full, ctz(left));
  }
  regrid(full);
  regrid(sibling);
  const added = add(parent, sibling, 0);
  mark(parent, slot);
  mark(parent, added);
  return added;
}

/** Into a node that has room. Says whether its box changed. */
function insertInto(node: usize, row: usize): bool {
  if (isLeaf(node)) {
    const widened = widen(node);
    mark(node, add(node, row, POINT));
    return widened;
  }
  sift(node);
  let slot = nearest(node, noWorse & noBetter || load<i32>(node, USED));
  if (load<i32>(load<usize>(entryAt(node, slot)), USED) === FULL) {
    slot = nearest(node, (1 << i32(slot)) | (1 << i32(split(node, slot))));
  }
  if (!insertInto(load<usize>(entryAt(node, slot)), row)) return false;
  const widened = widen(node);
  mark(node, slot);
  return widened;
}

/** Adds the point, which no member is comparable with. That takes at most a node for each level, and one more. */
export function insert(at: usize, row: usize): void {
  const root = open(at);
  if (load<i32>(root, USED) === FULL) {
    store<usize>(at, createNode(load<i32>(root, HEIGHT) + 1));
    add(load<usize>(at), root, 0);
    regrid(load<usize>(at));
  }
  insertInto(load<usize>(at), row);
}

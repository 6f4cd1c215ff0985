// AssemblyScript: the recursion of hypervolume/box-union.ts. Arguments of type usize are byte addresses.
// A box is its sides, an even number of them. The memory is a stack of the open problems' boxes.
import { AnyWidth, copyBox, countPassing, isSix, SixSides, unionOfThree, unionOfTwo, volumeOf } from './parts/boxes.as';

let boxBytes: usize = 0;
let workLeft: f64 = 0;

/** The union of the boxes from `start` to `end`, which it overwrites. */
function union<Width>(start: usize, end: usize): f64 {
  const bytes: usize = isSix<Width>() ? 48 : boxBytes;
  const length = end - start;
  workLeft -= f64(length >> 3);
  if (length === bytes) return volumeOf<Width>(start, bytes);
  if (length === 2 * bytes) return unionOfTwo<Width>(start, bytes);
  if (length === 3 * bytes) return unionOfThree<Width>(start, bytes);

  let pivot = start;
  let sum: f64 = 0;
  for (let box = start; box < end; box += bytes) {
    const volume = volumeOf<Width>(box, bytes);
    pivot = select(box, pivot, volume > sum);
    sum = f64x2.extract_lane(f64x2.pmax(f64x2.splat(sum), f64x2.splat(volume)), 0);
  }
  if (sum === 0 || sum === Infinity || workLeft < 0) return sum;

  // After the boxes come, for each objective, the number that pass the pivot; and then the part being worked on.
  const passing = end;
  const part = end + bytes;
  const pages = i32((part + length + bytes) >> 16) + 1;
  if (pages > memory.size()) memory.grow(pages - memory.size());
  countPassing<Width>(start, end, pivot, bytes);

  while (true) {
    let axis: usize = 0;
    let fewest = u32.MAX_VALUE;
    for (let at: usize = 0; at < bytes; at += 8) {
      // A count of 0 wraps round, and so is never the fewest.
      const count = load<u32>(passing + at) - 1;
      axis = select(at, axis, count < fewest);
      fewest = min(count, fewest);
    }
    if (fewest === u32.MAX_VALUE) return sum;
    store<u32>(passing + axis, 0);

    // Every box is copied, and stays only if it passes: a branch would be guessed wrong too often.
    const cut = load<f64>(pivot + axis);
    const cuts = f64x2.splat(cut);
    let partEnd = part;
    for (let box = start; box < end; box += bytes) {
      const side = load<f64>(box + axis);
      copyBox<Width>(box, partEnd, bytes);
      store<f64>(partEnd + axis, side - cut);
      store<f64>(box + axis, f64x2.extract_lane(f64x2.pmin(f64x2.splat(side), cuts), 0));
      partEnd += bytes * usize(side > cut);
    }
    sum += union<Width>(part, partEnd);
  }
}

/**
 * Writes to the start of the memory the boxes of the `count` points that lie inside the reference box, but for the point
 * `skip`, and returns their number. The points are followed by the reference point and by a floor for their values.
 */
export function makeBoxes(points: usize, count: i32, dimension: usize, skip: i32): usize {
  const pointBytes: usize = 8 * dimension;
  const bytes: usize = pointBytes + 8 * (dimension & 1);
  const reference = points + usize(count) * pointBytes;
  let box: usize = 0;
  for (let i = 0; i < count; i++, points += pointBytes) {
    store<f64>(box + bytes - 8, 1);
    let at: usize = 0;
    for (; at < pointBytes && load<f64>(points + at) < load<f64>(reference + at); at += 8) {
      const value = max(load<f64>(points + at), load<f64>(reference + pointBytes + at));
      store<f64>(box + at, load<f64>(reference + at) - value);
    }
    if (at === pointBytes && i !== skip) box += bytes;
  }
  return box / bytes;
}

/** The union of the `count` boxes of `width` sides at the start of the memory. It gives up once `work` is spent. */
export function unionOf(count: usize, width: usize, work: f64): f64 {
  boxBytes = 8 * width;
  workLeft = work;
  return width === 6 ? union<SixSides>(0, count * boxBytes) : union<AnyWidth>(0, count * boxBytes);
}

export function remainingWork(): f64 {
  return workLeft;
}

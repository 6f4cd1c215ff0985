// AssemblyScript: what box-union.as.ts does with each box, which is `bytes` long. Values of type usize are byte addresses.
// Each function is compiled once for any width, and once with its loop written out for the six sides of five or six
// objectives. That is a third faster and much quicker for V8 to compile. Both multiply in the same order.

export type AnyWidth = u8;
export type SixSides = u16;

export function isSix<Width>(): bool {
  return sizeof<Width>() === sizeof<SixSides>();
}

function product(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) * f64x2.extract_lane(pair, 1);
}

function productOfSix(a: v128, b: v128, c: v128): f64 {
  return product(f64x2.mul(f64x2.mul(a, b), c));
}

/** Of the pair of sides at `at`, what two boxes share, and what three do. */
function ofTwo(a: usize, b: usize, at: usize): v128 {
  return f64x2.pmin(v128.load(a + at), v128.load(b + at));
}
function ofThree(a: usize, b: usize, c: usize, at: usize): v128 {
  return f64x2.pmin(ofTwo(a, c, at), ofTwo(b, c, at));
}

function overlapOfSix(a: usize, b: usize): f64 {
  return productOfSix(ofTwo(a, b, 0), ofTwo(a, b, 16), ofTwo(a, b, 32));
}

export function volumeOf<Width>(box: usize, bytes: usize): f64 {
  if (isSix<Width>()) return productOfSix(v128.load(box), v128.load(box, 16), v128.load(box, 32));
  let volume = v128.load(box);
  for (let at: usize = 16; at < bytes; at += 16) volume = f64x2.mul(volume, v128.load(box + at));
  return product(volume);
}

/** Inclusion and exclusion, for the box at `start` and the next. */
export function unionOfTwo<Width>(start: usize, bytes: usize): f64 {
  if (isSix<Width>()) {
    return volumeOf<Width>(start, 48) + (volumeOf<Width>(start + 48, 48) - overlapOfSix(start, start + 48));
  }
  let first = f64x2.splat(1);
  let second = first;
  let both = first;
  for (let at = start; at < start + bytes; at += 16) {
    const a = v128.load(at);
    const b = v128.load(at + bytes);
    first = f64x2.mul(first, a);
    second = f64x2.mul(second, b);
    both = f64x2.mul(both, f64x2.pmin(a, b));
  }
  return product(first) + (product(second) - product(both));
}

export function unionOfThree<Width>(start: usize, bytes: usize): f64 {
  return unionOfTwo<Width>(start, bytes) + addedByThird<Width>(start, bytes);
}

function addedByThird<Width>(start: usize, bytes: usize): f64 {
  if (isSix<Width>()) {
    const b = start + 48;
    const c = start + 96;
    const all = productOfSix(ofThree(start, b, c, 0), ofThree(start, b, c, 16), ofThree(start, b, c, 32));
    return volumeOf<Width>(c, 48) - overlapOfSix(start, c) - (overlapOfSix(b, c) - all);
  }
  let third = f64x2.splat(1);
  let withFirst = third;
  let withSecond = third;
  let withBoth = third;
  for (let at = start; at < start + bytes; at += 16) {
    const c = v128.load(at + 2 * bytes);
    const a = f64x2.pmin(v128.load(at), c);
    const b = f64x2.pmin(v128.load(at + bytes), c);
    third = f64x2.mul(third, c);
    withFirst = f64x2.mul(withFirst, a);
    withSecond = f64x2.mul(withSecond, b);
    withBoth = f64x2.mul(withBoth, f64x2.pmin(a, b));
  }
  return product(third) - product(withFirst) - (product(withSecond) - product(withBoth));
}

export function copyBox<Width>(from: usize, to: usize, bytes: usize): void {
  if (isSix<Width>()) {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
    v128.store(to, v128.load(from, 32), 32);
  } else for (let at: usize = 0; at < bytes; at += 16) v128.store(to + at, v128.load(from + at));
}

function tally(counts: v128, sides: usize, cuts: v128): v128 {
  return i64x2.sub(counts, f64x2.gt(v128.load(sides), cuts));
}

/** Writes at `end`, for each objective, how many of the boxes from `start` to there pass the pivot. */
export function countPassing<Width>(start: usize, end: usize, pivot: usize, bytes: usize): void {
  if (isSix<Width>()) {
    let a = i64x2.splat(0);
    let b = a;
    let c = a;
    for (let box = start; box < end; box += 48) {
      a = tally(a, box, v128.load(pivot));
      b = tally(b, box + 16, v128.load(pivot, 16));
      c = tally(c, box + 32, v128.load(pivot, 32));
    }
    v128.store(end, a);
    v128.store(end, b, 16);
    v128.store(end, c, 32);
    return;
  }
  for (let at: usize = 0; at < bytes; at += 16) {
    const cuts = v128.load(pivot + at);
    let counts = i64x2.splat(0);
    for (let sides = start + at; sides < end; sides += bytes) counts = tally(counts, sides, cuts);
    v128.store(end + at, counts);
  }
}

// AssemblyScript: from a number's text to its double. The memory starts with the leading 64 bits of each power of ten.
/* eslint-disable no-loss-of-precision -- here a whole number has 64 bits */

const LEAST_POWER = -326;
const GREATEST_POWER = 308;
const SPACE: u32 = 32;
const PLUS: u32 = 43;
const MINUS: u32 = 45;
const ZERO: u32 = 48;

function highProduct(a: u64, b: u64): u64 {
  const middle = (a >> 32) * (b & 0xffffffff) + (((a & 0xffffffff) * (b & 0xffffffff)) >> 32);
  const other = (a & 0xffffffff) * (b >> 32) + (middle & 0xffffffff);
  return (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
}

/**
 * The double nearest to digits × 10^power, or NaN if that is in doubt or not a normal number. As in Eisel and Lemire's
 * method, both factors are taken to 64 bits. Cutting the power and the product short loses less than one unit each, so
 * the rounding is certain unless the bits that it drops are a half, or one unit less.
 */
function nearestDouble(digits: u64, power: i32): f64 {
  if (digits === 0) return 0;
  // Both are exact as doubles, so their quotient is the nearest.
  if (digits >> 53 === 0 && u32(-power) <= 18) return f64(i64(digits)) / f64(i64(powerOfTen(-power)));
  if (power < LEAST_POWER || power > GREATEST_POWER) return NaN;
  const zeros = clz(digits);
  const product = highProduct(digits << zeros, load<u64>(8 * usize(power - LEAST_POWER)));
  const dropped = 10 + (product >> 63);
  const half = u64(1) << (dropped - 1);
  if (half - (product & (2 * half - 1)) <= 1) return NaN;
  // 217706 ÷ 2¹⁶ stands for log₂ 10.
  const exponent = i64((217706 * power) >> 16) + i64(dropped) - i64(zeros) + 1076;
  if (exponent < 1 || exponent > 2045) return NaN;
  // The leading bit adds one to the exponent, and so does a carry from rounding.
  return reinterpret<f64>((u64(exponent - 1) << 52) + (((product >> (dropped - 1)) + 1) >> 1));
}

/** `values` has a digit's value in each byte, the first digit's in the lowest. */
function eightDigits(values: u64): u64 {
  const pairs = (values * 10 + (values >> 8)) & 0x00ff00ff00ff00ff;
  const fours = (pairs * 100 + (pairs >> 16)) & 0x0000ffff0000ffff;
  return (fours * 10000 + (fours >> 32)) & 0xffffffff;
}

/** For a power of at most 19. */
function powerOfTen(power: i32): u64 {
  return load<u64>(8 * usize(power - LEAST_POWER)) >> u64(63 - ((217706 * power) >> 16));
}

function digitAt(at: usize): u32 {
  return u32(load<u8>(at)) - ZERO;
}

/** The cell's number, or NaN if it needs the general reader. Stores at `decimals` how many it has, if they end in 0. */
export function readNumber(start: usize, end: usize, mark: u32, decimals: usize): f64 {
  while (start < end && u32(load<u8>(start)) === SPACE) start++;
  const negative = u32(load<u8>(start)) === MINUS;
  const first = start + usize(negative);
  let at = first;
  let digits: u64 = 0;
  for (; digitAt(at) < 10; at++) digits = 10 * digits + digitAt(at);
  let count = i32(at - first);
  // "007" may be an id.
  if (count === 0 || (count > 1 && digitAt(first) === 0)) return NaN;

  let places = 0;
  if (at < end && u32(load<u8>(at)) === mark) {
    const fraction = ++at;
    for (let length = 8; length === 8; at += length) {
      const values = load<u64>(at) ^ 0x3030303030303030;
      length = i32(ctz(((values + 0x7676767676767676) | values) & 0x8080808080808080)) >> 3;
      if (length > 0) digits = powerOfTen(length) * digits + eightDigits(values << u64(64 - 8 * length));
    }
    places = i32(at - fraction);
    if (places === 0) return NaN;
    count += places;
    if (count > 19 && digitAt(first) === 0) {
      count--;
      for (let zero = fraction; digitAt(zero) === 0; zero++) count--;
    }
  }
  // More digits overflow, and a long whole number may be an id.
  if (count > (places > 0 ? 19 : 15)) return NaN;

  let power = 0;
  if (at < end) {
    if ((load<u8>(at++) | 32) !== 101) return NaN;
    const sign = u32(load<u8>(at));
    if (sign === PLUS || sign === MINUS) at++;
    // So may "12e34".
    else if (places === 0) return NaN;
    if (at >= end || end - at > 4) return NaN;
    for (; digitAt(at) < 10; at++) power = 10 * power + digitAt(at);
    if (at !== end) return NaN;
    if (sign === MINUS) power = -power;
  } else store<u8>(decimals, places * (i32(end - start <= 16) & i32(digitAt(end - 1) === 0)));
  return copysign(nearestDouble(digits, power - places), f64(-i32(negative)));
}

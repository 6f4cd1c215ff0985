// AssemblyScript: finds the cells and reads the columns of formats/points/cells/plain-rows.ts.
// Arguments of type usize are byte addresses.
import { readNumber } from './parts/decimal.as';

const TAB: u32 = 9;
const LF: u32 = 10;
const CR: u32 = 13;
const SPACE: u32 = 32;
const QUOTE: u32 = 34;
const HASH: u32 = 35;

let delimiter: u32 = 0;
/** All ones while a quoted cell is open. */
let quoted: u64 = 0;
let strayQuotes = 0;
let wordsEnd: usize = 0;

function byteAt(at: usize): u32 {
  return load<u8>(at);
}

/** A bit for each of 64 bytes. */
function bitsOf(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = u32(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  return u64(low) | (u64(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16)) << 32);
}

/** Which of the 64 bytes from `at` are `code`, and which are at most that. */
function equalTo(at: usize, code: u32): u64 {
  const all = i8x16.splat(i8(code));
  return bitsOf(
    i8x16.eq(v128.load(at), all),
    i8x16.eq(v128.load(at, 16), all),
    i8x16.eq(v128.load(at, 32), all),
    i8x16.eq(v128.load(at, 48), all),
  );
}
function upTo(at: usize, code: u32): u64 {
  const all = i8x16.splat(i8(code));
  return bitsOf(
    i8x16.le_u(v128.load(at), all),
    i8x16.le_u(v128.load(at, 16), all),
    i8x16.le_u(v128.load(at, 32), all),
    i8x16.le_u(v128.load(at, 48), all),
  );
}

/** Which of the 64 bytes from `at` lie between quotes. A quote is stray unless it opens or closes a cell, or is doubled. */
function quotedBits(at: usize, quotes: u64): u64 {
  let inside = quoted;
  for (; quotes !== 0; quotes &= quotes - 1) {
    const place = at + usize(ctz(quotes));
    const beside = byteAt(quoted ? place + 1 : place - 1);
    strayQuotes |= i32(beside !== delimiter) & i32(beside !== LF) & i32(beside !== CR) & i32(beside !== QUOTE);
    inside ^= quotes | -quotes;
    quoted = ~quoted;
  }
  return inside;
}

/** Takes the lowest bit off `ends`, and stores the address after that byte. */
function storeStart(next: usize, at: usize, ends: u64): u64 {
  store<usize>(next, at + 1 + usize(ctz(ends)));
  return ends & (ends - 1);
}

/** Whether the line could be a comment or blank. */
function isDoubtful(at: usize): bool {
  while (byteAt(at) === SPACE || byteAt(at) === delimiter || byteAt(at) === QUOTE) at++;
  const code = byteAt(at);
  if (code < 0x80) return code < SPACE || code === HASH || code === 37 || code === 39 || code === 47 || code === 96;
  // Unicode's spaces start so.
  const pair = (code << 8) | byteAt(at + 1);
  return pair === 0xc2a0 || pair === 0xe19a || pair === 0xe280 || pair === 0xe281 || pair === 0xe380 || pair === 0xefbb;
}

/** Whether the line's first cell is the name, as far as its first quote. */
function startsWith(at: usize, name: usize, nameEnd: usize): bool {
  at += usize(byteAt(at) === QUOTE);
  for (; name < nameEnd && byteAt(name) !== QUOTE; name++, at++) if (byteAt(at) !== byteAt(name)) return false;
  return byteAt(at) === delimiter || byteAt(at) === QUOTE || byteAt(at) === TAB;
}

/**
 * Writes to `starts` the address of each cell of the lines from `text` to `end`, and then `end`; and to `lines` the same
 * of each line, counted from `text`. Returns the number of lines, or 0 unless all are plain. The header's first name lies
 * from `name` to `nameEnd`, unless those are 0.
 */
export function findCells(
  text: usize,
  end: usize,
  separator: u32,
  width: usize,
  name: usize,
  nameEnd: usize,
  starts: usize,
  lines: usize,
): usize {
  store<u8>(text - 1, LF);
  memory.fill(end, 48, 64);
  delimiter = separator;
  quoted = 0;
  strayQuotes = 0;
  const spaced = separator === SPACE;

  let next = starts;
  // Counts the bytes that no plain line has, but for its break. The scan starts at a break of its own.
  let odd: isize = -1;
  for (let at = text - 1; at < end; at += 64) {
    const between = equalTo(at, separator) | (spaced ? equalTo(at, TAB) : 0);
    const quotes = equalTo(at, QUOTE);
    let ends = between | equalTo(at, LF);
    odd += isize(popcnt(upTo(at, SPACE - 1) & ~between));
    if (spaced) {
      // A run of spaces is one delimiter. Remarks, quotes and Unicode's spaces have rules of their own there.
      ends &= ~upTo(at + 1, SPACE);
      odd += isize(popcnt(quotes | equalTo(at, HASH) | ~upTo(at, 0x7f)));
    } else if ((quotes | quoted) !== 0) ends &= ~quotedBits(at, quotes);

    // Eight at a time, perhaps too many: the end of a shorter loop would be guessed wrong.
    const after = next + 4 * usize(popcnt(ends));
    for (; ends !== 0; next += 32) {
      ends = storeStart(next + 4, at, storeStart(next, at, ends));
      ends = storeStart(next + 12, at, storeStart(next + 8, at, ends));
      ends = storeStart(next + 20, at, storeStart(next + 16, at, ends));
      ends = storeStart(next + 28, at, storeStart(next + 24, at, ends));
    }
    next = after;
  }

  const count = (next - 4 - starts) / (4 * width);
  if (strayQuotes || starts + 4 * width * count !== next - 4) return 0;
  store<usize>(lines, 0);
  for (let line = starts; line < next - 4; line += 4 * width) {
    const start = load<usize>(line);
    let after = load<usize>(line + 4 * width);
    while (spaced && (byteAt(after - 1) === SPACE || byteAt(after - 1) === TAB)) after--;
    if (byteAt(after - 1) !== LF || isDoubtful(start) || (name && startsWith(start, name, nameEnd))) return 0;
    odd -= 1 + isize(byteAt(after - 2) === CR);
    store<usize>((lines += 4), after - text);
  }
  return odd === 0 ? count : 0;
}

/** Appends a cell and a line feed to the words. Of two quotes one stays. */
function addWord(start: usize, end: usize): void {
  let to = wordsEnd;
  for (let at = start; at < end; at += 1 + usize(byteAt(at) === QUOTE)) store<u8>(to++, byteAt(at));
  store<u8>(to, LF);
  wordsEnd = to + 1;
}

/**
 * Reads a column, whose first cell's address is at `starts`, into `numbers` and `decimals`, and says whether there are
 * any of the latter. `mark` is the decimal one, or 0 to read no number. A cell that is left as NaN goes to `words`, and
 * its row to `places`.
 */
export function readColumn(
  starts: usize,
  width: usize,
  count: usize,
  mark: u32,
  numbers: usize,
  decimals: usize,
  words: usize,
  places: usize,
): bool {
  let found: u32 = 0;
  wordsEnd = words;
  memory.fill(decimals, 0, count);
  for (let row: usize = 0; row < count; row++, starts += 4 * width) {
    const quotes = usize(byteAt(load<usize>(starts)) === QUOTE);
    const start = load<usize>(starts) + quotes;
    const after = load<usize>(starts, 4);
    let end = after - 1 - usize(byteAt(after - 2) === CR) - quotes;
    while (delimiter === SPACE && byteAt(end - 1) <= SPACE) end--;
    const value = mark ? readNumber(start, end, mark, decimals + row) : NaN;
    store<f64>(numbers + 8 * row, value);
    found |= byteAt(decimals + row);
    if (!isNaN(value)) continue;
    addWord(start, end);
    store<usize>(places, row);
    places += 4;
  }
  return found !== 0;
}

export function endOfWords(): usize {
  return wordsEnd;
}

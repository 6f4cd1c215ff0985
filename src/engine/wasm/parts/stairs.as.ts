// AssemblyScript: the staircase of a sweep is a sorted list of ranks, between the fixed ends 0 and `count` + 1. `spare` holds
// the rank after each, and `keys` its height. Layers of bit masks find a rank's place in log₃₂ n steps: a bit of the first
// marks a rank, and one of a later layer a word below it that has a bit set.
// Each layer of bit masks is half as far from the end of `layers` as the one below it.
import { count, intAt, keys, layers, setInt, setNumber, spare, starts } from './point-memory.as';

function layerAt(depth: i32): usize {
  return starts - 4 * usize((count + 2) >> depth);
}

export function beginStairs(): void {
  memory.fill(layers, 0, starts - layers);
  setInt(spare, 0, count + 1);
  markStair(0);
}

function markStair(rank: i32): void {
  for (let depth = 0, last = count; last > 0; depth++, rank >>= 5, last >>= 5) {
    setInt(layerAt(depth), rank >> 5, intAt(layerAt(depth), rank >> 5) | (1 << rank));
  }
}

/** The greatest listed rank below `rank`. */
export function stairBefore(rank: i32): i32 {
  let depth = 0;
  let bits = intAt(layerAt(0), rank >> 5) & ~(-1 << rank);
  while (bits === 0) {
    rank >>= 5;
    bits = intAt(layerAt(++depth), rank >> 5) & ~(-1 << rank);
  }
  rank = (rank & ~31) | (31 - clz(bits));
  while (depth > 0) rank = (rank << 5) | (31 - clz(intAt(layerAt(--depth), rank)));
  return rank;
}

export function insertStair(previous: i32, rank: i32, height: f64): void {
  setInt(spare, rank, intAt(spare, previous));
  setInt(spare, previous, rank);
  setNumber(keys, rank, height);
  markStair(rank);
}

export function removeStairAfter(previous: i32): void {
  let rank = intAt(spare, previous);
  setInt(spare, previous, intAt(spare, rank));
  for (let depth = 0; ; depth++, rank >>= 5) {
    const bits = intAt(layerAt(depth), rank >> 5) & ~(1 << rank);
    setInt(layerAt(depth), rank >> 5, bits);
    if (bits !== 0) return;
  }
}

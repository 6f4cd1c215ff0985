/** Drops most dominated points cheaply, in WebAssembly, ahead of whatever finds the exact front. */
import { countBelow } from '../points/order.ts';
import { countOf, gather, subsetOf, type Points } from '../points/points.ts';
import { canSweep, ROOM, withPoints } from '../points/sweep-kernel.ts';

/** A round pays if it drops this share of the points. The first is tried if one point alone has dropped the smaller share. */
const [WORTH, PROMISE] = [1 / 16, 1 / 256];
/** Setting a round up takes as long as looking up so many points. */
const SETTING_UP = 1000;

interface Sifted {
  /** Ascending. Those of all non-dominated points are among them, and no others if `isExact`. */
  indices: Int32Array;
  isExact: boolean;
  /** What is left of the budget. */
  budget: number;
}

/**
 * In each round 128 points meet all the rest. It goes on while that pays, or if one more round or the `budget`, in values
 * looked up, would finish. Of equal points the first stays, or all if `keepsCopies`.
 */
export function sift(points: Points, { budget, keepsCopies }: { budget: number; keepsCopies: boolean }): Sifted {
  return withPoints(points, { room: ROOM.toPick }, (kernel, left) => {
    let count = kernel.beginSifting(keepsCopies);
    let pays = count < (1 - PROMISE) * countOf(points);
    // A call a round, since V8 turns to a function's optimised code only at its next call.
    for (let rounds = kernel.roundsLeft(); rounds > 0; rounds = kernel.roundsLeft()) {
      const [before, cost] = [count, (count + SETTING_UP) * points.dimension];
      if (!pays && rounds > 1) {
        if (rounds * cost > budget) break;
        budget -= cost;
      }
      count = kernel.siftRound(keepsCopies);
      pays = count < (1 - WORTH) * before;
    }
    return { indices: left(kernel.endSifting()), isExact: kernel.roundsLeft() === 0, budget };
  });
}

/** The earlier points that a group meets are at most so many, and at most this share of it. */
const [MOST_VETERANS, VETERAN_SHARE] = [1024, 0.25];
const LONGEST_REST = 32;

/** For a stream of points that comes in groups. */
export class Sieve {
  /** The latest points that passed. */
  private veterans: Float64Array = new Float64Array(0);
  /** Where little is dominated it lets groups through unseen: more each time, so that a pure front costs next to nothing. */
  private rest = 0;
  private nextRest = 1;

  /** Those of `picked` that may be on the stream's front, or equal a point of it. They index finite points, ascending. */
  pass(points: Points, picked: Int32Array): Int32Array {
    if (picked.length === 0 || this.rest-- > 0 || !canSweep()) return picked;
    const { dimension } = points;
    const most = Math.min(MOST_VETERANS, Math.ceil(VETERAN_SHARE * picked.length));
    const veterans = this.veterans.subarray(-most * dimension);
    const all = { data: new Float64Array(veterans.length + picked.length * dimension), dimension };
    all.data.set(veterans);
    all.data.set(subsetOf(points, picked).data, veterans.length);

    const { indices } = sift(all, { budget: 2 * all.data.length, keepsCopies: true });
    this.veterans = gather(all, indices.subarray(-MOST_VETERANS)).data;
    const first = veterans.length / dimension;
    const passed = indices.subarray(countBelow(indices, first)).map((index) => picked[index - first]);
    const paid = 4 * passed.length < 3 * picked.length;
    [this.rest, this.nextRest] = paid ? [0, 1] : [this.nextRest, Math.min(LONGEST_REST, 2 * this.nextRest)];
    return passed;
  }
}

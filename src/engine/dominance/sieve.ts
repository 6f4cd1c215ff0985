/** Drops most dominated points cheaply, in WebAssembly, ahead of whatever finds the exact front. */
import { countBelow } from '../points/order.ts';
import { gather, subsetOf, type Points } from '../points/points.ts';
import { canSweep, ROOM, withPoints } from '../points/sweep-kernel.ts';

/**
 * Ascending indices, among which are those of all non-dominated points, and no others if `isExact`. In each round 128
 * points meet all the rest; it goes on while that drops enough, or while `rounds` more would finish.
 */
export function sift(
  points: Points,
  { rounds, keepsCopies }: { rounds: number; keepsCopies: boolean },
): { indices: Int32Array; isExact: boolean } {
  return withPoints(points, { room: ROOM.toPick }, (kernel, left) => ({
    indices: left(kernel.sift(rounds, keepsCopies)),
    isExact: kernel.isSifted() !== 0,
  }));
}

const STREAM_ROUNDS = 8;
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

    const { indices } = sift(all, { rounds: STREAM_ROUNDS, keepsCopies: true });
    this.veterans = gather(all, indices.subarray(-MOST_VETERANS)).data;
    const first = veterans.length / dimension;
    const passed = indices.subarray(countBelow(indices, first)).map((index) => picked[index - first]);
    const paid = 4 * passed.length < 3 * picked.length;
    [this.rest, this.nextRest] = paid ? [0, 1] : [this.nextRest, Math.min(LONGEST_REST, 2 * this.nextRest)];
    return passed;
  }
}

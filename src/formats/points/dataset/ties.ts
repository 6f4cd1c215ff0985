/** Rows with equal objectives, which are often different designs. An archive holds only the first. */
import type { Points } from '../../../engine/points/points.ts';

interface Indexed {
  point: ArrayLike<number>;
}

const SCRATCH = new Float64Array(1);
const WORDS = new Int32Array(SCRATCH.buffer);

/** Finds a point's equal in constant time. */
export class PointIndex<Item extends Indexed> {
  private readonly buckets = new Map<number, Item[]>();
  private readonly dimension: number;

  constructor(dimension: number) {
    this.dimension = dimension;
  }

  /** Irrational weights, so that the points of a plane of whole numbers differ. A small integer is the fastest key. */
  private keyOf(data: ArrayLike<number>, at: number): number {
    let sum = 0;
    for (let m = 0; m < this.dimension; m++) sum = sum * Math.E + data[at + m];
    SCRATCH[0] = sum + 0;
    return (WORDS[0] ^ WORDS[1]) & 0x3fffffff;
  }

  add(item: Item): void {
    const key = this.keyOf(item.point, 0);
    const bucket = this.buckets.get(key);
    if (bucket) bucket.push(item);
    else this.buckets.set(key, [item]);
  }

  delete(item: Item): void {
    const key = this.keyOf(item.point, 0);
    const rest = this.buckets.get(key)?.filter((other) => other !== item) ?? [];
    if (rest.length > 0) this.buckets.set(key, rest);
    else this.buckets.delete(key);
  }

  find(data: ArrayLike<number>, at: number): Item | undefined {
    return this.buckets.get(this.keyOf(data, at))?.find(({ point }) => {
      for (let m = 0; m < this.dimension; m++) if (point[m] !== data[at + m]) return false;
      return true;
    });
  }
}

/** For each of `members` that has any, the other `candidates` that equal it. Both index `points`. */
export function tiesOf(
  { data, dimension }: Points,
  members: ArrayLike<number>,
  candidates: Iterable<number>,
): Map<number, number[]> {
  const index = new PointIndex<Indexed & { member: number }>(dimension);
  const own = new Set(Array.from(members));
  for (const member of own) index.add({ member, point: data.subarray(member * dimension, (member + 1) * dimension) });
  const ties = new Map<number, number[]>();
  for (const candidate of candidates) {
    const member = index.find(data, candidate * dimension)?.member;
    if (member === undefined || own.has(candidate)) continue;
    if (!ties.get(member)?.push(candidate)) ties.set(member, [candidate]);
  }
  return ties;
}

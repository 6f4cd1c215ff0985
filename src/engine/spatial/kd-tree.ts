import { countOf, gather, type Points } from '../points/points.ts';
import { cornersOfRuns, kdOrder } from './kd-split.ts';

/**
 * How far a point p lies from a query q. `euclidean` and `max` are the norms of p − q; `shift` is its
 * largest coordinate, which may be negative (the additive ε).
 */
export type Metric = 'euclidean' | 'max' | 'shift';

/** The least distance from the query to a box, squared where `SQUARED` says so. A point is its own two corners. */
type Gap = (lower: Float64Array, upper: Float64Array, at: number, query: Float64Array) => number;

/** max(x, 0), without a branch that the processor would guess wrong half the time. */
const positive = (x: number): number => (x + Math.abs(x)) * 0.5;

const GAPS: Record<Metric, Gap> = {
  euclidean(lower, upper, at, query) {
    let sum = 0;
    for (let m = 0; m < query.length; m++) {
      const gap = positive(lower[at + m] - query[m]) + positive(query[m] - upper[at + m]);
      sum += gap * gap;
    }
    return sum;
  },
  max(lower, upper, at, query) {
    let most = 0;
    for (let m = 0; m < query.length; m++) most = Math.max(most, lower[at + m] - query[m], query[m] - upper[at + m]);
    return most;
  },
  shift(lower, _, at, query) {
    let most = -Infinity;
    for (let m = 0; m < query.length; m++) most = Math.max(most, lower[at + m] - query[m]);
    return most;
  },
};

const SQUARED: Record<Metric, boolean> = { euclidean: true, max: false, shift: false };

/** The SIMD scan of `nearestDistances` takes this many points at once. */
export const LEAF_SIZE = 8;

export interface NearestOptions {
  /** Euclidean by default. */
  metric?: Metric;
  /** The index of a point to ignore. */
  skip?: number;
  /** The search may stop at any point that is this near. */
  enough?: number;
  /** The search may ignore all that is farther than this, and then gives no less. */
  within?: number;
}

/** Exact nearest neighbours in a fixed set of points, which it copies. */
export class KdTree {
  /** The points' indices with neighbours together. Queries in this order make the best use of the cache. */
  readonly order: Int32Array;
  /** The points in that order. */
  readonly points: Points;
  /** The corners of each level's boxes, leaves first. Box i holds boxes 2i and 2i + 1 of the level below. */
  readonly lowers: Float64Array[] = [];
  readonly uppers: Float64Array[] = [];

  // The search under way.
  private readonly query: Float64Array;
  private gap = GAPS.euclidean;
  private skip = -1;
  private enough = -Infinity;
  private best = Infinity;
  /** The place in `order` of the best so far, which the next search tries first. */
  private bestPlace = 0;

  constructor(points: Points) {
    this.order = kdOrder(points, LEAF_SIZE);
    this.points = gather(points, this.order);
    this.query = new Float64Array(points.dimension);
    let [lower, upper, size] = [this.points, this.points, LEAF_SIZE];
    do {
      [lower, upper, size] = [cornersOfRuns(lower, size, 1), cornersOfRuns(upper, size, -1), 2];
      this.lowers.push(lower.data);
      this.uppers.push(upper.data);
    } while (countOf(lower) > 1);
  }

  /** Whether it was built from exactly these values. */
  holds({ data, dimension }: Points): boolean {
    const own = this.points.data;
    if (dimension !== this.points.dimension || data.length !== own.length) return false;
    const { order } = this;
    for (let i = 0, at = 0; i < order.length; i++) {
      for (let from = order[i] * dimension, end = at + dimension; at < end;)
        if (own[at++] !== data[from++]) return false;
    }
    return true;
  }

  /** From the vector at `data[start]` to the nearest point; infinite if there is none. */
  distanceTo(data: Float64Array, start: number, options: NearestOptions = {}): number {
    const { metric = 'euclidean', skip = -1, enough = -Infinity, within = Infinity } = options;
    const squared = SQUARED[metric];
    for (let m = 0; m < this.query.length; m++) this.query[m] = data[start + m];
    this.gap = GAPS[metric];
    this.skip = skip;
    // Shrunk by more than the rounding of the square, so that its root is never above `enough`.
    this.enough = squared ? enough * Math.abs(enough) * (1 - 4 * Number.EPSILON) : enough;
    const own = this.points.data;
    const usable = own.length > 0 && this.order[this.bestPlace] !== skip;
    this.best = usable ? this.gap(own, own, this.bestPlace * this.query.length, this.query) : Infinity;
    this.best = Math.min(this.best, squared ? within * within * (1 + 8 * Number.EPSILON) : within);
    if (this.best > this.enough) this.search(this.lowers.length - 1, 0);
    return squared ? Math.sqrt(this.best) : this.best;
  }

  /** The index of the point whose distance the last search gave, if it had no `within`. */
  get lastFound(): number {
    return this.order[this.bestPlace];
  }

  private search(level: number, box: number): void {
    if (level === 0) return this.scan(box);
    const { gap, query } = this;
    const lower = this.lowers[level - 1];
    const upper = this.uppers[level - 1];
    const at = 2 * box * query.length;
    const left = gap(lower, upper, at, query);
    const right = at + query.length < lower.length ? gap(lower, upper, at + query.length, query) : Infinity;
    const nearer = right < left ? 1 : 0;
    if ((nearer ? right : left) < this.best) this.search(level - 1, 2 * box + nearer);
    if ((nearer ? left : right) < this.best && this.best > this.enough) this.search(level - 1, 2 * box + 1 - nearer);
  }

  private scan(leaf: number): void {
    const { gap, query, order } = this;
    const { data } = this.points;
    const end = Math.min(order.length, (leaf + 1) * LEAF_SIZE);
    for (let i = leaf * LEAF_SIZE; i < end; i++) {
      const distance = gap(data, data, i * query.length, query);
      if (distance < this.best && order[i] !== this.skip) {
        this.best = distance;
        this.bestPlace = i;
      }
    }
  }
}

import { countOf, gather, type Points } from '../points/points.ts';
import { KdSplitter } from '../spatial/kd-split.ts';

/** The upper corner of an empty box. Finite, so that `distanceToBox` never meets ∞ − ∞. */
const FAR_BELOW = -1e300;

/**
 * A balanced k-d tree over a changing subset of fixed points, all of them at first. Node 1 is the root, node n has the
 * children 2n and 2n + 1, and nodes from `firstLeaf` on are leaves. Each method writes its own search over these arrays.
 */
export class SubsetTree {
  readonly dimension: number;
  readonly firstLeaf: number;
  /** The points by slot. A leaf's are in the slots from `start[leaf]` to before `end[leaf]`. */
  readonly data: Float64Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly indexAt: Int32Array;
  readonly slotOf: Int32Array;
  readonly leafOf: Int32Array;
  /** Each node's box, `dimension` values a node. That of an empty node is infinitely far from everything. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;

  constructor(points: Points, leafSize: number) {
    const count = countOf(points);
    const { dimension } = points;
    let firstLeaf = 1;
    while (firstLeaf * leafSize < count) firstLeaf *= 2;
    const start = new Int32Array(2 * firstLeaf);
    const end = new Int32Array(2 * firstLeaf);
    const splitter = new KdSplitter(points);
    end[1] = count;
    for (let node = 1; node < firstLeaf; node++) {
      const middle = (start[node] + end[node]) >>> 1;
      splitter.split(start[node], middle, end[node]);
      start[2 * node] = start[node];
      end[2 * node] = start[2 * node + 1] = middle;
      end[2 * node + 1] = end[node];
    }

    this.dimension = dimension;
    this.firstLeaf = firstLeaf;
    this.start = start;
    this.end = end;
    this.indexAt = splitter.order;
    this.data = gather(points, this.indexAt).data;
    this.slotOf = new Int32Array(count);
    this.leafOf = new Int32Array(count);
    for (let leaf = firstLeaf; leaf < 2 * firstLeaf; leaf++) {
      for (let slot = start[leaf]; slot < end[leaf]; slot++) {
        this.slotOf[this.indexAt[slot]] = slot;
        this.leafOf[this.indexAt[slot]] = leaf;
      }
    }
    this.lower = new Float64Array(2 * firstLeaf * dimension);
    this.upper = new Float64Array(2 * firstLeaf * dimension);
    this.fitAll();
  }

  /** Squared, from the vector at `source[at]`. Never above `squaredDistance` to a point inside, rounding included. */
  distanceToBox(node: number, source: Float64Array, at: number): number {
    const { lower, upper, dimension } = this;
    let sum = 0;
    for (let m = 0, side = node * dimension; m < dimension; m++, side++) {
      const below = lower[side] - source[at + m];
      const above = source[at + m] - upper[side];
      // Twice the positive part of each, with no branch to mispredict.
      const gap = below + Math.abs(below) + (above + Math.abs(above));
      sum += gap * gap;
    }
    return sum / 4;
  }

  /** The deepest node that holds all that `node` does. In a small subset that skips most levels. */
  fork(node: number): number {
    const { lower, dimension, firstLeaf } = this;
    while (node < firstLeaf) {
      const leftIsEmpty = lower[2 * node * dimension] === Infinity;
      if (!leftIsEmpty && lower[(2 * node + 1) * dimension] !== Infinity) break;
      node = 2 * node + +leftIsEmpty;
    }
    return node;
  }

  clear(): void {
    this.end.set(this.start);
    this.fitAll();
  }

  /** Brings back a point that was removed. */
  restore(index: number, source: Float64Array, at: number): void {
    const slot = this.end[this.leafOf[index]]++;
    this.indexAt[slot] = index;
    this.slotOf[index] = slot;
    this.move(index, source, at);
  }

  /** The last point of the leaf takes the freed slot. */
  remove(index: number): void {
    const last = --this.end[this.leafOf[index]];
    const slot = this.slotOf[index];
    const moved = this.indexAt[last];
    this.indexAt[slot] = moved;
    this.slotOf[moved] = slot;
    this.move(moved, this.data, last * this.dimension);
  }

  /** The point stays in its leaf, so searches stay quick only if it stays near. */
  move(index: number, source: Float64Array, at: number): void {
    const { data, dimension } = this;
    const to = this.slotOf[index] * dimension;
    for (let m = 0; m < dimension; m++) data[to + m] = source[at + m];
    for (let node = this.leafOf[index]; node > 0 && this.fit(node);) node >>= 1;
  }

  private fitAll(): void {
    for (let node = 2 * this.firstLeaf - 1; node > 0; node--) this.fit(node);
  }

  /** Makes the node's box the smallest around what it holds, and says whether it changed. */
  private fit(node: number): boolean {
    const { data, dimension, lower, upper } = this;
    const isLeaf = node >= this.firstLeaf;
    const lows = isLeaf ? data : lower;
    const highs = isLeaf ? data : upper;
    const from = (isLeaf ? this.start[node] : 2 * node) * dimension;
    const to = (isLeaf ? this.end[node] : 2 * node + 2) * dimension;
    let changed = false;
    for (let m = 0, side = node * dimension; m < dimension; m++, side++) {
      let low = Infinity;
      let high = FAR_BELOW;
      for (let at = from + m; at < to; at += dimension) {
        if (lows[at] < low) low = lows[at];
        if (highs[at] > high) high = highs[at];
      }
      changed ||= low !== lower[side] || high !== upper[side];
      lower[side] = low;
      upper[side] = high;
    }
    return changed;
  }
}

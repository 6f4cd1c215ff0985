import { countOf, type Points } from '../../points/points.ts';
import { SubsetTree } from '../subset-tree.ts';

const LEAF_SIZE = 12;

/** How much worse the vector at `a[aStart]` is than that at `b[bStart]`, in the objective where it is most so. */
export function gapBetween(
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  dimension: number,
): number {
  let gap = a[aStart] - b[bStart];
  for (let m = 1; m < dimension; m++) {
    const difference = a[aStart + m] - b[bStart + m];
    if (difference > gap) gap = difference;
  }
  return gap;
}

/** Whether that gap is at most `limit`. */
export function isWithin(
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  dimension: number,
  limit: number,
): boolean {
  for (let m = 0; m < dimension; m++) if (a[aStart + m] - b[bStart + m] > limit) return false;
  return true;
}

/**
 * Candidates, the targets that they are to cover, and the pinned points that cover for free, all scaled.
 * A point covers a target within a loss if its gap to the target is no larger. Candidates and targets go by their
 * indices, and neither has a dominated point.
 */
export class CoverProblem {
  readonly dimension: number;
  readonly candidateTree: SubsetTree;
  readonly targetTree: SubsetTree;
  /** Comparisons of two vectors so far. It stands in for time, so that every machine stops at the same step. */
  work = 0;
  // The search under way in `bestFor`.
  private best = -1;
  private least = Infinity;

  /** `floor` is the loss that remains with all candidates chosen. */
  constructor(
    readonly candidates: Points,
    readonly targets: Points,
    readonly pinned: Points,
    readonly floor: number,
  ) {
    this.dimension = candidates.dimension;
    this.candidateTree = new SubsetTree(candidates, LEAF_SIZE);
    this.targetTree = targets === candidates ? this.candidateTree : new SubsetTree(targets, LEAF_SIZE);
  }

  get candidateCount(): number {
    return countOf(this.candidates);
  }

  get targetCount(): number {
    return countOf(this.targets);
  }

  gap(candidate: number, target: number): number {
    const { dimension } = this;
    return gapBetween(this.candidates.data, candidate * dimension, this.targets.data, target * dimension, dimension);
  }

  /** The least gap of a pinned point to the target; infinite without any. */
  pinnedGap(target: number): number {
    const { dimension, pinned, targets } = this;
    let least = Infinity;
    for (let at = 0; at < pinned.data.length; at += dimension) {
      least = Math.min(least, gapBetween(pinned.data, at, targets.data, target * dimension, dimension));
    }
    return least;
  }

  /** The first of the candidates with the least gap to the vector at `source[at]`. */
  bestFor(source: Float64Array, at: number): number {
    this.best = -1;
    this.least = Infinity;
    this.descend(1, source, at);
    return this.best;
  }

  /** Tells `visit` of the candidates that cover the target, until it answers true. Says whether it did. */
  someCoverer(target: number, limit: number, visit: (candidate: number) => boolean, node = 1): boolean {
    const { candidateTree: tree, dimension } = this;
    const { data } = this.targets;
    const at = target * dimension;
    this.work++;
    if (!isWithin(tree.lower, node * dimension, data, at, dimension, limit)) return false;
    if (node < tree.firstLeaf) {
      return this.someCoverer(target, limit, visit, 2 * node) || this.someCoverer(target, limit, visit, 2 * node + 1);
    }
    this.work += tree.end[node] - tree.start[node];
    for (let slot = tree.start[node]; slot < tree.end[node]; slot++) {
      if (isWithin(tree.data, slot * dimension, data, at, dimension, limit) && visit(tree.indexAt[slot])) return true;
    }
    return false;
  }

  private descend(node: number, source: Float64Array, at: number): void {
    const { candidateTree: tree, dimension } = this;
    if (node >= tree.firstLeaf) {
      this.work += tree.end[node] - tree.start[node];
      for (let slot = tree.start[node]; slot < tree.end[node]; slot++) {
        const gap = gapBetween(tree.data, slot * dimension, source, at, dimension);
        if (gap > this.least || (gap === this.least && this.best >= 0 && tree.indexAt[slot] > this.best)) continue;
        this.least = gap;
        this.best = tree.indexAt[slot];
      }
      return;
    }
    this.work += 2;
    const left = gapBetween(tree.lower, 2 * node * dimension, source, at, dimension);
    const right = gapBetween(tree.lower, (2 * node + 1) * dimension, source, at, dimension);
    const nearer = right < left ? 1 : 0;
    if (Math.min(left, right) <= this.least) this.descend(2 * node + nearer, source, at);
    if (Math.max(left, right) <= this.least) this.descend(2 * node + 1 - nearer, source, at);
  }
}

/** Chosen candidates, the pinned points aside, and the loss of both together. */
export interface Choice {
  members: number[];
  loss: number;
}

const bits = new DataView(new ArrayBuffer(8));

/** The next number below a loss: covering within it is doing strictly better. */
export function justBelow(loss: number): number {
  if (loss === 0) return -Number.MIN_VALUE;
  bits.setFloat64(0, loss);
  bits.setBigInt64(0, bits.getBigInt64(0) + (loss > 0 ? -1n : 1n));
  return bits.getFloat64(0);
}

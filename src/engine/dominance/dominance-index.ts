import { boundingBox, countOf, gather, type Points } from '../points/points.ts';
import { cornersOfRuns, kdOrder } from '../spatial/kd-split.ts';
import { weaklyDominates } from './dominance.ts';

/** Children of a node: the bits of one word. */
const FAN = 32;
/** Steps into which a node divides each objective. */
const STEPS = 32;

/** One level of the tree. Node i has the children FAN · i and onward. */
interface Level {
  /** The children's lower corners; on the lowest level, the points. */
  children: Float64Array;
  /** For each node and objective, its children's least value, and the steps in one unit above it. */
  lower: Float64Array;
  scale: Float64Array;
  /** For each node, objective and step, the children at or below that step. */
  masks: Int32Array;
}

/** Never decreases with `offset`, so a child that is no worse than a query is never on a higher step. */
function stepOf(offset: number, scale: number): number {
  const step = offset * scale;
  return step < STEPS ? step | 0 : STEPS - 1;
}

function buildLevel(children: Points): Level {
  const { data, dimension } = children;
  const lower = cornersOfRuns(children, FAN, 1).data;
  const scale = cornersOfRuns(children, FAN, -1).data;
  for (let at = 0; at < scale.length; at++) scale[at] = STEPS / (scale[at] - lower[at]);
  const masks = new Int32Array(lower.length * STEPS);
  for (let child = 0, at = 0; at < data.length; child++) {
    for (let side = (child >> 5) * dimension, m = 0; m < dimension; m++, side++) {
      masks[side * STEPS + stepOf(data[at++] - lower[side], scale[side])] |= 1 << child;
    }
  }
  for (let at = 0; at < masks.length; at++) if (at % STEPS > 0) masks[at] |= masks[at - 1];
  return { children: data, lower, scale, masks };
}

/**
 * Finds, in a fixed set, a point that is no worse than a query. It is a k-d tree with 32 children a node, in which one
 * look-up an objective rules out most of them at once, as a bit mask; those that remain are compared exactly.
 */
export class DominanceIndex {
  /** The points' indices with neighbours together. Queries in this order make the best use of the cache. */
  readonly order: Int32Array;
  private readonly dimension: number;
  private readonly levels: Level[] = [];

  constructor(points: Points) {
    const { lower, upper } = boundingBox(points);
    const weights = lower.map((low, m) => 1 / (upper[m] - low));
    this.dimension = points.dimension;
    this.order = kdOrder(points, FAN, weights);
    for (let children = gather(points, this.order); countOf(children) > (this.levels.length === 0 ? 0 : 1);) {
      const level = buildLevel(children);
      this.levels.push(level);
      children = { data: level.lower, dimension: points.dimension };
    }
  }

  /** Whether a point is no worse than the vector at `query[start]` in every objective, and its index is accepted. */
  covers(query: Float64Array, start: number, accept?: (index: number) => boolean): boolean {
    return this.levels.length > 0 && this.search(this.levels.length - 1, 0, query, start, accept);
  }

  private search(
    depth: number,
    node: number,
    query: Float64Array,
    start: number,
    accept?: (index: number) => boolean,
  ): boolean {
    const { dimension } = this;
    const { children, lower, scale, masks } = this.levels[depth];
    let mask = -1;
    for (let m = 0, side = node * dimension; m < dimension; m++, side++) {
      const offset = query[start + m] - lower[side];
      if (offset < 0) return false;
      mask &= masks[side * STEPS + stepOf(offset, scale[side])];
    }
    for (; mask !== 0; mask &= mask - 1) {
      const child = node * FAN + 31 - Math.clz32(mask & -mask);
      if (depth > 0) {
        if (this.search(depth - 1, child, query, start, accept)) return true;
      } else if (weaklyDominates(children, child * dimension, query, start, dimension)) {
        if (!accept || accept(this.order[child])) return true;
      }
    }
    return false;
  }
}

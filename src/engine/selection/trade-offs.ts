import { square } from '../numbers/math.ts';
import { countOf, squaredDistance, type Points } from '../points/points.ts';
import { SubsetTree } from './subset-tree.ts';

const LEAF_SIZE = 16;

/**
 * A point's trade-off: the least that a move to a neighbour costs for each unit that it gains, both summed over the
 * objectives. Neighbours lie within a radius; where fewer than 2M − 1 do, they are the nearest 2M.
 */
export class TradeOffs {
  private readonly tree: SubsetTree;
  private readonly fewest: number;
  // The search under way.
  private from = 0;
  private enough = 0;
  private least = Infinity;
  private inside = 0;
  /** The nearest points so far, the point itself among them, in order. */
  private readonly nearest: { distance: number; index: number }[] = [];

  constructor(
    private readonly points: Points,
    private readonly radius: number,
  ) {
    this.tree = new SubsetTree(points, LEAF_SIZE);
    this.fewest = Math.min(2 * points.dimension, countOf(points) - 1);
  }

  /** An upper bound, from the neighbours in the point's own leaf. */
  atMost(index: number): number {
    this.begin(index, -Infinity);
    return this.least;
  }

  /** The search may end early, with any value that is at most `enough`. */
  of(index: number, enough = -Infinity): number {
    this.begin(index, enough);
    for (let node = this.tree.leafOf[index]; node > 1; node >>= 1) this.visit(node ^ 1);
    if (this.inside >= this.fewest || this.least <= enough) return this.least;
    return Math.min(...this.nearest.map((other) => this.ratio(this.points.data, other.index * this.points.dimension)));
  }

  private begin(index: number, enough: number): void {
    this.from = index * this.points.dimension;
    this.enough = enough;
    this.least = Infinity;
    this.inside = 0;
    this.nearest.length = 0;
    this.scan(this.tree.leafOf[index]);
  }

  /** Squared: how far a point may lie and still matter. */
  private get reach(): number {
    return this.inside >= this.fewest ? square(this.radius) : (this.nearest[this.fewest]?.distance ?? Infinity);
  }

  private visit(node: number): void {
    const { tree } = this;
    if (this.least <= this.enough || tree.distanceToBox(node, this.points.data, this.from) > this.reach) return;
    if (node >= tree.firstLeaf) return this.scan(node);
    this.visit(2 * node);
    this.visit(2 * node + 1);
  }

  private scan(leaf: number): void {
    const { tree, nearest, fewest } = this;
    const { data, dimension } = tree;
    for (let slot = tree.start[leaf]; slot < tree.end[leaf]; slot++) {
      const distance = squaredDistance(data, slot * dimension, this.points.data, this.from, dimension);
      if (distance <= square(this.radius)) {
        this.inside++;
        this.least = Math.min(this.least, this.ratio(data, slot * dimension));
      }
      if (this.inside >= fewest || distance > this.reach) continue;
      const index = tree.indexAt[slot];
      const place = nearest.findLastIndex((other) => (other.distance - distance || other.index - index) < 0);
      nearest.splice(place + 1, 0, { distance, index });
      nearest.length = Math.min(nearest.length, fewest + 1);
    }
  }

  /** Infinite where the move gains nothing. */
  private ratio(source: Float64Array, at: number): number {
    const { data, dimension } = this.points;
    let [cost, gain] = [0, 0];
    for (let m = 0; m < dimension; m++) {
      const change = source[at + m] - data[this.from + m];
      if (change > 0) cost += change;
      else gain -= change;
    }
    return gain > 0 ? cost / gain : Infinity;
  }
}

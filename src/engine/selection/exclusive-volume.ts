import { hypervolumeGain } from '../hypervolume/contributions.ts';
import { countOf, type Points } from '../points/points.ts';
import { SubsetTree } from './subset-tree.ts';

const LEAF_SIZE = 16;

/**
 * What a point adds to the hypervolume of a changing subset, from its neighbours alone. A member that is worse in just
 * one objective cuts the point's box off at that value, and members outside what is left of the box do not matter.
 * Nor do those that a nearer member hides, which is what keeps a front that is only a curve quick.
 */
export class ExclusiveVolume {
  /** Holds the subset. */
  readonly tree: SubsetTree;
  // The point being measured, and the far corner of its box.
  private readonly point: Float64Array;
  private readonly corner: number[];
  /** Each raised to the point where it is better. */
  private readonly neighbours: Float64Array;
  private written = 0;
  /** For each objective, where in `neighbours` the nearest one starts that lies mostly in its direction, or −1. */
  private readonly screens: Int32Array;

  constructor(
    private readonly points: Points,
    private readonly reference: number,
  ) {
    this.tree = new SubsetTree(points, LEAF_SIZE);
    this.point = new Float64Array(points.dimension);
    this.corner = new Array<number>(points.dimension).fill(reference);
    this.neighbours = new Float64Array(countOf(points) * points.dimension);
    this.screens = new Int32Array(points.dimension);
  }

  /** Against every member but the point itself. */
  of(index: number): number {
    const { tree, point, corner } = this;
    const { data, dimension } = this.points;
    for (let m = 0; m < dimension; m++) {
      point[m] = data[index * dimension + m];
      corner[m] = this.reference;
      this.screens[m] = -1;
    }
    this.written = 0;
    // Near members come first, and cut off most.
    this.visit(tree.leafOf[index], index);
    for (let node = tree.leafOf[index]; node > 1; node >>= 1) this.visit(node ^ 1, index);
    return hypervolumeGain(point, { data: this.neighbours.subarray(0, this.written), dimension }, corner);
  }

  private visit(node: number, index: number): void {
    const { tree } = this;
    if (!this.matters(tree.lower, node * tree.dimension)) return;
    node = tree.fork(node);
    if (node < tree.firstLeaf) {
      this.visit(2 * node, index);
      this.visit(2 * node + 1, index);
      return;
    }
    for (let slot = tree.start[node]; slot < tree.end[node]; slot++) {
      const at = slot * tree.dimension;
      if (tree.indexAt[slot] !== index && this.matters(tree.data, at)) this.collect(tree.data, at);
    }
  }

  /** Whether the vector at `source[at]` may dominate a part of the box that no neighbour so far does. */
  private matters(source: Float64Array, at: number): boolean {
    const { corner, neighbours, point, screens } = this;
    const dimension = point.length;
    for (let m = 0; m < dimension; m++) if (source[at + m] >= corner[m]) return false;
    for (let axis = 0; axis < dimension; axis++) {
      const screen = screens[axis];
      if (screen < 0 || source[at + axis] < neighbours[screen + axis]) continue;
      let m = 0;
      while (m < dimension && (neighbours[screen + m] <= source[at + m] || neighbours[screen + m] === point[m])) m++;
      if (m === dimension) return false;
    }
    return true;
  }

  private collect(source: Float64Array, at: number): void {
    const { neighbours, point, screens, written } = this;
    let worse = 0;
    let axis = 0;
    for (let m = 0, widest = 0; m < point.length; m++) {
      const gap = source[at + m] - point[m];
      neighbours[written + m] = gap > 0 ? source[at + m] : point[m];
      worse += +(gap > 0);
      if (gap > widest) {
        widest = gap;
        axis = m;
      }
    }
    if (worse === 1) {
      this.corner[axis] = source[at + axis];
      return;
    }
    if (screens[axis] < 0 || source[at + axis] < neighbours[screens[axis] + axis]) screens[axis] = written;
    this.written += point.length;
  }
}

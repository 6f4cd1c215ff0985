import { countOf, type Points } from '../points/points.ts';
import { SubsetTree } from './subset-tree.ts';

const LEAF_SIZE = 32;

/**
 * The points not yet chosen, each with its distance to the nearest chosen one. Every node of a k-d tree knows its
 * farthest point, so a newly chosen point skips the nodes that it is no nearer to than that.
 */
export class FarthestFirst {
  /** For each point, the nearest chosen one. */
  readonly nearest: Int32Array;
  private readonly tree: SubsetTree;
  /** Squared, by slot. */
  private readonly gaps: Float64Array;
  /** By node: the largest gap (−1 if empty), and the lowest index that has it. */
  private readonly widest: Float64Array;
  private readonly farthestIn: Int32Array;

  constructor(private readonly points: Points) {
    const count = countOf(points);
    this.tree = new SubsetTree(points, LEAF_SIZE);
    this.nearest = new Int32Array(count);
    this.gaps = new Float64Array(count).fill(Infinity);
    this.widest = new Float64Array(2 * this.tree.firstLeaf).fill(Infinity);
    this.farthestIn = new Int32Array(2 * this.tree.firstLeaf);
  }

  get farthest(): number {
    return this.farthestIn[1];
  }

  choose(index: number): void {
    const { tree, gaps } = this;
    const leaf = tree.leafOf[index];
    gaps[tree.slotOf[index]] = gaps[tree.end[leaf] - 1];
    tree.remove(index);
    this.scan(leaf, index);
    for (let node = leaf; node > 1; node >>= 1) {
      this.visit(node ^ 1, index);
      this.combine(node >> 1);
    }
  }

  private visit(node: number, chosen: number): void {
    const { tree } = this;
    if (tree.distanceToBox(node, this.points.data, chosen * tree.dimension) >= this.widest[node]) return;
    if (node >= tree.firstLeaf) return this.scan(node, chosen);
    this.visit(2 * node, chosen);
    this.visit(2 * node + 1, chosen);
    this.combine(node);
  }

  private scan(leaf: number, chosen: number): void {
    const { gaps, nearest } = this;
    const { data, dimension, indexAt, start, end } = this.tree;
    const source = this.points.data;
    const from = chosen * dimension;
    let widest = -1;
    let farthest = -1;
    for (let slot = start[leaf], last = end[leaf], at = slot * dimension; slot < last; slot++) {
      let distance = 0;
      for (let m = 0; m < dimension; m++) {
        const difference = data[at++] - source[from + m];
        distance += difference * difference;
      }
      let gap = gaps[slot];
      if (distance < gap) {
        gaps[slot] = gap = distance;
        nearest[indexAt[slot]] = chosen;
      }
      if (gap >= widest && (gap > widest || indexAt[slot] < farthest)) {
        widest = gap;
        farthest = indexAt[slot];
      }
    }
    this.widest[leaf] = widest;
    this.farthestIn[leaf] = farthest;
  }

  private combine(node: number): void {
    const { widest, farthestIn } = this;
    const left = 2 * node;
    const right = left + 1;
    const tied = widest[left] === widest[right];
    const child = left + +(tied ? farthestIn[right] < farthestIn[left] : widest[right] > widest[left]);
    widest[node] = widest[child];
    farthestIn[node] = farthestIn[child];
  }
}

import { gather } from '../../points/points.ts';
import { SubsetTree } from '../subset-tree.ts';
import { isWithin, type CoverProblem } from './problem.ts';

const LEAF_SIZE = 16;
/** So many newcomers are scanned one by one before the tree is built anew. */
const LOOSE = 200;

/** The targets that some choice has missed: the few that are hard to cover, and that stand for all. */
export class Witnesses {
  readonly targets: number[] = [];
  /** By target: 0 for the others, and growing while a witness stays uncovered. */
  readonly weights: Int32Array;
  private tree?: SubsetTree;
  private indexed = 0;

  constructor(private readonly problem: CoverProblem) {
    this.weights = new Int32Array(problem.targetCount);
  }

  add(target: number): void {
    this.targets.push(target);
    this.weights[target] = 1;
  }

  /** Those that the vector at `source[at]` covers within `limit`. */
  coveredBy(source: Float64Array, at: number, limit: number): number[] {
    const { problem, targets } = this;
    const { data, dimension } = problem.targets;
    if (targets.length - this.indexed > LOOSE) {
      this.tree = new SubsetTree(gather(problem.targets, targets), LEAF_SIZE);
      this.indexed = targets.length;
      problem.work += 20 * targets.length;
    }
    const covered: number[] = [];
    if (this.tree) this.collect(this.tree, 1, source, at, limit, covered);
    for (let i = this.indexed; i < targets.length; i++) {
      if (isWithin(source, at, data, targets[i] * dimension, dimension, limit)) covered.push(targets[i]);
    }
    problem.work += targets.length - this.indexed;
    return covered;
  }

  private collect(tree: SubsetTree, node: number, source: Float64Array, at: number, limit: number, to: number[]): void {
    const { dimension } = tree;
    this.problem.work++;
    if (!isWithin(source, at, tree.upper, node * dimension, dimension, limit)) return;
    if (node < tree.firstLeaf) {
      this.collect(tree, 2 * node, source, at, limit, to);
      this.collect(tree, 2 * node + 1, source, at, limit, to);
      return;
    }
    this.problem.work += tree.end[node] - tree.start[node];
    for (let slot = tree.start[node]; slot < tree.end[node]; slot++) {
      if (isWithin(source, at, tree.data, slot * dimension, dimension, limit))
        to.push(this.targets[tree.indexAt[slot]]);
    }
  }
}

/** Builds and tidies a choice by looking at every target. */
import { gapBetween, isWithin, type Choice, type CoverProblem } from './problem.ts';

const PINNED = -1;

/**
 * Each target's gap to the member that covers it best. Every node of the targets' tree knows its widest gap, so a new
 * member skips the nodes that it cannot improve.
 */
export class Assignment {
  readonly members: number[] = [];
  /** By slot. An owner is a position in `members`. */
  private readonly gaps: Float64Array;
  private readonly owners: Int32Array;
  private readonly widest: Float64Array;
  /** The widest gap that no candidate can narrow. Such targets leave `gaps`. */
  private closed = -Infinity;

  constructor(
    private readonly problem: CoverProblem,
    members: Iterable<number> = [],
  ) {
    const { targetCount, targetTree, pinned, dimension } = problem;
    this.gaps = new Float64Array(targetCount).fill(Infinity);
    this.owners = new Int32Array(targetCount).fill(PINNED);
    this.widest = new Float64Array(2 * targetTree.firstLeaf).fill(Infinity);
    for (let at = 0; at < pinned.data.length; at += dimension) this.offer(1, pinned.data, at, PINNED);
    for (const member of members) this.add(member);
  }

  get loss(): number {
    return Math.max(this.widest[1], this.closed);
  }

  /** Adds the best candidate for the worst covered target that can be covered better, if there is one. */
  grow(): boolean {
    const { problem, widest, gaps } = this;
    const { targetTree: tree, dimension } = problem;
    if (this.members.length === 0 && problem.pinned.data.length === 0) {
      this.add(problem.bestFor(tree.lower, dimension));
      return true;
    }
    const hopeless = problem.targets === problem.candidates ? 0 : -Infinity;
    while (widest[1] > hopeless) {
      let node = 1;
      while (node < tree.firstLeaf) node = 2 * node + +(widest[2 * node + 1] > widest[2 * node]);
      const slot = gaps.indexOf(widest[node], tree.start[node]);
      const best = problem.bestFor(tree.data, slot * dimension);
      if (problem.gap(best, tree.indexAt[slot]) < gaps[slot]) {
        this.add(best);
        return true;
      }
      this.closed = Math.max(this.closed, gaps[slot]);
      gaps[slot] = -Infinity;
      widest[node] = Math.max(...gaps.subarray(tree.start[node], tree.end[node]));
      for (node >>= 1; node > 0; node >>= 1) widest[node] = Math.max(widest[2 * node], widest[2 * node + 1]);
    }
    return false;
  }

  /** For each member that has targets, the candidate that covers them best. The loss of these is no higher. */
  centres(): Set<number> {
    const { problem, owners } = this;
    const { data, dimension } = problem.targetTree;
    const corners = new Float64Array(this.members.length * dimension).fill(Infinity);
    for (let slot = 0; slot < owners.length; slot++) {
      if (owners[slot] === PINNED) continue;
      for (let m = 0, to = owners[slot] * dimension; m < dimension; m++, to++) {
        if (data[slot * dimension + m] < corners[to]) corners[to] = data[slot * dimension + m];
      }
    }
    problem.work += owners.length;
    const centres = new Set<number>();
    for (let at = 0; at < corners.length; at += dimension) {
      if (corners[at] < Infinity) centres.add(problem.bestFor(corners, at));
    }
    return centres;
  }

  private add(candidate: number): void {
    const { candidates, dimension } = this.problem;
    this.offer(1, candidates.data, candidate * dimension, this.members.push(candidate) - 1);
  }

  private offer(node: number, source: Float64Array, at: number, owner: number): void {
    const { problem, widest, gaps } = this;
    const { targetTree: tree, dimension } = problem;
    problem.work++;
    if (!isWithin(source, at, tree.upper, node * dimension, dimension, widest[node])) return;
    if (node < tree.firstLeaf) {
      this.offer(2 * node, source, at, owner);
      this.offer(2 * node + 1, source, at, owner);
      widest[node] = Math.max(widest[2 * node], widest[2 * node + 1]);
      return;
    }
    let most = -Infinity;
    for (let slot = tree.start[node]; slot < tree.end[node]; slot++) {
      const gap = gapBetween(source, at, tree.data, slot * dimension, dimension);
      if (gap < gaps[slot]) {
        gaps[slot] = gap;
        this.owners[slot] = owner;
      }
      if (gaps[slot] > most) most = gaps[slot];
    }
    problem.work += tree.end[node] - tree.start[node];
    widest[node] = most;
  }
}

const MOST_ROUNDS = 3;

/**
 * Fills `members` up to `k` where that helps. Then, for about `budget` of work, moves each to the centre of its targets
 * while that lowers the loss. The loss never rises.
 */
export function settle(problem: CoverProblem, members: Iterable<number>, k: number, budget: number): Choice {
  const end = problem.work + budget;
  const filled = (start: Iterable<number>): Assignment => {
    const assignment = new Assignment(problem, start);
    while (assignment.members.length < k && assignment.grow());
    return assignment;
  };
  let current = filled(members);
  for (let round = 0; round < MOST_ROUNDS && problem.work < end; round++) {
    const { loss } = current;
    current = filled(current.centres());
    if (current.loss >= loss) break;
  }
  return { members: current.members, loss: current.loss };
}

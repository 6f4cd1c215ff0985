import { gather } from '../../points/points.ts';
import { gapBetween, isWithin, type CoverProblem } from './problem.ts';

export interface Findings {
  /** Exact where it lies between the limit and the ceiling; otherwise on the right side of them. */
  loss: number;
  /** Of the targets that are not covered within the limit, the worst that each member misses in each objective. */
  missed: number[];
}

const NOBODY = 0;
/** So few open targets cost less to check than to narrow the members for. */
const FEW = 3;

/**
 * Checks one choice after another against every target. Each node of the targets' tree hands its halves only the members
 * that come near it, and a target whose coverer is still a member is not looked at again.
 */
export class Survey {
  /** By slot: 1 + the candidate that last covered it. One more number stands for all pinned points. */
  private readonly coverers: Int32Array;
  private readonly present: Uint8Array;
  /** By slot: how many targets before it are open. */
  private readonly openBefore: Int32Array;
  private lastLimit = -Infinity;

  constructor(private readonly problem: CoverProblem) {
    this.coverers = new Int32Array(problem.targetCount);
    this.present = new Uint8Array(problem.candidateCount + 2);
    this.openBefore = new Int32Array(problem.targetCount + 1);
  }

  /** Exact if it is at most `ceiling`. */
  lossOf(members: readonly number[], ceiling: number): number {
    return this.check(members, ceiling).loss;
  }

  /** Members count for a target only within `ceiling` of it. Without a `limit`, it rises with the loss found so far. */
  check(members: readonly number[], ceiling: number, limit?: number): Findings {
    const { problem, coverers, openBefore } = this;
    const { targetTree: tree, dimension, pinned } = problem;
    if (limit !== this.lastLimit) coverers.fill(NOBODY);
    this.lastLimit = limit ?? NaN;
    const data = new Float64Array(members.length * dimension + pinned.data.length);
    data.set(gather(problem.candidates, members).data);
    data.set(pinned.data, members.length * dimension);
    const names = new Int32Array(data.length / dimension).map((_, i) => 1 + (members[i] ?? problem.candidateCount));
    this.countOpen(names);
    /** Positions in `data`. Those that matter to the present node come first. */
    const near = names.map((_, i) => i);
    /** By a member's value in `data`; the last stands for targets with no member near. */
    const worstGaps = new Float64Array(data.length + 1).fill(-Infinity);
    const worstTargets = new Int32Array(data.length + 1).fill(-1);
    let enough = limit ?? -Infinity;
    let loss = enough;

    function miss(slot: number, count: number): void {
      const at = slot * dimension;
      let [least, culprit] = [Infinity, data.length];
      for (let i = 0; i < count; i++) {
        const gap = gapBetween(data, near[i] * dimension, tree.data, at, dimension);
        if (gap < least) [least, culprit] = [gap, near[i] * dimension];
      }
      problem.work += count;
      if (least < Infinity) for (let m = 0; data[culprit] - tree.data[at + m] < least; m++) culprit++;
      if (least > worstGaps[culprit]) [worstGaps[culprit], worstTargets[culprit]] = [least, tree.indexAt[slot]];
      coverers[slot] = NOBODY;
      if (least > loss) loss = least;
      if (limit === undefined) enough = loss;
    }

    function scan(node: number, count: number): void {
      for (let slot = tree.start[node], end = tree.end[node]; slot < end; slot++) {
        if (openBefore[slot + 1] === openBefore[slot]) continue;
        let i = 0;
        while (i < count && !isWithin(data, near[i] * dimension, tree.data, slot * dimension, dimension, enough)) i++;
        problem.work += i + 1;
        if (i === count) miss(slot, count);
        else {
          // It is likely to cover the next target too.
          const member = near[i];
          near[i] = near[0];
          near[0] = member;
          coverers[slot] = names[member];
        }
      }
    }

    function visit(node: number, count: number): void {
      const open = openBefore[tree.end[node]] - openBefore[tree.start[node]];
      if (open === 0) return;
      if (open <= FEW) return scan(node, count);
      const at = node * dimension;
      let kept = 0;
      problem.work += count;
      for (let i = 0; i < count; i++) {
        const member = near[i];
        if (!isWithin(data, member * dimension, tree.upper, at, dimension, ceiling)) continue;
        if (isWithin(data, member * dimension, tree.lower, at, dimension, enough)) {
          coverers.fill(names[member], tree.start[node], tree.end[node]);
          return;
        }
        near[i] = near[kept];
        near[kept++] = member;
      }
      if (node >= tree.firstLeaf) return scan(node, kept);
      visit(2 * node, kept);
      visit(2 * node + 1, kept);
    }

    visit(1, near.length);
    return { loss, missed: Array.from(worstTargets.filter((target) => target >= 0)) };
  }

  private countOpen(names: Int32Array): void {
    const { coverers, present, openBefore } = this;
    for (const name of names) present[name] = 1;
    for (let slot = 0, open = 0; slot < coverers.length; slot++)
      openBefore[slot + 1] = open += 1 - present[coverers[slot]];
    for (const name of names) present[name] = 0;
    this.problem.work += (coverers.length >> 4) + 4 * names.length;
  }
}

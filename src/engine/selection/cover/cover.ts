/** The rows of least loss, or few rows within a tolerance. */
import { nondominatedIndices } from '../../dominance/nondominated.ts';
import { largestGap, withMargins, type Loss } from '../../loss/loss.ts';
import { frontOf, toShares } from '../../loss/scale.ts';
import { boundingBox, countOf, gather, subsetOf, type Box, type Points } from '../../points/points.ts';
import { CoverProblem, type Choice } from './problem.ts';
import { rivalChoices } from './rivals.ts';
import { Solver, type Solution } from './solve.ts';

export interface CoverOptions {
  /** Candidates that stay, dominated or not. They count towards k, and all stay even if they are more. */
  pinned?: readonly number[];
  /** What is to be covered: the candidates themselves by default. */
  targets?: Points;
  /** The loss is a share of this box's sides: by default that around the non-dominated targets. */
  scale?: Box;
}

export type CoverGoal = { k: number; tolerance?: undefined } | { tolerance: number; k?: undefined };

export interface Subset extends Loss {
  /** Of the candidates, ascending. */
  indices: number[];
}

export interface Cover extends Subset {
  /** No choice of as many, with the same pinned ones, has a lower loss. It may take as long as the search did. */
  lowerBound(): number;
  /** With a tolerance: whether it is proved that no fewer reach it. */
  fewest?: boolean;
}

/** Scaling rounds, so a gap of exactly the tolerance can come out above it by this much. */
const ROUNDING = 2 * Number.EPSILON;

/** Answers any number of questions on one set. Neither the candidates nor the targets may be empty. */
export class Coverer {
  /** The candidates that are worth choosing. The problem goes by positions in this list. */
  private readonly front: Int32Array;
  private readonly pinned: number[];
  private readonly targets: Points;
  private readonly scale: Box;
  private readonly problem: CoverProblem;
  private readonly solver: Solver;

  constructor(
    private readonly candidates: Points,
    private readonly options: CoverOptions = {},
  ) {
    this.front = nondominatedIndices(candidates);
    this.pinned = [...new Set(options.pinned)];
    const front = subsetOf(candidates, this.front);
    this.targets = options.targets ? frontOf(options.targets) : front;
    this.scale = options.scale ?? boundingBox(this.targets);
    const scaled = toShares(front, this.scale);
    const targets = options.targets ? toShares(this.targets, this.scale) : scaled;
    const pinned = toShares(gather(candidates, this.pinned), this.scale);
    this.problem = new CoverProblem(scaled, targets, pinned, options.targets ? largestGap(scaled, targets) : 0);
    this.solver = new Solver(this.problem);
  }

  /** With so many rows, no more can lower the loss. */
  get mostUseful(): number {
    return new Set([...this.front, ...this.pinned]).size;
  }

  leastLoss(k: number): Cover {
    const free = this.freeOf(k);
    const { floor } = this.problem;
    if (k >= this.mostUseful) {
      return this.coverOf({ members: Array.from(this.front.keys()), loss: floor, lowerBound: () => floor }, k);
    }
    return this.coverOf(
      this.solver.leastLoss(free, () => this.rivals(k)),
      k,
    );
  }

  /** A tolerance that not even all candidates reach counts as their loss. */
  within(tolerance: number): Cover {
    const solution = this.solver.fewest(Math.max(this.problem.floor, tolerance > 0 ? tolerance + ROUNDING : 0));
    return { ...this.coverOf(solution, 0), fewest: solution.fewest };
  }

  /** `k` rows that are at least as good as `smaller`, for a tenth of the work of `leastLoss`. */
  extend(smaller: readonly number[], k: number): Subset {
    const free = smaller.filter((index) => !this.pinned.includes(index));
    return this.subsetOf(this.solver.quickly(this.freeOf(k), this.positionsOf(free)), k);
  }

  private freeOf(k: number): number {
    return Math.max(0, k - this.pinned.length);
  }

  /** The other methods know nothing of pins, targets or scales, so they are rivals only without those. */
  private rivals(k: number): number[][] {
    const { targets, scale } = this.options;
    if (this.pinned.length > 0 || targets || scale) return [];
    return rivalChoices(this.candidates, k).map((indices) => this.positionsOf(indices));
  }

  /** A dominated candidate gives way to one that is at least as good. */
  private positionsOf(indices: readonly number[]): number[] {
    const { data, dimension } = toShares(gather(this.candidates, indices), this.scale);
    return [...new Set(indices.map((_, i) => this.problem.bestFor(data, i * dimension)))];
  }

  private coverOf(solution: Solution, size: number): Cover {
    let known: number | undefined;
    return { ...this.subsetOf(solution, size), lowerBound: () => (known ??= solution.lowerBound()) };
  }

  /** Where no candidate helps any target, the first ones make up `size`. */
  private subsetOf({ members, loss }: Choice, size: number): Subset {
    const { candidates, front } = this;
    const chosen = new Set([...this.pinned, ...members.map((member) => front[member])]);
    for (let i = 0; i < front.length && chosen.size < size; i++) chosen.add(front[i]);
    for (let i = 0; i < countOf(candidates) && chosen.size < size; i++) chosen.add(i);
    const indices = Array.from(Int32Array.from(chosen).sort());
    return { indices, ...withMargins(loss, gather(candidates, indices), this.targets, this.scale) };
  }
}

/** Neither the candidates nor the targets may be empty. */
export function cover(candidates: Points, goal: CoverGoal, options?: CoverOptions): Cover {
  const coverer = new Coverer(candidates, options);
  return goal.tolerance === undefined ? coverer.leastLoss(goal.k) : coverer.within(goal.tolerance);
}

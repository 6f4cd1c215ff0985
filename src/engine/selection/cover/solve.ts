/** Puts the parts of `cover` in order. Here k and the members leave out the pinned points. */
import { clamp, pow } from '../../numbers/math.ts';
import { range } from '../../points/points.ts';
import { checkCandidates, coverLimit } from '../limits.ts';
import { Assignment, settle } from './assignment.ts';
import { Descent } from './descent.ts';
import { justBelow, type Choice, type CoverProblem } from './problem.ts';
import { decide, lowerBound } from './proof.ts';
import { Sweep } from './two-objectives.ts';

export interface Solution extends Choice {
  /** No choice of as many has a lower loss. Working it out may take as long again as the search. */
  lowerBound(): number;
}

/** Up to so many candidates and targets, an exact search follows the local one, with this much work. */
const SMALL = 600;
const EXACT_WORK = 2e6;
const MOST_WORK = 1.2e8;
/** A quick answer gets this share of the work. */
const QUICK = 0.1;

const proved = (choice: Choice): Solution => ({ ...choice, lowerBound: () => choice.loss });

export class Solver {
  private readonly sweep?: Sweep;
  private readonly isSmall: boolean;

  constructor(private readonly problem: CoverProblem) {
    if (problem.dimension === 2) this.sweep = new Sweep(problem);
    this.isSmall = Math.max(problem.candidateCount, problem.targetCount) <= SMALL;
  }

  /** At most `k` members of least loss. `rivals` gives other choices to measure the result against. */
  leastLoss(k: number, rivals: () => number[][]): Solution {
    const { problem, sweep } = this;
    if (k === 0) return proved(settle(problem, [], 0, 0));
    if (sweep) return proved(settle(problem, sweep.best(k, settle(problem, [], 1, 0).loss), k, Infinity));
    checkCandidates(problem.targets, coverLimit(problem.dimension, k));
    const budget = this.budgetFor(k);
    return this.improve(new Descent(problem), settle(problem, [], k, budget), budget, rivals);
  }

  /** As `leastLoss` with a tenth of the work and no proof, from some members to start with. */
  quickly(k: number, start: number[]): Choice {
    const { problem } = this;
    checkCandidates(problem.targets, coverLimit(problem.dimension, k));
    const budget = QUICK * this.budgetFor(k);
    const settled = settle(problem, start, k, budget);
    return k === 0 ? settled : new Descent(problem).lowerLoss(settled, budget);
  }

  /** Few members that cover all within `limit`, and whether it is proved that no fewer do. */
  fewest(limit: number): Solution & { fewest: boolean } {
    const { problem, sweep } = this;
    if (sweep) return { ...this.leastLoss(sweep.fewest(limit).length, () => []), fewest: true };
    const start = new Assignment(problem);
    while (start.loss > limit) {
      checkCandidates(problem.targets, coverLimit(problem.dimension, start.members.length + 1));
      start.grow();
    }
    if (start.members.length === 0) return { ...proved({ members: [], loss: start.loss }), fewest: true };
    const descent = new Descent(problem);
    let members = descent.fewerMembers(start.members, limit, this.budgetFor(start.members.length));
    let fewest = members.length === 1;
    for (const end = problem.work + EXACT_WORK; this.isSmall && !fewest && problem.work < end;) {
      const verdict = decide(problem, range(problem.targetCount), members.length - 1, limit, end - problem.work);
      if (verdict === 'unknown') break;
      if (verdict === 'impossible') fewest = true;
      else members = verdict;
    }
    const budget = this.budgetFor(members.length) / 3;
    return { ...this.improve(descent, settle(problem, members, members.length, budget), budget, () => []), fewest };
  }

  private improve(descent: Descent, start: Choice, budget: number, rivals: () => number[][]): Solution {
    const { problem } = this;
    const k = start.members.length;
    // A single member is the best one for the ideal point.
    if (k === 1 && problem.pinned.data.length === 0) return proved(settle(problem, [], 1, 0));
    let best = descent.lowerLoss(start, budget);
    for (const end = problem.work + EXACT_WORK; this.isSmall && best.loss > problem.floor && problem.work < end;) {
      const verdict = decide(problem, range(problem.targetCount), k, justBelow(best.loss), end - problem.work);
      if (verdict === 'unknown') break;
      if (verdict === 'impossible') return proved(best);
      best = settle(problem, verdict, k, Infinity);
    }
    if (best.loss <= problem.floor) return proved(best);
    for (const members of rivals()) {
      if (new Assignment(problem, members).loss < best.loss) best = settle(problem, members, k, Infinity);
    }
    const work = Math.max(2 * EXACT_WORK, this.budgetFor(k));
    return { ...best, lowerBound: () => lowerBound(problem, descent.witnesses.targets, k, best.loss, work) };
  }

  /** Six times this much gains about 1%. */
  private budgetFor(k: number): number {
    const { candidateCount, targetCount, dimension } = this.problem;
    // With many objectives each step takes more.
    const factor = 2200 * clamp(dimension / 5, 1, 2);
    return Math.min(MOST_WORK, factor * pow(Math.max(candidateCount, targetCount) * k, 0.6));
  }
}

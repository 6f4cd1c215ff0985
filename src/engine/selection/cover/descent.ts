import { justBelow, type Choice, type CoverProblem } from './problem.ts';
import { Survey } from './survey.ts';
import { SwapSearch } from './swap-search.ts';
import { Witnesses } from './witnesses.ts';

/** The share of the loss, or of the members, that one attempt tries to save. It shrinks after each failure. */
const LOSS_STRIDE = 0.04;
const SIZE_STRIDE = 0.12;
const LEAST_STRIDE = 0.002;
const SHRINK = 0.4;
/** The share of the budget that one attempt may take. */
const PATIENCE = 0.15;

/** Drives the swap search towards an ever lower loss, or ever fewer members, for a budget of work. */
export class Descent {
  readonly witnesses: Witnesses;
  private readonly search: SwapSearch;
  private readonly survey: Survey;

  constructor(private readonly problem: CoverProblem) {
    this.witnesses = new Witnesses(problem);
    this.search = new SwapSearch(problem, this.witnesses);
    this.survey = new Survey(problem);
  }

  lowerLoss(start: Choice, budget: number): Choice {
    const { problem, search, survey } = this;
    const { floor } = problem;
    const end = problem.work + budget;
    let best = start;
    for (let stride = LOSS_STRIDE; problem.work < end && best.loss > floor;) {
      const limit = Math.max(floor, Math.min(justBelow(best.loss), best.loss - stride * (best.loss - floor)));
      const before = best.loss;
      search.restart(best.members, limit);
      // A choice that misses the limit may still be the best so far.
      const reached = this.attempt(limit, best.loss, Math.min(end, problem.work + PATIENCE * budget), (loss) => {
        if (loss < best.loss) best = { members: [...search.members], loss };
      });
      if (reached) {
        best = { members: [...search.members], loss: survey.lossOf(search.members, limit) };
        stride ||= LEAST_STRIDE;
      } else if (best.loss > before - (before - limit) / 4) {
        // Only an attempt that gains next to nothing shows that the stride is too long. At last any gain will do.
        stride = stride * SHRINK < LEAST_STRIDE ? 0 : stride * SHRINK;
      }
    }
    return best;
  }

  /** `start` covers all within `limit`, and so does the result. */
  fewerMembers(start: number[], limit: number, budget: number): number[] {
    const { problem, search } = this;
    const end = problem.work + budget;
    let best = start;
    for (let stride = SIZE_STRIDE; problem.work < end && best.length > 1;) {
      const dropped = Math.ceil(stride * best.length);
      search.restart(best, limit);
      search.restart(search.without(dropped), limit);
      const until = dropped === 1 ? end : Math.min(end, problem.work + PATIENCE * budget);
      if (this.attempt(limit, limit, until)) best = [...search.members];
      else stride *= SHRINK;
    }
    return best;
  }

  /** Covers the witnesses, makes witnesses of what that misses, and so on until nothing is missed. */
  private attempt(limit: number, ceiling: number, until: number, onMiss?: (loss: number) => void): boolean {
    const { problem, search, survey } = this;
    while (problem.work < until) {
      if (!search.coversAll) {
        search.step();
        continue;
      }
      const { loss, missed } = survey.check(search.members, ceiling, limit);
      if (missed.length === 0) return true;
      onMiss?.(loss);
      search.admit(missed);
    }
    return false;
  }
}

/** Proves that no k candidates cover some of the targets within a limit, and so that none cover all. */
import { range } from '../../points/points.ts';
import { justBelow, type CoverProblem } from './problem.ts';
import { SetCover, type Verdict } from './set-cover.ts';
import type { Witnesses } from './witnesses.ts';

/** Listing what covers what may take this share of a decision's budget. */
const LISTING = 0.3;

/**
 * Looks for `k` candidates that cover `targets` within `limit`. It leaves out the last targets if there is no time to
 * list all, and then answers only "impossible" or "unknown".
 */
export function decide(
  problem: CoverProblem,
  targets: Iterable<number>,
  k: number,
  limit: number,
  budget: number,
): Verdict {
  const end = problem.work + LISTING * budget;
  const covered = new Map<number, number[]>();
  let [count, whole] = [0, true];
  for (const target of targets) {
    if (problem.pinnedGap(target) <= limit) continue;
    whole = problem.work < end;
    if (!whole) break;
    problem.someCoverer(target, limit, (candidate) => {
      const elements = covered.get(candidate);
      if (elements) elements.push(count);
      else covered.set(candidate, [count]);
      return false;
    });
    count++;
  }
  const solver = new SetCover((1 - LISTING) * budget);
  const verdict = solver.decide(
    Array.from(covered, ([id, elements]) => ({ id, elements })),
    count,
    k,
  );
  problem.work += solver.work;
  return whole || verdict === 'impossible' ? verdict : 'unknown';
}

/** Whether k + 1 of the targets, taken greedily in their order, have no two that one candidate covers. */
function packs(problem: CoverProblem, targets: readonly number[], k: number, limit: number, budget: number): boolean {
  const end = problem.work + budget;
  const taken = new Uint8Array(problem.candidateCount);
  const isTaken = (candidate: number): boolean => taken[candidate] === 1;
  let packed = 0;
  for (const target of targets) {
    if (packed > k || problem.work > end) break;
    if (problem.pinnedGap(target) <= limit || problem.someCoverer(target, limit, isTaken)) continue;
    problem.someCoverer(target, limit, (candidate) => !(taken[candidate] = 1));
    packed++;
  }
  return packed > k;
}

/** The highest limit between `low` and `high` that bisection finds to be out of reach, or `low`. */
function highest(low: number, high: number, trials: number, isOutOfReach: (limit: number) => boolean): number {
  if (trials === 0) return low;
  const middle = (low + high) / 2;
  if (isOutOfReach(middle)) return highest(middle, high, trials - 1, isOutOfReach);
  return highest(low, middle, trials - 1, isOutOfReach);
}

const PACKINGS = 8;
const DECISIONS = 4;

/** No `k` candidates have a lower loss than this. It is `loss`, which some reach, where that is proved the least. */
export function lowerBound(
  problem: CoverProblem,
  witnesses: Witnesses,
  k: number,
  loss: number,
  budget: number,
): number {
  const { weights } = witnesses;
  const hardest = witnesses.targets.toSorted((a, b) => weights[b] - weights[a]);
  const all = [...hardest, ...range(problem.targetCount).filter((target) => weights[target] === 0)];
  const share = budget / (DECISIONS + 2);
  const isImpossible = (limit: number): boolean => decide(problem, hardest, k, limit, share) === 'impossible';
  if (isImpossible(justBelow(loss))) return loss;
  const packed = highest(problem.floor, loss, PACKINGS, (limit) => packs(problem, all, k, limit, share / 4));
  return highest(packed, loss, DECISIONS, isImpossible);
}

/** Proves that no k candidates cover some of the targets within a limit, and so that none cover all. */
import { lexicographicOrder } from '../../points/lexicographic-order.ts';
import { gather, range } from '../../points/points.ts';
import { justBelow, type CoverProblem } from './problem.ts';
import { SetCover, type Verdict } from './set-cover.ts';
import { Survey } from './survey.ts';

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

/** Takes the targets in their order, up to k + 1, such that no candidate covers two of them. */
function pack(problem: CoverProblem, targets: Iterable<number>, k: number, limit: number, budget: number): number[] {
  const end = problem.work + budget;
  const taken = new Uint8Array(problem.candidateCount);
  const isTaken = (candidate: number): boolean => taken[candidate] === 1;
  const take = (candidate: number): boolean => {
    taken[candidate] = 1;
    return false;
  };
  const packed: number[] = [];
  for (const target of targets) {
    if (packed.length > k || problem.work > end) break;
    if (problem.pinnedGap(target) <= limit || problem.someCoverer(target, limit, isTaken)) continue;
    problem.someCoverer(target, limit, take);
    packed.push(target);
  }
  return packed;
}

/** Orders that pack tightly: from the rim of the front inwards, where few candidates cover a target, and in sweeps. */
function packingOrders({ targets, dimension }: CoverProblem, some: ArrayLike<number>, loss: number): Int32Array[] {
  const points = gather(targets, some);
  const room = new Float64Array(some.length).fill(1);
  points.data.forEach((value, at) => (room[Math.floor(at / dimension)] *= value + Math.abs(loss) / 2));
  const orders = [
    lexicographicOrder({ data: room, dimension: 1 }),
    lexicographicOrder(points),
    lexicographicOrder(points, 1),
  ];
  return orders.map((order) => order.map((position) => some[position]));
}

const BISECTIONS = 7;
/** Up to so many targets, a packing may use any, and not only the witnesses. */
const FEW_TARGETS = 3000;
/** With more members, an exact search of a large set proves no more than a packing does. */
const FEW_MEMBERS = 30;
/** Each proof tries to close this share of what lies between the bound and the loss, or all if that is little. */
const ADVANCE = 0.25;
const LITTLE = 0.04;

/**
 * No `k` candidates have a lower loss than this; it is `loss`, which some reach, where that is proved the least. First,
 * k + 1 targets that need a candidate each. Then exact searches on a growing list of targets, while the budget lasts.
 */
export function lowerBound(
  problem: CoverProblem,
  witnesses: number[],
  k: number,
  loss: number,
  budget: number,
): number {
  const few = problem.targetCount <= Math.max(FEW_TARGETS, 10 * k);
  const orders = packingOrders(problem, few ? range(problem.targetCount) : witnesses, loss);
  let bound = problem.floor;
  let hard: number[] = [];
  for (let trial = 0, high = loss; trial < BISECTIONS; trial++) {
    const limit = (bound + high) / 2;
    let packed: number[] = [];
    for (const order of orders) if (packed.length <= k) packed = pack(problem, order, k, limit, budget / BISECTIONS);
    if (packed.length > k) [bound, hard] = [limit, packed];
    else high = limit;
  }
  if (k > FEW_MEMBERS && !few) return bound;

  const survey = new Survey(problem);
  for (const end = problem.work + budget; problem.work < end;) {
    const isLast = loss - bound <= LITTLE * Math.abs(loss);
    const limit = isLast ? justBelow(loss) : bound + ADVANCE * (loss - bound);
    const verdict = decide(problem, hard, k, limit, end - problem.work);
    if (verdict === 'unknown') break;
    if (verdict === 'impossible') {
      if (isLast) return loss;
      bound = limit;
      continue;
    }
    const { missed } = survey.check(verdict, Infinity, limit);
    if (missed.length === 0) break;
    hard = [...hard, ...missed];
  }
  return bound;
}

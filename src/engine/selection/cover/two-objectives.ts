/** The exact answer for two objectives, where what a candidate covers is a run of the sorted targets. */
import { lexicographicOrder } from '../../points/lexicographic-order.ts';
import { gather } from '../../points/points.ts';
import type { CoverProblem } from './problem.ts';

/** The first index from `from` on that fails `holds`, which is true of a prefix. Quick where that index is near. */
function endOfRun(from: number, count: number, holds: (index: number) => boolean): number {
  let [low, step] = [from, 1];
  for (; low + step <= count && holds(low + step - 1); step *= 2) low += step;
  for (let high = Math.min(count, low + step - 1); low < high;) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Along f₁, and so against f₂. Rounding may have made two values of f₁ equal. */
const alongFront = ({ data }: { data: Float64Array }): Int32Array =>
  lexicographicOrder({ data: data.map((value, at) => (at % 2 === 0 ? value : -value)), dimension: 2 });

export class Sweep {
  private readonly order: Int32Array;
  private readonly candidates: Float64Array;
  private readonly targets: Float64Array;
  private readonly pinnedGaps: Float64Array;

  constructor(private readonly problem: CoverProblem) {
    this.order = alongFront(problem.candidates);
    const targetOrder = problem.targets === problem.candidates ? this.order : alongFront(problem.targets);
    this.candidates = gather(problem.candidates, this.order).data;
    this.targets = gather(problem.targets, targetOrder).data;
    this.pinnedGaps = new Float64Array(targetOrder.length).map((_, i) => problem.pinnedGap(targetOrder[i]));
  }

  /**
   * The fewest candidates that cover all within `limit`, which is not below the problem's floor; or more than `most` of
   * them. The first uncovered target takes the last candidate that covers it, since none reaches farther.
   */
  fewest(limit: number, most = Infinity): number[] {
    const { order, candidates, targets, pinnedGaps } = this;
    const members: number[] = [];
    let [candidate, target] = [0, 0];
    const reachesBack = (i: number): boolean => candidates[2 * i] - targets[2 * target] <= limit;
    const isCovered = (i: number): boolean => candidates[2 * candidate + 1] - targets[2 * i + 1] <= limit;
    while (members.length <= most) {
      while (target < pinnedGaps.length && pinnedGaps[target] <= limit) target++;
      if (target === pinnedGaps.length) break;
      candidate = endOfRun(candidate, order.length, reachesBack) - 1;
      members.push(order[candidate]);
      target = endOfRun(target, pinnedGaps.length, isCovered);
    }
    return members;
  }

  /** At most `k` candidates of least loss, by bisection down to the last bit. `enough` is a loss that `k` reach. */
  best(k: number, enough: number): number[] {
    let [low, high] = [this.problem.floor, enough];
    if (this.fewest(low, k).length <= k) return this.fewest(low);
    for (let middle = low / 2 + high / 2; low < middle && middle < high; middle = low / 2 + high / 2) {
      if (this.fewest(middle, k).length <= k) high = middle;
      else low = middle;
    }
    return this.fewest(high);
  }
}

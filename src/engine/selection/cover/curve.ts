/** How many are enough? The loss against k. */
import type { Points } from '../../points/points.ts';
import { Coverer, type CoverOptions, type Subset } from './cover.ts';

export interface CurveOptions extends CoverOptions {
  /** The values of k. By default 1 to 10, and then ever wider steps up to 100. */
  sizes?: readonly number[];
  /** Above two objectives, take a tenth of the work and give only bounds. */
  quick?: boolean;
}

export interface CurvePoint extends Subset {
  k: number;
  /**
   * False where the rows are those that `cover` gives for k. Otherwise they are other rows, whose loss is measured all
   * the same: an upper bound on the least loss of k.
   */
  bound: boolean;
}

const SIZES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 40, 50, 70, 100];

/**
 * The points in ascending k, each worked out when it is asked for. The loss never rises. Sizes below the number of pinned
 * rows, or above that of useful ones, count as those numbers.
 */
export function* lossCurve(candidates: Points, options: CurveOptions = {}): Generator<CurvePoint> {
  const { sizes = SIZES, quick = false, pinned } = options;
  const coverer = new Coverer(candidates, options);
  const [least, most] = [new Set(pinned).size, coverer.mostUseful];
  let previous: Subset | undefined;
  for (const k of new Set(Int32Array.from(sizes, (size) => Math.max(least, Math.min(size, most))).sort())) {
    const own = quick && candidates.dimension > 2 && k < most ? undefined : coverer.leastLoss(k);
    // A local search can do worse with more rows.
    const bound = !own || own.loss > (previous?.loss ?? Infinity);
    const { indices, loss, margins } = bound ? coverer.extend(previous?.indices ?? [], k) : own;
    previous = { indices, loss, margins };
    yield { k, ...previous, bound };
  }
}

/**
 * The volume of a union of boxes that share the origin as a corner, by QHV-II (Jaszkiewicz 2018). The largest box is the
 * pivot. What lies outside it falls into one part for each objective: beyond the pivot in that objective, and not beyond
 * it in those taken before. Each part is a smaller problem of the same kind. Here the objectives are taken in order of
 * how few boxes pass the pivot, so that the fullest parts are the most tightly clipped.
 */
import { BOX_UNION_MODULE } from '../wasm/box-union.generated.ts';
import { Kernel } from '../wasm/kernel.ts';

/** Counts work, in side lengths handled, so that giving up never depends on a clock. */
export interface Budget {
  left: number;
}

interface Functions {
  unionOf(count: number, width: number, work: number): number;
  remainingWork(): number;
}

const kernel = new Kernel<Functions>(BOX_UNION_MODULE);

/**
 * The volume that the points of `data` dominate between `floor` and `reference`, leaving out the point `skip`.
 * If that leaves the budget below 0, it gave up and the result means nothing.
 */
export function dominatedVolume(
  data: Float64Array,
  reference: readonly number[],
  { floor, skip = -1, budget }: { floor?: ArrayLike<number>; skip?: number; budget?: Budget } = {},
): number {
  const dimension = reference.length;
  // The kernel takes sides in pairs, so an odd box gains a side of 1.
  const width = dimension + (dimension & 1);
  return kernel.withRoom(() => {
    const sides = kernel.numbers((data.length / dimension) * width);
    let count = 0;
    for (let at = 0; at < data.length; at += dimension) {
      const box = count * width;
      sides[box + width - 1] = 1;
      let m = 0;
      for (; m < dimension && data[at + m] < reference[m]; m++) {
        sides[box + m] = reference[m] - (floor ? Math.max(data[at + m], floor[m]) : data[at + m]);
      }
      if (m === dimension && at !== skip * dimension) count++;
    }
    const volume = kernel.functions.unionOf(count, width, budget?.left ?? Infinity);
    if (budget) budget.left = kernel.functions.remainingWork();
    return volume;
  });
}

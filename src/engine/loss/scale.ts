/** The scale on which a loss is a share of each objective's range. */
import { nondominatedIndices } from '../dominance/nondominated.ts';
import { subsetOf, type Box, type Points } from '../points/points.ts';

/** The non-dominated points, which alone decide a loss and its scale. */
export const frontOf = (points: Points): Points => subsetOf(points, nondominatedIndices(points));

/**
 * A copy in which `scale` becomes the unit cube. A side of no length has no unit, so there any other value lies one
 * whole range away.
 */
export function toShares({ data, dimension }: Points, { lower, upper }: Box): Points {
  const shares = new Float64Array(data.length);
  for (let m = 0; m < dimension; m++) {
    // Halving keeps the widest ranges finite.
    const factor = upper[m] - lower[m] === Infinity ? 0.5 : 1;
    const origin = factor * lower[m];
    const side = factor * upper[m] - origin;
    for (let at = m; at < data.length; at += dimension) {
      const offset = factor * data[at] - origin;
      shares[at] = side > 0 ? offset / side : Math.sign(offset);
    }
  }
  return { data: shares, dimension };
}

/** The loss that `margins` amount to, in the objective where they are the largest share of `scale`. */
export const largestShare = (margins: readonly number[], { lower, upper }: Box): number =>
  Math.max(
    ...margins.map((margin, m) =>
      upper[m] > lower[m] ? margin / 2 / (upper[m] / 2 - lower[m] / 2) : Math.sign(margin),
    ),
  );

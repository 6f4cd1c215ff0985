/** The Hausdorff archiver's Δ, either in the objectives' units or as a share of the members' extent. */
import { divideSide } from '../resolution.ts';
import type { SpacedSet } from './spaced-set.ts';

interface Tolerance {
  /** Δ and Θ·Δ, which change in place. */
  readonly delta: Float64Array;
  readonly spacing: Float64Array;
  /** In proportion to 1/Δ. */
  readonly weights: readonly number[];
  grow(factor: number): void;
  /** Multiplies the smallest Δ by κ, and returns to it. */
  reset(kappa: number): void;
  /** Call it whenever the members have changed. Returns whether Δ has grown in units that no longer hold. */
  follow?(): boolean;
}

/** The paper's, from a given smallest Δ. */
export function absoluteTolerance(given: readonly number[], theta: number): Tolerance {
  const smallest = [...given];
  const delta = new Float64Array(given.length);
  const spacing = new Float64Array(given.length);

  function setDelta(from: ArrayLike<number>, factor: number): void {
    for (let m = 0; m < delta.length; m++) {
      delta[m] = from[m] * factor;
      spacing[m] = theta * delta[m];
    }
  }

  setDelta(smallest, 1);
  return {
    delta,
    spacing,
    weights: given.map((length) => Math.min(...given) / length),
    grow: (factor) => setDelta(delta, factor),
    reset(kappa) {
      for (let m = 0; m < smallest.length; m++) smallest[m] *= kappa;
      setDelta(smallest, 1);
    },
  };
}

/** New weights cost a search of all pairs, so the units stay until a side has changed by more than this factor. */
const SLACK = 1.25;
/** A side that has changed by this factor gives the front another shape, for which the share was not grown. */
const RESHAPED = 2;

const differ = (a: Float64Array, b: Float64Array, factor: number): boolean =>
  a.some((side, m) => side > factor * b[m] || b[m] > factor * side);

/**
 * Δₘ = share · the members' extent in objective m. It is 0 where the members agree, so whatever differs from them there
 * is far; and no length is ever borrowed from another objective, so no unit matters.
 *
 * One far outlier can make even the smallest Δ wider than the front. So nothing is refused for being near until the
 * archive has overflowed, at the start and after each reset.
 */
export function relativeTolerance(set: SpacedSet, smallestShare: number, theta: number): Tolerance {
  const { dimension } = set.list;
  const [delta, spacing, units, sides, grownIn] = Array.from({ length: 5 }, () => new Float64Array(dimension));
  let weights = new Array<number>(dimension).fill(0);
  let smallest = smallestShare;
  let share = smallest;

  function setShare(value: number): void {
    share = value;
    for (let m = 0; m < dimension; m++) {
      delta[m] = units[m] && Math.min(share * units[m], Number.MAX_VALUE);
      spacing[m] = share > smallest ? theta * delta[m] : 0;
    }
  }

  return {
    delta,
    spacing,
    get weights() {
      return weights;
    },
    grow(factor) {
      if (share === smallest) grownIn.set(units);
      setShare(share * factor);
    },
    reset(kappa) {
      // Beside a lone member every gain is a jump, and κ would compound without end.
      if (share > smallest) smallest *= kappa;
      setShare(smallest);
    },
    follow() {
      set.measure(sides);
      for (let m = 0; m < dimension; m++) sides[m] &&= divideSide(sides[m], 1);
      if (!differ(sides, units, SLACK)) return false;
      units.set(sides);
      weights = Array.from(units, (unit) => unit && 1 / unit);
      setShare(share);
      return share > smallest && differ(units, grownIn, RESHAPED);
    },
  };
}

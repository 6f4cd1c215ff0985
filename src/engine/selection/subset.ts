/** What the selection methods share. */
import { integer } from '../descriptors/fields.ts';
import { LIMITS } from '../descriptors/limits.ts';
import { boundingBox, countOf, range, scaleToUnit, type Points } from '../points/points.ts';

/** Hears of each candidate that is left out, and of the one that made it dispensable, where there is one. */
export type Drop = (index: number, cause?: number) => void;

/** The hypervolume's reference point, in every scaled objective. */
export const REFERENCE = 1.2;

export const SUBSET_SIZE = {
  label: 'Solutions (k)',
  help: 'How many solutions to choose. If there are no more than that, all are kept.',
  min: 1,
  max: LIMITS.archiveSize,
};
export const DEFAULT_SUBSET_SIZE = 100;
export const subsetSize = integer(SUBSET_SIZE).default(DEFAULT_SUBSET_SIZE);
/** For a method that ranks single solutions. */
export const rankedSize = integer(SUBSET_SIZE).default(1);

/** All candidates if there are at most `k`; otherwise what `choose` makes of them, scaled to the unit cube. */
export function chooseScaled(candidates: Points, k: number, choose: (scaled: Points) => number[]): number[] {
  const count = countOf(candidates);
  if (count <= k) return Array.from(range(count));
  const box = boundingBox(candidates);
  const overflows = box.upper.some((high, m) => high - box.lower[m] === Infinity);
  if (!overflows) return choose(scaleToUnit(candidates, box));
  return choose(scaleToUnit({ data: candidates.data.map((value) => value / 2), dimension: candidates.dimension }));
}

/** The indices at which `removed` is 0, ascending. */
export function survivors(removed: Uint8Array): number[] {
  const kept: number[] = [];
  for (let i = 0; i < removed.length; i++) if (!removed[i]) kept.push(i);
  return kept;
}

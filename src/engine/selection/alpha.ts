/** Drops the candidates that are barely better in one objective and far worse in another. */
import { real } from '../descriptors/fields.ts';
import { nondominatedIndices } from '../dominance/nondominated.ts';
import { toShares } from '../loss/scale.ts';
import { plural } from '../messages/text.ts';
import { boundingBox, countOf, gather, range, subsetOf, type Points } from '../points/points.ts';
import { mix } from '../problems/fronts/mixing.ts';

export const alphaParameter = real({
  label: 'Outlier filter α',
  help:
    'First drops the solutions that are dominated once each scaled objective f becomes (1 − α)·f + α·(the mean of all). ' +
    'A small value such as 0.02 drops those that are barely better in one objective and far worse in another.',
  min: 0,
  max: 0.99,
  advanced: true,
}).default(0);

/** Of the candidates at `front`, which are the non-dominated ones, those that `alpha` leaves. Ascending. */
export function alphaSurvivors(candidates: Points, alpha: number, front = nondominatedIndices(candidates)): Int32Array {
  if (alpha === 0) return front;
  const points = subsetOf(candidates, front);
  const mixed = toShares(points, boundingBox(points));
  const { data, dimension } = mixed;
  for (let at = 0; at < data.length; at += dimension) mix(data.subarray(at, at + dimension), dimension, alpha);
  return nondominatedIndices(mixed).map((index) => front[index]);
}

export interface AlphaAdvice {
  alpha: number;
  /** How many of the candidates it would drop. */
  dropped: number;
  /** The objective whose range it would shrink most, and the share of that range which would remain. */
  objective: number;
  remaining: number;
}

const ADVISED = 0.02;
/** A range shrinks by much if no more than this share remains. */
const MUCH = 0.5;

/** Whether outliers stretch a range of these non-dominated candidates, and with it the scale of every selection. */
export function adviseAlpha(candidates: Points): AlphaAdvice | undefined {
  const kept = alphaSurvivors(candidates, ADVISED, range(countOf(candidates)));
  const dropped = countOf(candidates) - kept.length;
  // Of a handful, any one may set a range.
  if (dropped === 0 || kept.length < 2 * candidates.dimension) return undefined;
  const box = boundingBox(candidates);
  const { lower, upper } = boundingBox(toShares(gather(candidates, kept), box));
  const shares = upper.map((high, m) => (box.upper[m] > box.lower[m] ? high - lower[m] : 1));
  const remaining = Math.min(...shares);
  return remaining <= MUCH ? { alpha: ADVISED, dropped, objective: shares.indexOf(remaining), remaining } : undefined;
}

/** `names` are the objectives'. */
export function alphaSentence({ dropped, objective, remaining }: AlphaAdvice, names: readonly string[]): string {
  const share = remaining < 0.01 ? 'under 1%' : `about ${Math.round(100 * remaining)}%`;
  return (
    `Without ${plural(dropped, 'solution that gives', 'solutions that give')} up much for very little, ` +
    `the range of ${names[objective]} would be ${share} of what it is.`
  );
}

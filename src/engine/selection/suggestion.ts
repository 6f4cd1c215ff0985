/** A selection together with what it loses. */
import type { ComponentSpec } from '../descriptors/descriptor.ts';
import { lossOnScale, type Loss } from '../loss/loss.ts';
import { InputError } from '../messages/errors.ts';
import { countOf, gather, subsetOf, type Points } from '../points/points.ts';
import { startSelector } from '../standalone.ts';
import { alphaSurvivors } from './alpha.ts';
import { cover, type CoverOptions } from './cover/cover.ts';
import { lossCurve, type CurveOptions, type CurvePoint } from './cover/curve.ts';
import { coverGoal, coverSelection } from './cover/descriptor.ts';

export interface Suggestion extends Loss {
  /** In the order picked, where the method has one. */
  indices: number[];
  /** How many points the loss is measured against: the non-dominated ones that `alpha` leaves. */
  among: number;
  /** Only of `cover`: no choice of as many has a lower loss. */
  lowerBound?: number;
  /** Only of `cover` with a tolerance: whether it is proved that no fewer reach it. */
  fewest?: boolean;
}

interface Field {
  /** The points that may be chosen, by their indices and their values. */
  indices: Int32Array;
  candidates: Points;
  /** How many of them are to be covered. */
  among: number;
  options: CoverOptions;
}

function fieldOf(points: Points, alpha: number, pinned: readonly number[], all?: Int32Array): Field {
  const front = alphaSurvivors(points, alpha, all);
  const indices = pinned.length === 0 ? front : Int32Array.from(new Set([...front, ...pinned])).sort();
  // A pinned row that `alpha` drops needs no covering, and must not stretch the scale.
  const targets = alpha > 0 && indices.length > front.length ? gather(points, front) : undefined;
  const options = { pinned: pinned.map((index) => indices.indexOf(index)), targets };
  return { indices, candidates: subsetOf(points, indices), among: front.length, options };
}

/**
 * Applies a resolved selection to the non-dominated ones of any points, of which there is at least one. A caller who has
 * their indices already passes them as `front`.
 */
export function suggest(
  points: Points,
  method: ComponentSpec,
  seed: number,
  pinned: readonly number[] = [],
  front?: Int32Array,
): Suggestion {
  const { alpha = 0, ...plain } = method;
  const { indices, candidates, among, options } = fieldOf(points, alpha as number, pinned, front);
  if (method.id === coverSelection.id) {
    const { lowerBound, ...found } = cover(candidates, coverGoal(plain as { k?: number }), options);
    return { ...found, indices: found.indices.map((i) => indices[i]), among, lowerBound: lowerBound() };
  }
  if (pinned.length > 0) throw new InputError(`does not apply to ${method.id}; leave it out, or use cover`, ['pinned']);
  const picked = startSelector(plain, seed, points.dimension)(candidates);
  return { indices: picked.map((i) => indices[i]), ...lossOnScale(gather(candidates, picked), candidates), among };
}

/** The curve of loss against k that goes with `suggest` for `cover`. */
export function* suggestionCurve(
  points: Points,
  { alpha = 0, pinned = [], sizes, quick }: Pick<CurveOptions, 'pinned' | 'sizes' | 'quick'> & { alpha?: number },
): Generator<CurvePoint> {
  if (countOf(points) === 0) return;
  const { indices, candidates, options } = fieldOf(points, alpha, pinned);
  for (const point of lossCurve(candidates, { ...options, sizes, quick })) {
    yield { ...point, indices: point.indices.map((i) => indices[i]) };
  }
}

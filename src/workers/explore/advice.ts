/** Suggests designs, and says what they lose. It can take long, so it has a worker to itself. */
import { resolveComponent, type ComponentSpec } from '../../engine/descriptors/descriptor.ts';
import { boundSentence, lossSentence } from '../../engine/loss/sentence.ts';
import { InputError, type Issue } from '../../engine/messages/errors.ts';
import { countOf, gather, type Points } from '../../engine/points/points.ts';
import { flipPoint } from '../../engine/run/signs.ts';
import { adviseAlpha, alphaSentence } from '../../engine/selection/alpha.ts';
import { selections } from '../../engine/selection/registry.ts';
import { suggest, suggestionCurve } from '../../engine/selection/suggestion.ts';

/** The front of the designs that pass, and the starred ones that are to stay, in the file's order. */
export interface Field {
  ids: Int32Array;
  /** In the engine's signs. */
  points: Points;
  /** Both index `points`. */
  front: Int32Array;
  pinned: number[];
  names: string[];
  maximize: boolean[];
}

export interface Advice {
  /** In the order picked, where the method has one. */
  ids: number[];
  loss: number;
  sentences: string[];
  /** For a method with a goal: how many designs of the front meet it in every objective. */
  meeting?: number;
  /** An `alpha` that is worth trying, and why. */
  outliers?: { alpha: number; text: string };
}

/** As the command's. */
const SEED = 1;

function countMeeting({ points: { data, dimension }, front }: Field, goal: number[]): number {
  return front.filter((index) => goal.every((value, m) => data[index * dimension + m] <= value)).length;
}

function adviceOn(field: Field, method: ComponentSpec): Advice {
  const { ids, points, front, pinned, names, maximize } = field;
  const resolved = resolveComponent(selections, flipPoint(method, maximize), { objectives: points.dimension });
  const found = suggest(points, resolved, SEED, pinned, front);
  const { indices, loss, among, lowerBound = 0, fewest } = found;
  const outliers = resolved.alpha ? undefined : adviseAlpha(gather(points, front));
  const sentences = [
    lossSentence(found, { size: indices.length, among, names }),
    among < front.length && `The outlier filter has left ${among} of the ${front.length} non-dominated designs.`,
    boundSentence(loss, lowerBound, indices.length, pinned.length > 0)?.replace('pinned', 'starred'),
    fewest && indices.length > 1 && 'No fewer reach the tolerance.',
  ];
  return {
    ids: indices.map((index) => ids[index]),
    loss,
    sentences: sentences.filter((sentence) => typeof sentence === 'string'),
    meeting: Array.isArray(resolved.point) ? countMeeting(field, resolved.point as number[]) : undefined,
    outliers: outliers && { alpha: outliers.alpha, text: alphaSentence(outliers, names) },
  };
}

export function advise(field: Field, method: ComponentSpec): { advice?: Advice; issues: readonly Issue[] } {
  try {
    return { advice: adviceOn(field, method), issues: [] };
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues };
    throw error;
  }
}

export interface CurvePoint {
  k: number;
  loss: number;
  /** Of other designs than `cover` gives for this k, which it seldom does worse than. */
  rough: boolean;
}

/** Above this many designs on the front, the exact curve would take many seconds. */
const EXACT_CURVE = 3000;

export function* curveOf({ points, pinned }: Field, alpha: number): Generator<CurvePoint> {
  const quick = countOf(points) > EXACT_CURVE;
  for (const { k, loss, bound } of suggestionCurve(points, { alpha, pinned, quick })) {
    const exact = bound && !quick ? suggest(points, { id: 'cover', k, alpha }, SEED, pinned).loss : loss;
    yield { k, loss: exact, rough: bound && quick };
  }
}

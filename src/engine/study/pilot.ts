/**
 * Where no true front is known, all runs on a problem still need one front, normalisation and reference point.
 * They take them from two fixed pilot runs, which depend on the problem alone: every worker, shard and study finds
 * the same, with no need to talk to another.
 */
import type { ComponentSpec } from '../descriptors/descriptor.ts';
import { nondominatedIndices } from '../dominance/nondominated.ts';
import { InputError } from '../messages/errors.ts';
import { countOf, fromVectors, gather, toVectors, type Points } from '../points/points.ts';
import { cachedFront } from '../run/front-cache.ts';
import { planRun } from '../run/plan.ts';
import { Runner } from '../run/runner.ts';
import { fixedFront, type KnownFront } from '../run/subject.ts';

export const PILOT = { algorithms: ['nsga2', 'nsga3'], evaluations: 50_000, seed: 0 };

function explore(problem: ComponentSpec): Points {
  const { algorithms, ...shared } = PILOT;
  const found = algorithms.flatMap((id) => {
    const plan = planRun({ problem, algorithm: { id }, ...shared, indicators: [], history: 'none' });
    const { objectives, archives } = new Runner(plan, { keepsVariables: false }).complete();
    return toVectors(objectives.gather(archives[0].latest()));
  });
  const points = fromVectors(found);
  return found.length > 0 ? gather(points, nondominatedIndices(points)) : points;
}

export function pilotFront(problem: ComponentSpec): KnownFront {
  const front = cachedFront(JSON.stringify([problem, 'pilot']), () => explore(problem));
  if (countOf(front) > 0) return fixedFront('best-known', front);
  throw new InputError('The pilot runs found nothing feasible, so there is no front to measure against.');
}

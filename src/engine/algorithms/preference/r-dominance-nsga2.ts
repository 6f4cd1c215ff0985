import * as z from 'zod';
import { real } from '../../descriptors/fields.ts';
import { dominates } from '../../dominance/dominance.ts';
import { defineAlgorithm } from '../algorithm.ts';
import { evolve } from '../evolution/evolution.ts';
import {
  populationSize,
  QUADRATIC_LIMIT,
  variationParameters,
  withMutationProbability,
} from '../evolution/parameters.ts';
import { crowdingDistance, rankThenMerit } from '../survival/crowding.ts';
import type { Ranking } from '../survival/fronts.ts';
import { distancesTo, referencePoint } from './goal.ts';

/** Tells whether no point still unranked beats b. Each point waits on one winner, and the search for the next resumes there. */
function unbeatenBy(beats: (a: number, b: number) => boolean, ranked: Uint8Array): (b: number) => boolean {
  const winners = new Int32Array(ranked.length);
  return (b) => {
    let a = winners[b];
    while (a < ranked.length && (ranked[a] || !beats(a, b))) a++;
    winners[b] = a;
    return a === ranked.length;
  };
}

/**
 * Fronts by r-dominance: Pareto dominance, and between incomparable points a lead in nearness to `goal` of more than
 * `delta` times the range of all distances. The relation can have cycles, which the paper overlooks: when every
 * point left is beaten, the Pareto-best that is nearest to the goal forms the next front.
 */
export const rDominanceFronts =
  (goal: readonly number[], delta: number): Ranking =>
  (points) => {
    const { data, dimension } = points;
    const distances = distancesTo(goal, points);
    const lead = delta * (Math.max(...distances) - Math.min(...distances));
    const paretoBeats = (a: number, b: number): boolean =>
      dominates(data, a * dimension, data, b * dimension, dimension);
    const ranked = new Uint8Array(distances.length);
    const isUnbeaten = unbeatenBy(
      (a, b) => (distances[b] - distances[a] > lead ? !paretoBeats(b, a) : paretoBeats(a, b)),
      ranked,
    );
    const isNondominated = unbeatenBy(paretoBeats, ranked);
    const nearestOf = (indices: number[]): number => indices.reduce((a, b) => (distances[b] < distances[a] ? b : a));
    const fronts: number[][] = [];
    for (let left = [...distances.keys()]; left.length > 0; left = left.filter((i) => !ranked[i])) {
      const front = left.filter(isUnbeaten);
      if (front.length === 0) front.push(nearestOf(left.filter(isNondominated)));
      for (const i of front) ranked[i] = 1;
      fronts.push(front);
    }
    return fronts;
  };

export const rDominanceNsga2 = defineAlgorithm({
  id: 'r-dominance-nsga2',
  label: 'r-NSGA-II',
  summary: 'NSGA-II in which, of two incomparable solutions, one wins if it is clearly nearer to the reference point.',
  citation:
    'Ben Said, Bechikh and Ghédira 2010, The r-Dominance: A New Dominance Relation for Interactive Evolutionary Multicriteria Decision Making',
  needsPreference: true,
  parameters: z.strictObject({
    populationSize: populationSize(2, QUADRATIC_LIMIT),
    delta: real({
      label: 'Threshold δ',
      help: 'How much nearer a solution must be to win, as a share of the range of all distances. A larger δ gives a wider region, and 1 is plain NSGA-II.',
      min: 0,
      max: 1,
    }).default(0.2),
    ...variationParameters,
  }),
  complete: withMutationProbability,
  create(parameters, context) {
    const ranking = rDominanceFronts(referencePoint(context), parameters.delta);
    return evolve(parameters, context, rankThenMerit(ranking, crowdingDistance));
  },
});

import * as z from 'zod';
import { real } from '../../descriptors/fields.ts';
import { countOf, type Points } from '../../points/points.ts';
import { shortLivedNumbers } from '../../points/short-lived.ts';
import { defineAlgorithm } from '../algorithm.ts';
import { evolve } from '../evolution/evolution.ts';
import {
  populationSize,
  QUADRATIC_LIMIT,
  variationParameters,
  withMutationProbability,
} from '../evolution/parameters.ts';
import { dividedTerms, indicatorSurvival, kappaParameter } from '../survival/indicator-fitness.ts';
import { preferredUnits } from './goal.ts';

/** ρ */
const AUGMENTATION = 1e-5;

/** s(x) − min s + `specificity` for each point, where s is the augmented achievement function. */
export function achievementDivisors(
  points: Points,
  goal: readonly number[],
  units: readonly number[],
  specificity: number,
): Float64Array {
  const { data, dimension } = points;
  const achievements = shortLivedNumbers(countOf(points));
  let least = Infinity;
  for (let i = 0; i < achievements.length; i++) {
    let largest = -Infinity;
    let sum = 0;
    for (let m = 0; m < dimension; m++) {
      const miss = (data[i * dimension + m] - goal[m]) / units[m];
      largest = Math.max(largest, miss);
      sum += miss;
    }
    achievements[i] = largest / dimension + AUGMENTATION * sum;
    least = Math.min(least, achievements[i]);
  }
  for (let i = 0; i < achievements.length; i++) achievements[i] = achievements[i] - least + specificity;
  return achievements;
}

export const pbea = defineAlgorithm({
  id: 'pbea',
  label: 'PBEA',
  summary:
    'IBEA whose indicator is weighted in favour of the solutions that come closest to achieving the reference point.',
  citation:
    'Thiele, Miettinen, Korhonen and Molina 2009, A Preference-Based Evolutionary Algorithm for Multi-Objective Optimization',
  needsPreference: true,
  parameters: z.strictObject({
    populationSize: populationSize(2, QUADRATIC_LIMIT),
    specificity: real({
      label: 'Specificity δ',
      help: 'The smaller, the more tightly the population gathers where the reference point is best achieved.',
      min: 1e-12,
    }).default(0.1),
    kappa: kappaParameter,
    ...variationParameters,
  }),
  complete: withMutationProbability,
  create(parameters, context) {
    const unitsOf = preferredUnits(context);
    const terms = dividedTerms(parameters.kappa, (points) =>
      achievementDivisors(points, context.goal(), unitsOf(points), parameters.specificity),
    );
    return evolve(parameters, context, indicatorSurvival(terms));
  },
});

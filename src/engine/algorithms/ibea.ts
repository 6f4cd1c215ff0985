import * as z from 'zod';
import { defineAlgorithm } from './algorithm.ts';
import { evolve } from './evolution/evolution.ts';
import {
  populationSize,
  QUADRATIC_LIMIT,
  variationParameters,
  withMutationProbability,
} from './evolution/parameters.ts';
import { epsilonTerms, indicatorSurvival, kappaParameter } from './survival/indicator-fitness.ts';

export const ibea = defineAlgorithm({
  id: 'ibea',
  label: 'IBEA',
  summary: 'Repeatedly drops the solution that the others come closest to dominating, by the additive ε-indicator.',
  citation: 'Zitzler and Künzli 2004, Indicator-Based Selection in Multiobjective Search',
  parameters: z.strictObject({
    populationSize: populationSize(2, QUADRATIC_LIMIT),
    kappa: kappaParameter,
    ...variationParameters,
  }),
  complete: withMutationProbability,
  create: (parameters, context) => evolve(parameters, context, indicatorSurvival(epsilonTerms(parameters.kappa))),
});

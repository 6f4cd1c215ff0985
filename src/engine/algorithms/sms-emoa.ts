import * as z from 'zod';
import { integer, real } from '../descriptors/fields.ts';
import { defineAlgorithm, type Optimizer } from './algorithm.ts';
import { randomPair } from './evolution/evolution.ts';
import {
  populationSize,
  QUADRATIC_LIMIT,
  variationParameters,
  withMutationProbability,
} from './evolution/parameters.ts';
import { sampleUniformly, Variation } from './evolution/variation.ts';
import { randomRays } from './survival/contribution-estimates.ts';
import { estimatedContributions, exactContributions, steadyState } from './survival/least-contributor.ts';

export const smsEmoa = defineAlgorithm({
  id: 'sms-emoa',
  label: 'SMS-EMOA',
  summary: 'Adds one child at a time, and drops the member of the worst front that adds the least hypervolume.',
  citation: 'Beume, Naujoks and Emmerich 2007, SMS-EMOA: Multiobjective selection based on dominated hypervolume',
  parameters: z.strictObject({
    populationSize: populationSize(2, QUADRATIC_LIMIT),
    referenceOffset: real({
      label: 'Reference offset',
      help: "How far the hypervolume's reference point lies beyond the worst values, in units of their range. A larger offset favours the front's edges.",
      above: 0,
      max: 1000,
      advanced: true,
    }).default(1),
    exactObjectives: integer({
      label: 'Exact up to',
      help: 'With more objectives than this, contributions are estimated. Exact ones get much slower with each objective.',
      min: 2,
      max: 6,
      advanced: true,
    }).default(3),
    rays: integer({
      label: 'Rays',
      help: 'How many directions an estimated contribution is sampled in.',
      min: 1,
      max: 1000,
      advanced: true,
    }).default(100),
    ...variationParameters,
  }),
  complete: withMutationProbability,
  *create(parameters, context): Optimizer {
    const { objectives, random } = context;
    const { referenceOffset, exactObjectives } = parameters;
    const contributions =
      objectives > exactObjectives
        ? estimatedContributions(referenceOffset, randomRays(objectives, parameters.rays, random))
        : exactContributions(referenceOffset);
    const variation = new Variation(parameters, context);
    const population = yield sampleUniformly(context);
    const admit = steadyState(population, contributions);
    for (;;) {
      yield { population: population.slice() };
      for (let left = context.quota(); left > 0; left--) {
        const [child] = yield [variation.child(...randomPair(population, random))];
        admit(child);
      }
    }
  },
});

import * as z from 'zod';
import { defineAlgorithm, type Optimizer } from './algorithm.ts';
import { populationSize } from './evolution/parameters.ts';
import { sampleUniformly } from './evolution/variation.ts';

export const randomSearch = defineAlgorithm({
  id: 'random',
  label: 'Random search',
  summary: 'Samples the variables uniformly and learns nothing; its population is the latest batch.',
  citation: 'Brooks 1958, A discussion of random methods for seeking maxima',
  parameters: z.strictObject({ populationSize: populationSize(1) }),
  *create(_parameters, context): Optimizer {
    for (;;) {
      const population = yield sampleUniformly(context);
      yield { population };
    }
  },
});

import * as z from 'zod';
import { real } from '../descriptors/fields.ts';
import { estimateHypervolume } from '../hypervolume/estimate.ts';
import { hypervolume, insideBox } from '../hypervolume/volume.ts';
import { formatCount } from '../messages/text.ts';
import { Random } from '../numbers/random.ts';
import { countOf } from '../points/points.ts';
import { defineIndicator, finite } from './indicator.ts';

/** What an effort of 1 allows: steps of the exact method, and samples once those do not suffice. */
const EXACT_STEPS = 100_000_000;
const SAMPLES = 50_000;
const SINGLE_SET_EFFORT = 50;

const NONE_INSIDE =
  'No point lies inside the reference box: none is better than the reference point in every objective.';

export const hv = defineIndicator({
  id: 'hv',
  label: 'Hypervolume',
  symbol: 'HV',
  better: 'higher',
  summary:
    'The volume that the set dominates, up to a reference point: it grows as the set gets closer to the front and covers more of it.',
  citation:
    'Zitzler and Thiele 1999, Multiobjective Evolutionary Algorithms: A Comparative Case Study and the Strength Pareto Approach',
  parameters: z.strictObject({
    effort: real({
      label: 'Effort',
      help: 'Above three objectives, a set too large for this much work gets a seeded estimate. More effort keeps larger sets exact and makes estimates finer.',
      min: 0.01,
      max: 1000,
      advanced: true,
      unset: `1 in a run, ${SINGLE_SET_EFFORT} for a single set`,
    }).optional(),
  }),
  create(parameters, context) {
    const { effort = context.once ? SINGLE_SET_EFFORT : 1 } = parameters;
    return ({ points }) => {
      const reference = context.referencePoint();
      const { inside } = insideBox(points, reference);
      if (countOf(inside) === 0) return { value: 0, note: NONE_INSIDE };
      const exact = hypervolume(inside, reference, effort * EXACT_STEPS);
      if (exact !== undefined) return { value: finite(exact) };

      // Every set starts from the same seed, so a score does not depend on what was measured before it.
      const samples = Math.round(effort * SAMPLES);
      const { value, error } = estimateHypervolume(inside, reference, {
        samples,
        random: new Random(context.seed, 'hv'),
      });
      const percent = formatCount(Math.ceil(1e4 * error) / 100);
      const note = `The exact value would take too long: this is a seeded estimate, with a standard error of about ${percent}%.`;
      return { value: finite(value), estimated: true, note };
    };
  },
});

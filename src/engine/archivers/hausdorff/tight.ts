import * as z from 'zod';
import { perObjective } from '../../descriptors/fields.ts';
import { defineArchiver } from '../archiver.ts';
import { defaultSteps, divideExtent, FixedLengths, givenLengths } from '../resolution.ts';
import { createSpacedSet, deltaBoxes } from './boxes.ts';

/** ArchiveUpdateTight2. Every point seen is ε-dominated by a member, with ε = Δ. Its size follows from Δ. */
export const tight = defineArchiver({
  id: 'tight',
  label: 'Tight',
  summary: 'Keeps non-dominated points that are a fixed Δ apart, however many that takes.',
  citation:
    'Schütze, Laumanns, Tantar, Coello Coello and Talbi 2010, Computing Gap Free Pareto Front Approximations with Stochastic Search Algorithms',
  parameters: z.strictObject({
    delta: perObjective({
      label: 'Spacing Δ',
      help: 'A newcomer this near to a member in every objective is refused, unless it dominates a member.',
      above: 0,
      unset: "from the front's extent",
    }).optional(),
  }),
  complete: ({ delta }, { extent, objectives }) => ({ delta: delta ?? divideExtent(extent, defaultSteps(objectives)) }),
  mechanism: deltaBoxes,
  create(parameters, { objectives, log }) {
    const set = createSpacedSet(objectives, log);
    const given = givenLengths(parameters.delta, objectives, 'delta');
    const spacing = new FixedLengths(objectives, defaultSteps(objectives), given);
    const delta = spacing.lengths;
    return {
      add({ rows, points }) {
        spacing.learn(points);
        for (let i = 0; i < rows.length; i++) set.offer(rows[i], points.data, i * objectives, delta, delta);
      },
      get size() {
        return set.list.size;
      },
      members: () => set.list.copy(),
      state: () => Array.from(delta),
    };
  },
});

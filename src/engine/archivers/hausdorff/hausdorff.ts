import * as z from 'zod';
import { flag, perObjective, real } from '../../descriptors/fields.ts';
import { defineArchiver } from '../archiver.ts';
import { sizeParameter } from '../parameters.ts';
import { divideExtent, divideSpread, givenLengths, stepsFor } from '../resolution.ts';
import { createSpacedSet, deltaBoxes } from './boxes.ts';
import { gapEstimates } from './gaps.ts';

/** A first batch lies far from the front, so its spread is divided finely. Pruning soon raises a Δ that is too small. */
const STEPS_OF_FIRST_BATCH = 10_000;

/**
 * ArchiveUpdateHD. Keeps at most N non-dominated points. With probability one, in the limit, Δ stops changing and is
 * at least the archive's Hausdorff distance to the front; during a run it is only an estimate.
 */
export const hausdorff = defineArchiver({
  id: 'hausdorff',
  label: 'Hausdorff',
  summary: 'Keeps a bounded, evenly spaced set and estimates its own distance to the front.',
  citation:
    'Hernández Castellanos and Schütze 2022, A Bounded Archiver for Hausdorff Approximations of the Pareto Front',
  parameters: z.strictObject({
    size: sizeParameter(2),
    delta: perObjective({
      label: 'Smallest Δ',
      help: 'Differences below this do not matter to you. Δ starts here, grows while the archive overflows, and returns here when the search makes a jump.',
      above: 0,
      unset: "from the front's extent",
      advanced: true,
    }).optional(),
    keepExtremes: flag({
      label: 'Keep extremes',
      help: "With three or more objectives, spare an objective's best point when pruning. With two, the ends always stay.",
      advanced: true,
    }).default(false),
    theta: real({
      label: 'Safety factor Θ',
      help: 'A newcomer is refused only within Θ·Δ of a member. The convergence proof needs Θ below 1; in practice 1 serves.',
      above: 0,
      max: 1,
      advanced: true,
    }).default(1),
    kappa: real({
      label: 'Safety factor κ',
      help: 'Each reset multiplies the smallest Δ by κ. The convergence proof needs κ above 1; in practice 1 serves.',
      min: 1,
      max: 10,
      advanced: true,
    }).default(1),
  }),
  complete: (parameters, { extent, objectives }) => ({
    ...parameters,
    delta: parameters.delta ?? divideExtent(extent, 10 * stepsFor(parameters.size, objectives)),
  }),
  mechanism: deltaBoxes,
  create({ size, keepExtremes, theta, kappa, ...parameters }, context) {
    const { objectives, log, random } = context;
    const set = createSpacedSet(objectives, log);
    const delta = new Float64Array(objectives);
    const spacing = new Float64Array(objectives);
    let smallest: number[] = []; // Δmin
    let weights: number[] = [];
    let resets = 0;

    function setDelta(from: ArrayLike<number>, factor: number): void {
      for (let m = 0; m < objectives; m++) {
        delta[m] = from[m] * factor;
        spacing[m] = theta * delta[m];
      }
    }

    function begin(lengths: number[]): void {
      smallest = lengths;
      weights = lengths.map((length) => Math.min(...lengths) / length);
      setDelta(smallest, 1);
    }

    function reset(): void {
      resets++;
      for (let m = 0; m < objectives; m++) smallest[m] *= kappa;
      setDelta(smallest, 1);
    }

    function prune(): void {
      setDelta(delta, (size + 1) / size);
      set.prune({ weights, keepExtremes, random });
    }

    const given = givenLengths(parameters.delta, objectives, 'delta');
    if (given) begin(given);

    return {
      add({ rows, points }) {
        if (smallest.length === 0 && rows.length > 0) begin(divideSpread(points, STEPS_OF_FIRST_BATCH));
        for (let i = 0; i < rows.length; i++) {
          if (set.offer(rows[i], points.data, i * objectives, spacing, delta)) reset();
          if (set.list.size > size) context.truncating(prune);
        }
      },
      get size() {
        return set.list.size;
      },
      members: () => set.list.copy(),
      estimates: () => ({ delta: Array.from(delta), ...gapEstimates(set.list.view().points, delta), resets }),
      state: () => Array.from(spacing),
    };
  },
});

import * as z from 'zod';
import { expecting, field, flag, integer } from '../descriptors/fields.ts';
import { shortLivedOrder } from '../points/lexicographic-order.ts';
import { countBelow } from '../points/order.ts';
import { boundingBox, gather, scaleToUnit } from '../points/points.ts';
import { defineAlgorithm, type Optimizer } from './algorithm.ts';
import { eliteArchive, resolveArchiver } from './evolution/elite-archive.ts';
import { feasibleFirst, objectivesOf, tournaments, type Survival, type Survivor } from './evolution/evolution.ts';
import {
  populationSize,
  QUADRATIC_LIMIT,
  variationParameters,
  withMutationProbability,
} from './evolution/parameters.ts';
import { sampleUniformly, Variation } from './evolution/variation.ts';
import { densities, rawFitness, truncate } from './survival/strength.ts';

/**
 * The non-dominated candidates, truncated if they are too many, and else joined by the fittest of the dominated.
 * The rows that an archiver holds, if any, stand in for the non-dominated.
 */
const strengthSurvival =
  (normalize: boolean, archived?: Int32Array): Survival =>
  (candidates, count) => {
    const all = candidates.map((_, i) => i);
    const isHeld = candidates.map(({ row }) => archived !== undefined && archived[countBelow(archived, row)] === row);
    const held = all.filter((i) => isHeld[i]);
    // Only an archiver with no bound gets this far; its members then mate at random.
    if (held.length > QUADRATIC_LIMIT) return held.map((i) => ({ solution: candidates[i], rank: 0, merit: 0 }));
    const raw = objectivesOf(candidates);
    const order = shortLivedOrder(raw);
    const ranks = rawFitness(raw, order);
    const best = all.filter((i) => ranks[i] === 0);
    const points = normalize ? scaleToUnit(raw, boundingBox(gather(raw, best))) : raw;
    const survivors = (indices: number[]): Survivor[] => {
      const crowded = densities(points, indices, order);
      return indices.map((i, at) => ({ solution: candidates[i], rank: ranks[i], merit: -crowded[at] }));
    };

    const truncated = (): number[] =>
      best.length > count ? truncate(gather(points, best), count).map((at) => best[at]) : best;
    const elite = survivors(held.length > 0 ? held : truncated());
    const dominated = all.filter((i) => ranks[i] > 0 && !isHeld[i]);
    const room = count - Math.max(elite.length, all.length - dominated.length);
    if (room <= 0) return elite;
    const fittest = survivors(dominated).sort((a, b) => a.rank - b.rank || b.merit - a.merit);
    return elite.concat(fittest.slice(0, room));
  };

export const spea2 = defineAlgorithm({
  id: 'spea2',
  label: 'SPEA2',
  summary:
    'Breeds from an elite set, which it thins where points lie closest, or which an archiver of your choice keeps.',
  citation: 'Zitzler, Laumanns and Thiele 2001, SPEA2: Improving the Strength Pareto Evolutionary Algorithm',
  parameters: z.strictObject({
    populationSize: populationSize(2, QUADRATIC_LIMIT),
    archiver: field(z.looseObject({ id: z.string() }, expecting('an archiver, such as {"id": "crowding"}')), {
      kind: 'archiver',
      label: 'Elite archiver',
      help: "Keeps the elite set in place of SPEA2's own truncation, and so steers the search.",
      unset: "SPEA2's own truncation",
    }).optional(),
    eliteSize: integer({
      label: 'Elite size',
      help: 'The size of the elite set. With an archiver, only how far dominated solutions fill it up.',
      min: 1,
      max: QUADRATIC_LIMIT,
      advanced: true,
      unset: "the archiver's size, or else the population size",
    }).optional(),
    normalize: flag({
      label: 'Scaled objectives',
      help: 'Take distances on objectives scaled by the range of the non-dominated solutions, for objectives whose units differ.',
      scales: true,
    }).default(false),
    ...variationParameters,
  }),
  complete(parameters, setting) {
    const batchSize = parameters.populationSize;
    const archiver = parameters.archiver && resolveArchiver(parameters.archiver, { ...setting, batchSize });
    const size = typeof archiver?.size === 'number' ? Math.min(archiver.size, QUADRATIC_LIMIT) : batchSize;
    return { ...withMutationProbability(parameters, setting), archiver, eliteSize: parameters.eliteSize ?? size };
  },
  *create(parameters, context): Optimizer {
    const { populationSize, archiver, normalize, eliteSize = populationSize } = parameters;
    const archive = archiver && eliteArchive(archiver, populationSize, context);
    const variation = new Variation(parameters, context);
    let offspring = yield sampleUniformly(context);
    let elite: typeof offspring = [];
    for (;;) {
      const survival = strengthSurvival(normalize, archive?.(offspring));
      const survivors = feasibleFirst(survival, elite.concat(offspring), eliteSize);
      elite = survivors.map(({ solution }) => solution);
      yield { population: elite };
      offspring = yield variation.offspring(tournaments(survivors, context.random));
    }
  },
});

import * as z from 'zod';
import { choice, flag, real } from '../descriptors/fields.ts';
import { boundingBox } from '../points/points.ts';
import { defineAlgorithm } from './algorithm.ts';
import { decompose, neighbourhoodParameters, withNeighbours } from './decomposition/decomposition.ts';
import { penaltyBoundaryIntersection, tchebycheff } from './decomposition/scalarization.ts';
import type { Subproblems } from './decomposition/subproblems.ts';
import { weightVectors } from './decomposition/weights.ts';
import { isFeasible, objectivesOf } from './evolution/evolution.ts';
import { populationSize, variationParameters } from './evolution/parameters.ts';

/** Measures each objective in units of the way from the ideal point to the population's worst value. */
function rescale(subproblems: Subproblems): void {
  const { members, ideal, units } = subproblems;
  const { upper } = boundingBox(objectivesOf(members.filter(isFeasible), ideal.length));
  subproblems.units = upper.map((worst, m) => (worst > ideal[m] ? worst - ideal[m] : units[m]));
}

export const moead = defineAlgorithm({
  id: 'moead',
  label: 'MOEA/D',
  summary: 'Splits the problem into one single-objective subproblem for each weight vector; neighbours share children.',
  citation: 'Zhang and Li 2007, MOEA/D: A Multiobjective Evolutionary Algorithm Based on Decomposition',
  parameters: z.strictObject({
    populationSize: populationSize(),
    scalarization: choice(
      { pbi: 'Penalty-based boundary intersection', tchebycheff: 'Tchebycheff' },
      { label: 'Scalarisation', help: 'How a weight vector turns the objectives into one number.' },
    ).default('pbi'),
    penalty: real({
      label: 'Penalty θ',
      help: "How much the distance from a weight's line counts against progress along it.",
      min: 0,
      max: 1e6,
      advanced: true,
      when: { scalarization: 'pbi' },
    }).default(5),
    normalize: flag({
      label: 'Scaled objectives',
      help: "Divide each objective by the population's range in it, for objectives whose units differ.",
      scales: true,
    }).default(false),
    ...neighbourhoodParameters,
    ...variationParameters,
  }),
  complete: withNeighbours,
  create: (parameters, context) =>
    decompose(parameters, context, {
      weights: weightVectors(context.objectives, parameters.populationSize),
      scalarize: parameters.scalarization === 'pbi' ? penaltyBoundaryIntersection(parameters.penalty) : tchebycheff,
      adapt: parameters.normalize ? rescale : undefined,
    }),
});

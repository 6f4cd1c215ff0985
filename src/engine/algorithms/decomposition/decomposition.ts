/** MOEA/D's loop, which its variants give their own weights and scalarisation. */
import type * as z from 'zod';
import { integer } from '../../descriptors/fields.ts';
import { LIMITS } from '../../descriptors/limits.ts';
import { InputError } from '../../messages/errors.ts';
import { formatCount } from '../../messages/text.ts';
import { range, type Points } from '../../points/points.ts';
import { neighbourhoods } from '../../spatial/neighbours.ts';
import type { AlgorithmContext, AlgorithmSetting, Optimizer, Solution } from '../algorithm.ts';
import { randomPair } from '../evolution/evolution.ts';
import { probability, withMutationProbability, type EvolutionParameters } from '../evolution/parameters.ts';
import { sampleUniformly, Variation } from '../evolution/variation.ts';
import type { Scalarization } from './scalarization.ts';
import { Subproblems } from './subproblems.ts';

/** A default below this splits a small population into islands that hardly converge. */
const FEWEST_NEIGHBOURS = 5;

export const neighbourhoodParameters = {
  neighbours: integer({
    label: 'Neighbours',
    help: 'How many of the nearest weights, its own included, a subproblem mates with and passes its child to (T).',
    min: 2,
    max: LIMITS.populationSize,
    advanced: true,
    unset: `a tenth of the population, and at least ${FEWEST_NEIGHBOURS}`,
  }).optional(),
  neighbourMating: probability(
    'Neighbour mating',
    'The chance that parents come from the neighbourhood rather than from the whole population.',
  ).default(1),
  replacements: integer({
    label: 'Replacements',
    help: 'The most members that one child may replace. A small number keeps the population diverse.',
    min: 1,
    max: LIMITS.populationSize,
    advanced: true,
    unset: 'no limit',
  }).optional(),
};

type Parameters = EvolutionParameters & z.output<z.ZodObject<typeof neighbourhoodParameters>>;

/** Serves as a descriptor's `complete`. */
export function withNeighbours<P extends Parameters>(
  parameters: P,
  setting: AlgorithmSetting,
): P & { neighbours: number } {
  const size = parameters.populationSize;
  const { neighbours = Math.min(size, Math.max(FEWEST_NEIGHBOURS, Math.ceil(size / 10))) } = parameters;
  if (neighbours > size) {
    const message = `must be at most the population size, ${formatCount(size)}, not ${formatCount(neighbours)}`;
    throw new InputError(message, ['neighbours']);
  }
  return { ...withMutationProbability(parameters, setting), neighbours };
}

export interface Decomposition {
  weights: Points;
  scalarize: Scalarization;
  /** May change the weights, the origin or the units before each generation. Neighbourhoods stay those of `weights`. */
  adapt?(subproblems: Subproblems): void;
}

export function* decompose(parameters: Parameters, context: AlgorithmContext, decomposition: Decomposition): Optimizer {
  const { random } = context;
  const { neighbours, neighbourMating, replacements = Infinity } = withNeighbours(parameters, context);
  const variation = new Variation(parameters, context);
  const near = neighbourhoods(decomposition.weights, neighbours);
  const everyone = range(near.length);
  const subproblems = new Subproblems(yield sampleUniformly(context), decomposition.weights, decomposition.scalarize);
  const { members } = subproblems;

  function breed(i: number): number[] {
    const [first, second] = randomPair(random.next() < neighbourMating ? near[i] : everyone, random);
    return variation.child(members[first], members[second]);
  }

  function update(i: number, child: Solution): void {
    subproblems.observe(child);
    if (replacements < neighbours) random.shuffle(near[i]);
    for (let at = 0, replaced = 0; at < neighbours && replaced < replacements; at++) {
      if (subproblems.offer(child, near[i][at])) replaced++;
    }
  }

  for (;;) {
    yield { population: members.slice() };
    decomposition.adapt?.(subproblems);
    const order = random.shuffle(everyone);
    // Iterators, of `for…of` or of destructuring, are slow across a `yield`.
    for (let k = 0, quota = context.quota(); k < quota; k++) {
      const children = yield [breed(order[k])];
      update(order[k], children[0]);
    }
  }
}

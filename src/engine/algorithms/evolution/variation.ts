/** Where every optimiser's new variables come from. */
import { blankVector } from '../../points/points.ts';
import type { AlgorithmContext, Proposal, Solution } from '../algorithm.ts';
import { axesOf, valueAt } from './axes.ts';
import { MixedOperators } from './mixed-operators.ts';
import type { Novelty } from './novelty.ts';
import type { VariationParameters } from './parameters.ts';
import { RealOperators } from './real-operators.ts';

/** This generation's quota of random solutions, uniform along each variable's axis. */
export function sampleUniformly(context: AlgorithmContext): Proposal {
  const { lower, upper, types, random, novelty } = context;
  const axes = axesOf(context);
  const drawTyped = (): number[] =>
    axes.map((axis) => valueAt(axis, axis.start + random.next() * (axis.end - axis.start)));
  const blank = blankVector(lower.length);
  const drawReal = (): number[] => {
    const variables = blank.slice();
    for (let j = 0; j < lower.length; j++) variables[j] = lower[j] + random.next() * (upper[j] - lower[j]);
    return variables;
  };
  const draw = types ? drawTyped : drawReal;
  const drawn: number[][] = [];
  for (let left = context.quota(); left > 0; left--) drawn.push(novelty ? novelty.next(draw) : draw());
  return drawn;
}

/** Crossover and mutation. A child of typed variables that repeats an earlier design is bred again. */
export class Variation {
  private readonly context: AlgorithmContext;
  private readonly operators: RealOperators;
  private readonly novelty?: Novelty;
  private readonly step?: (design: number[]) => void;

  constructor(parameters: VariationParameters, context: AlgorithmContext) {
    const mixed = context.types && new MixedOperators(parameters, context);
    this.context = context;
    this.operators = mixed ?? new RealOperators(parameters, context);
    this.novelty = context.novelty;
    this.step = mixed?.step.bind(mixed);
  }

  /** One child, for algorithms that take one at a time. */
  child(first: Solution, second: Solution): number[] {
    return this.novelty ? this.newChild(this.novelty, first, second) : this.anyChild(first, second);
  }

  /** This generation's quota of children, two from each pair of parents. */
  offspring(pickParent: () => Solution): Proposal {
    const { operators, novelty, step } = this;
    let sibling: number[] | undefined;
    const breed = (): number[] => {
      let child = sibling;
      sibling = undefined;
      if (!child) {
        child = pickParent().variables.slice();
        sibling = pickParent().variables.slice();
        operators.cross(child, sibling);
      }
      return operators.mutate(child);
    };
    const children: number[][] = [];
    for (let left = this.context.quota(); left > 0; left--)
      children.push(novelty ? novelty.next(breed, step) : breed());
    return children;
  }

  private anyChild(first: Solution, second: Solution): number[] {
    const swap = this.context.random.coin();
    const child = (swap ? second : first).variables.slice();
    this.operators.cross(child, (swap ? first : second).variables.slice());
    return this.operators.mutate(child);
  }

  private newChild(novelty: Novelty, first: Solution, second: Solution): number[] {
    return novelty.next(() => this.anyChild(first, second), this.step);
  }
}

/** One optimiser under a budget, asked for variables and told their results. Whoever drives it evaluates them. */
import { createComponent, type ComponentSpec, type Preference } from '../descriptors/descriptor.ts';
import { withPreference } from '../descriptors/preference.ts';
import { Random } from '../numbers/random.ts';
import { designsToExhaust } from '../variables/designs.ts';
import type { Types } from '../variables/values.ts';
import type { Optimizer, Proposal, Solution } from './algorithm.ts';
import { Novelty } from './evolution/novelty.ts';
import { algorithms } from './registry.ts';
import { pointAtGeneration, type Leg } from './steering.ts';

/** All in the engine's signs. */
export interface SearchSetting {
  problem: { objectives: number; lower: readonly number[]; upper: readonly number[]; types?: Types };
  /** Resolved. */
  algorithm: ComponentSpec;
  evaluations: number;
  seed: number;
  /** These two are read at every generation, so a run can be redirected. */
  preference?: Preference;
  steering?: Leg[];
  extent?: readonly number[];
}

export function lengthOf({ algorithm, evaluations }: SearchSetting): { batchSize: number; generations: number } {
  const batchSize = algorithm.populationSize as number;
  return { batchSize, generations: Math.ceil(evaluations / batchSize) };
}

/** The sum of the violated constraints: 0 for a feasible solution, and ∞ if a value is not finite. */
export function totalViolation(objectives: readonly number[], constraints: readonly number[]): number {
  let violation = 0;
  for (let i = 0; i < constraints.length; i++) if (!(constraints[i] <= 0)) violation += constraints[i];
  let finite = Number.isFinite(violation);
  for (let m = 0; m < objectives.length; m++) finite &&= Number.isFinite(objectives[m]);
  return finite ? violation : Infinity;
}

const isProposal = (yielded: object): yielded is Proposal => Array.isArray(yielded);

export class Search {
  /** How many results it has been told, which is also the next row. */
  evaluations = 0;
  /** How many generations have ended, and the population of the last. */
  generation = 0;
  population: readonly Solution[] = [];
  private readonly generations: number;
  private readonly exhaustedAt: number;
  private readonly optimizer: Optimizer;
  private proposal?: Proposal;
  /** The proposal's solutions, of which `count` have been told. */
  private told: Solution[] = [];
  private count = 0;

  constructor(setting: SearchSetting) {
    const { problem, algorithm, evaluations, seed, preference, extent } = setting;
    const { objectives, lower, upper, types } = problem;
    const { batchSize, generations } = lengthOf(setting);
    this.generations = generations;
    this.exhaustedAt = designsToExhaust(types, algorithm);
    this.optimizer = createComponent(algorithms, algorithm, {
      objectives,
      variables: lower.length,
      lower,
      upper,
      types,
      novelty: types && !algorithm.repeats ? new Novelty(types) : undefined,
      preference,
      extent,
      seed,
      generations,
      random: new Random(seed, 'algorithm'),
      quota: () => Math.min(batchSize, evaluations - this.generation * batchSize),
      goal: () => {
        const { point } = setting.preference ?? withPreference({});
        return pointAtGeneration({ steering: setting.steering, point }, this.generation + 1);
      },
    });
  }

  get finished(): boolean {
    return this.generation === this.generations;
  }

  /** Every possible design has been told, so the rest of the budget can only repeat them. */
  get exhausted(): boolean {
    return this.evaluations >= this.exhaustedAt;
  }

  /** The same until all of it has been told. A generation is bred only once it is asked for. */
  ask(): Proposal {
    return (this.proposal ??= this.optimizer.next().value as Proposal);
  }

  /** The result of the proposal's next solution, with its `totalViolation`. The search keeps `objectives`. */
  tell(objectives: readonly number[], violation: number): void {
    const proposal = this.ask();
    const solution = {
      row: this.evaluations++,
      variables: proposal[this.count],
      objectives: violation === Infinity ? objectives.slice().fill(0) : objectives,
      violation,
    };
    // Pushing onto an empty list would make room for 17, which a steady-state algorithm pays for with every child.
    if (this.count++ === 0) this.told = [solution];
    else this.told.push(solution);
    if (this.count < proposal.length) return;
    this.count = 0;
    const next = this.optimizer.next(this.told).value;
    if (isProposal(next)) {
      this.proposal = next;
      return;
    }
    this.proposal = undefined;
    this.population = next.population;
    this.generation++;
  }
}

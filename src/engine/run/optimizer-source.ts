import type { Solution } from '../algorithms/algorithm.ts';
import { algorithms } from '../algorithms/registry.ts';
import { createComponent, type ComponentSpec, type Preference } from '../descriptors/descriptor.ts';
import { Random } from '../numbers/random.ts';
import type { Problem } from '../problems/problem.ts';
import type { Sink, Source } from './source.ts';

export interface Search {
  problem: Problem;
  algorithm: ComponentSpec;
  evaluations: number;
  seed: number;
  /** In the engine's signs. */
  preference?: Preference;
  extent?: readonly number[];
}

function evaluator(problem: Problem, sink: Sink): (variables: number[]) => Solution {
  // Filled with a fraction so that the copies are arrays of doubles from the start.
  const blank = Array.from({ length: problem.objectives }, () => 0.5);
  const constraints = Array.from({ length: problem.constraints }, () => 0.5);
  // Looked up once: each run's problem has a shape of its own, which would void the compiled code of the run before.
  const evaluate = problem.evaluate.bind(problem);
  return (variables) => {
    const objectives = blank.slice();
    evaluate(variables, objectives, constraints);
    let violation = 0;
    for (const value of constraints) if (!(value <= 0)) violation += value;
    let finite = Number.isFinite(violation);
    for (const value of objectives) finite &&= Number.isFinite(value);
    if (!finite) violation = Infinity;
    const row = sink(variables, objectives, violation);
    return { row, variables, objectives: finite ? objectives : objectives.fill(0), violation };
  };
}

export function optimizerSource({ problem, algorithm, evaluations, seed, preference, extent }: Search): Source {
  const batchSize = algorithm.populationSize as number;
  const generations = Math.ceil(evaluations / batchSize);
  return {
    generations,
    evaluations,
    batchSize,
    open(sink) {
      let spent = 0;
      const quota = (): number => Math.min(batchSize, evaluations - spent);
      const { objectives, lower, upper } = problem;
      const optimizer = createComponent(algorithms, algorithm, {
        objectives,
        variables: lower.length,
        lower,
        upper,
        preference,
        extent,
        seed,
        generations,
        random: new Random(seed, 'algorithm'),
        quota,
        evaluate: evaluator(problem, sink),
      });
      return () => {
        const population = optimizer.next().value;
        spent += quota();
        const rows = new Int32Array(population.length);
        for (let i = 0; i < rows.length; i++) rows[i] = population[i].row;
        return rows;
      };
    },
  };
}

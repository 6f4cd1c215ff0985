import { lengthOf, Search, totalViolation, type SearchSetting } from '../algorithms/search.ts';
import { blankVector } from '../points/points.ts';
import type { Problem } from '../problems/problem.ts';
import type { Source } from './source.ts';

/** Drives a search by evaluating what it asks for at once. */
export function optimizerSource(setting: SearchSetting & { problem: Problem }): Source {
  const { problem, evaluations } = setting;
  return {
    ...lengthOf(setting),
    evaluations,
    search: setting,
    open(sink) {
      const search = new Search(setting);
      const blank = blankVector(problem.objectives);
      const constraints = blankVector(problem.constraints);
      // Looked up once: each run's problem has a shape of its own, which would void the compiled code of the run before.
      const evaluate = problem.evaluate.bind(problem);
      return () => {
        for (const { generation } = search; search.generation === generation;) {
          const proposal = search.ask();
          for (let i = 0; i < proposal.length; i++) {
            const variables = proposal[i];
            const objectives = blank.slice();
            evaluate(variables, objectives, constraints);
            const violation = totalViolation(objectives, constraints);
            sink(variables, objectives, violation);
            search.tell(objectives, violation);
          }
        }
        const { population } = search;
        const rows = new Int32Array(population.length);
        for (let i = 0; i < rows.length; i++) rows[i] = population[i].row;
        return rows;
      };
    },
  };
}

import { expect, test } from 'vitest';
import { formatPath } from '../../../engine/messages/errors.ts';
import { preview } from './preview.ts';

const fieldsAtFault = (draft) =>
  preview(draft)
    .issues.map(({ path }) => formatPath(path))
    .sort();

test('a wrong seed hides no fault of a component', () => {
  const draft = {
    problem: { id: 'dtlz2', objectives: 1 },
    algorithm: { id: 'nsga2', populationSize: 'many' },
    seed: -1,
    archivers: [
      { id: 'crowding', size: 10 },
      { id: 'hausdorff', size: 'abc' },
    ],
    selections: [{ id: 'cover', k: 0 }],
  };
  expect(fieldsAtFault(draft)).toEqual([
    'algorithm.populationSize',
    'archivers[1].size',
    'problem.objectives',
    'seed',
    'selections[0].k',
  ]);
});

test('a bound that is no number hides no other fault of the formulas, and causes none', () => {
  const problem = {
    id: 'formula',
    variables: [
      { name: 'radius', lower: 'abc', upper: 6 },
      { name: 'height', lower: 4, upper: 1 },
      { name: '2x', type: 'integer', lower: 0.5, upper: 3 },
      { name: 'wood', type: 'choice', choices: [] },
    ],
    objectives: [
      { name: 'a', formula: '2 * raduis' },
      { name: 'a', formula: 'radius * choose(wood, 1, 2)' },
    ],
    constraints: [{ formula: 'height + 3' }, { formula: 'radius <= height' }],
  };
  expect(fieldsAtFault({ problem })).toEqual([
    'problem.constraints[0].formula',
    'problem.objectives[0].formula',
    'problem.objectives[1].name',
    'problem.variables[0].lower',
    'problem.variables[1].upper',
    'problem.variables[2].lower',
    'problem.variables[2].name',
    'problem.variables[3].choices',
  ]);
});

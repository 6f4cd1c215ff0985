import { expect, it } from 'vitest';
import { planRun } from '../run/plan.ts';
import { headlineOf, questionOf } from './headline.ts';

const set = (name, kind, size, value, estimated = false) => ({ name, kind, size, score: { value, estimated } });
const population = set('the population', 'population', 100, 0.5);
const unbounded = set('the Unbounded archive', 'unbounded', 5000, 0.9, true);
const headline = (...sets) => headlineOf({ id: 'hv' }, 'HV', [population, ...sets]).join(' ');

it('ranks only sets of like size, and gives the unbounded archive as the mark', () => {
  expect(headline(unbounded, set('A', 'archive', 1000, 0.8), set('B', 'archive', 91, 0.6))).toBe(
    'Of the sets of 91 to 100 points, B has the best HV: 0.6000, against 0.5000 for the population. ' +
      'It is ≈ 0.9000 for all 5,000 non-dominated solutions found.',
  );
});

it('names no winner among sets of unlike size', () => {
  expect(headline(unbounded)).toBe(
    'HV is 0.5000 for the 100 points of the population and ≈ 0.9000 for all 5,000 non-dominated solutions found.',
  );
  expect(headline({ ...unbounded, size: 100 })).not.toContain('best');
  expect(headline({ ...unbounded, size: 1 })).toContain('for the 1 non-dominated solution found');
});

it('speaks of a final set where one was asked for', () => {
  expect(headline(set('A', 'archive', 100, 0.6), set('F', 'subset', 10, 0.4))).toMatch(
    /^HV is 0.4000 for the 10 points of F, /,
  );
});

it('keeps the mark of an estimate, and calls values that read the same a tie', () => {
  expect(headline(set('A', 'archive', 100, 0.6, true))).toContain('best estimated HV: ≈ 0.6000, against 0.5000');
  expect(headline(set('A', 'archive', 100, 0.500001))).toContain('A and the population share the best HV: 0.5000.');
});

it.each([
  [{}, 'hv'],
  [{ indicators: [{ id: 'coverage' }, { id: 'igd' }] }, 'igd'],
  [{ preference: { point: [1, 1] } }, 'igd-plus-c'],
  [{ selections: [{ id: 'preference', point: [1, 1] }] }, 'igd-plus-c'],
  [{ preference: { point: [1, 1] }, indicators: [{ id: 'hv' }, { id: 'igd-c' }] }, 'igd-c'],
])('the question of %j is answered by %s', (spec, id) => {
  expect(questionOf(planRun({ problem: { id: 'zdt1' }, ...spec }).spec, 2)?.id).toBe(id);
});

import { expect, it } from 'vitest';
import { loss } from '../library/loss.ts';
import { measure } from '../library/sets.ts';
import { Analysis } from '../run/analysis.ts';
import { planRun } from '../run/plan.ts';
import { membersOf, rowsBy } from '../run/recording.ts';
import { Runner } from '../run/runner.ts';
import { toVectors } from '../points/points.ts';
import * as plain from '../testing/brute-force.ts';
import { pointSet } from '../testing/point-sets.ts';

it.each(['cloud', 'sphere', 'converging', 'rounded', 'skewed', 'all equal'] as const)(
  'is the definition on %s',
  (shape) => {
    for (const objectives of [2, 3, 10]) {
      const points = pointSet(shape, 300, objectives);
      for (const set of [points.slice(0, 1), points.slice(100, 140), points]) {
        expect(loss(set, points).loss).toBeCloseTo(plain.loss(set, points), 12);
      }
    }
  },
);

// prettier-ignore
const front = [[0, 400], [1, 100], [4, 0], [50, 9000]];

it("takes its scale from the non-dominated points, and gives each objective's figure in its own units", () => {
  expect(loss([[1, 100]], front)).toEqual({ loss: 0.25, margins: [1, 100] });
  expect(measure([[1, 100]], { id: 'loss', front })).toBe(0.25);
  expect(loss([[-1, -100]], front).loss).toBe(-0.25);
});

it('counts any excess in an objective with no range as a whole range, whatever its units', () => {
  const flat = front.slice(0, 3).map((point) => [...point, 7]);
  expect(loss([[1, 100, 7]], flat)).toEqual({ loss: 0.25, margins: [1, 100, 0] });
  expect(loss([[1, 100, 7.5]], flat)).toEqual({ loss: 1, margins: [4, 400, 0.5] });
  expect(loss([[1, 100, 7e9]], flat).loss).toBe(1);
});

it('takes ranges that overflow', () => {
  // prettier-ignore
  const wide = [[-1.5e308, 1], [0, 0.25], [1.5e308, 0]];
  expect(loss([wide[1]], wide)).toEqual({ loss: 0.5, margins: [1.5e308, 0.5] });
});

it('refuses an empty set, and as an indicator ranks it last', () => {
  expect(() => loss([], front)).toThrow('points: is empty');
  expect(measure([], { id: 'loss', front })).toBe(Infinity);
});

it('compares a set of a run with everything seen by its generation, with or without a history', () => {
  const spec = { problem: { id: 'dtlz2' }, algorithm: { id: 'nsga2', populationSize: 20 }, generations: 12 };
  const lossAt = (history: string, generation: number) => {
    const indicator = { id: 'loss' };
    const recording = new Runner(planRun({ ...spec, indicators: [indicator], history })).complete();
    return { recording, value: new Analysis(recording).score({ indicator }, 0, generation).value };
  };
  for (const generation of [5, 12]) {
    const { recording, value } = lossAt('full', generation);
    const seen = toVectors(recording.objectives.all()).slice(0, rowsBy(recording, generation));
    const members = Array.from(membersOf(recording, 0, generation), (row) => seen[row]);
    expect(value).toBeGreaterThan(0);
    expect(value).toBeCloseTo(plain.loss(members, seen), 12);
  }
  expect(lossAt('none', 12).value).toBe(lossAt('full', 12).value);
});

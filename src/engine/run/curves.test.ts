import { describe, expect, it } from 'vitest';
import { hypervolume } from '../hypervolume/volume.ts';
import { indicators } from '../indicators/registry.ts';
import { toVectors } from '../points/points.ts';
import { Analysis } from './analysis.ts';
import { checkpointsOf } from './curves.ts';
import { planRun } from './plan.ts';
import { feasibleOf, membersOf, setsOf } from './recording.ts';
import { Runner } from './runner.ts';

const analyse = (spec) => new Analysis(new Runner(planRun(spec)).complete());
const valuesOf = (points) => points.map(({ value }) => value);
const near = (value) => (value === null ? null : expect.closeTo(value, 11));

const everyIndicator = [...indicators.map(({ id }) => ({ id })), { id: 'hausdorff', norm: 'max' }];
const archivers = [{ id: 'unbounded' }, { id: 'crowding', size: 9 }, { id: 'last-generations', size: 60 }];

describe.each([
  ['two objectives, infeasible at first', { id: 'tnk' }, { id: 'nsga2', populationSize: 4 }],
  ['a population with repeated rows', { id: 'dtlz2', objectives: 4 }, { id: 'moead', populationSize: 20 }],
  ['no known front, and units far apart', { id: 're61' }, { id: 'nsga2', populationSize: 20 }],
])('with %s', (_, problem, algorithm) => {
  const point = planRun({ problem }).subject.columns.objectives.map(() => 0.5);
  const preference = { point, radius: 0.6, normalize: true };
  const spec = { problem, algorithm, archivers, preference, generations: 24, checkpoints: 9, frontSize: 203 };
  const analysis = analyse({ ...spec, indicators: everyIndicator });
  const { recording } = analysis;
  analysis.refresh();
  const fresh = (metric, set, g) => analysis.measure(metric, membersOf(recording, set, g), g).value;

  it.each(recording.plan.spec.indicators)('$id follows each set as if it were measured afresh', (indicator) => {
    for (const set of setsOf(recording)) {
      const leaps = [20, 3, 4, 23, 1, 12];
      expect(leaps.map((g) => analysis.glance({ indicator }, set, g).value)).toEqual(
        leaps.map((g) => near(fresh({ indicator }, set, g))),
      );
      const expected = checkpointsOf(recording).map((g) => fresh({ indicator }, set, g));
      const curve = valuesOf(analysis.curve({ indicator }, set).complete());
      expect(curve).toEqual([...expected.slice(0, -1).map(near), expected.at(-1)]);
    }
  });
});

it('follows IGD in a large archive, by its definition', () => {
  const analysis = analyse({
    problem: { id: 'dtlz2', objectives: 7 },
    generations: 30,
    checkpoints: 5,
    frontSize: 150,
  });
  const front = toVectors(analysis.yardstick.context.front());
  for (const { generation, value } of analysis.curve({ indicator: { id: 'igd' } }, 1).complete()) {
    const rows = membersOf(analysis.recording, 1, generation);
    const members = toVectors(analysis.yardstick.toScale(analysis.recording.objectives.gather(rows)));
    const gaps = front.map((f) => Math.min(...members.map((a) => Math.hypot(...a.map((v, m) => v - f[m])))));
    expect(value).toBeCloseTo(gaps.reduce((a, b) => a + b) / gaps.length, 12);
  }
  expect(membersOf(analysis.recording, 1, 22).length).toBeGreaterThan(512);
});

describe.each([
  ['a sphere', { problem: { id: 'dtlz2', objectives: 6 } }],
  ['an inverted front', { problem: { id: 'maf1', objectives: 7 } }],
  ['units far apart', { problem: { id: 're61' }, normalization: 'none' }],
])('an estimated hypervolume curve on %s', (_, given) => {
  // The many checkpoints leave each few steps.
  const spec = { ...given, algorithm: { id: 'nsga2', populationSize: 30 }, generations: 300, checkpoints: 150 };
  const metric = { indicator: { id: 'hv', effort: 0.25 } };
  const analysis = analyse(spec);
  analysis.refresh();
  const { recording, yardstick } = analysis;
  const exact = (generation) => {
    const { points } = feasibleOf(recording, membersOf(recording, 1, generation));
    return hypervolume(yardstick.toScale(points), yardstick.context.referencePoint());
  };

  it('is labelled, lies within four standard errors, and ends at the final value with no step', () => {
    const points = analysis.curve(metric, 1).complete();
    const first = points.findIndex(({ estimated }) => estimated);
    expect(first).toBeGreaterThan(0);
    expect(first).toBeLessThan(100);
    expect(points[first - 1].value).toBe(exact(points[first - 1].generation));
    const errorOf = ({ note }) => Number(/([\d.]+)%/.exec(note)[1]) / 100;
    for (const point of [points[first], points[100], points[125]]) {
      const error = Math.hypot(errorOf(point), errorOf(points[148]));
      expect(Math.abs(point.value / exact(point.generation) - 1)).toBeLessThan(4 * error);
    }
    const [before, last] = points.slice(-2);
    expect(last.value).toBe(analysis.score(metric, 1, 300).value);
    const step = last.value / before.value - exact(300) / exact(before.generation);
    expect(Math.abs(step)).toBeLessThan(errorOf(before) / 4);
  });
});

it('gives the same curve however the run and its measuring are paced, and whatever is measured between', () => {
  const spec = { problem: { id: 'dtlz2', objectives: 6 }, generations: 20, frontSize: 100 };
  const metric = { indicator: { id: 'hv', effort: 0.01 } };
  const runner = new Runner(planRun(spec));
  const live = new Analysis(runner.recording);
  for (let generation = 1; generation <= 20; generation++) {
    runner.step();
    live.curve(metric, 1).complete();
    live.glance(metric, 1, 1 + (generation >> 1));
    // So many other curves make it forget its place.
    for (let p = 1; generation === 15 && p < 200; p++)
      live.curve({ indicator: { id: 'averaged-hausdorff', p } }, 0).extend();
  }
  const points = analyse(spec).curve(metric, 1).complete();
  expect(points[14].estimated).toBe(true);
  expect(live.curve(metric, 1).points).toEqual(points);
});

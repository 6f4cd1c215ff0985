/** The archivers behind real searches, against the figures of their papers and of an independent implementation. */
import { describe, expect, it } from 'vitest';
import { run } from '../../formats/run.ts';
import { createComponent, resolveComponent } from '../descriptors/descriptor.ts';
import { createProblem } from '../library/problem.ts';
import { measure } from '../library/sets.ts';
import { Random } from '../numbers/random.ts';
import { allocate, range } from '../points/points.ts';
import { problems } from '../problems/registry.ts';
import { startArchiver } from '../standalone.ts';
import { archivers } from './registry.ts';

const SEEDS = [1, 2, 3, 4, 5, 6];
const BATCH = 1000;

const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
const median = (values: number[]) => mean(values.toSorted((a, b) => a - b).slice(2, 4));

function expectWithinTenth(value: number, figure: number) {
  expect.soft(Math.abs(value / figure - 1), `${value} against ${figure}`).toBeLessThan(0.1);
}

/** A million uniform samples, without the runner's bookkeeping. */
function randomSearch(id: string, seed: number) {
  const problem = createComponent(problems, resolveComponent(problems, { id }, {}), undefined);
  const { lower, upper } = problem;
  const setting = { objectives: 2 };
  const spec = resolveComponent(archivers, { id: 'hausdorff', size: 30, delta: 0.01 }, setting);
  const archiver = startArchiver(spec, seed, setting);
  const random = new Random(seed);
  const [x, f, points] = [[0.5, 0.5], [0.5, 0.5], allocate(BATCH, 2)];
  for (let start = 0; start < 1e6; start += BATCH) {
    for (let i = 0; i < BATCH; i++) {
      for (let j = 0; j < 2; j++) x[j] = lower[j] + random.next() * (upper[j] - lower[j]);
      problem.evaluate(x, f, []);
      for (let m = 0; m < 2; m++) points.data[2 * i + m] = f[m];
    }
    archiver.add({ rows: range(BATCH, start), points });
  }
  return { points: archiver.members().points, ...archiver.estimates?.() };
}

function behindNsga2(id: string, archiver: { id: string; [parameter: string]: unknown }) {
  const front = createProblem({ id, objectives: 3 }).front(10_000) ?? [];
  const spec = { problem: { id, objectives: 3 }, generations: 300, indicators: [], archivers: [archiver] };
  const algorithm = { id: 'nsga2', populationSize: 100 };
  return { front, runs: SEEDS.map((seed) => run({ ...spec, algorithm, seed, history: 'none' })) };
}

describe('the Hausdorff archiver', () => {
  it.each([
    ['conv', 0.039, 0.04, 0.0169, 0.0159],
    ['dent', 0.17, 0.171, 0.0732, 0.0696],
    ['linear', 0.022, 0.022, 0.0145, 0.0139],
    ['rud1', 0.122, 0.118, 0.053, 0.0501],
    ['rud2', 0.116, 0.117, 0.0534, 0.0505],
    ['rud3', 0.039, 0.035, 0.0173, 0.0154],
  ])('gives the known distances and estimates on %s', (id, hausdorff, h, averaged, d2) => {
    const front = createProblem({ id }).front(5000) ?? [];
    const ends = SEEDS.map((seed) => randomSearch(id, seed));
    const meanOf = (indicator: { id: string; norm?: string }) =>
      mean(ends.map(({ points }) => measure(points, { ...indicator, front })));
    expectWithinTenth(meanOf({ id: 'hausdorff', norm: 'max' }), hausdorff);
    expectWithinTenth(meanOf({ id: 'averaged-hausdorff' }), averaged);
    expectWithinTenth(mean(ends.flatMap((end) => end.h ?? [])), h);
    expectWithinTenth(mean(ends.flatMap((end) => end.d2 ?? [])), d2);
  });

  it("is nearer to DTLZ2's front than NSGA-II's population", () => {
    const { front, runs } = behindNsga2('dtlz2', { id: 'hausdorff', size: 100 });
    const distanceOf = ({ objectives }: { objectives: number[][] }) =>
      measure(objectives, { id: 'averaged-hausdorff', front });
    expectWithinTenth(mean(runs.map(({ archives }) => distanceOf(archives[0]))), 0.06);
    expectWithinTenth(mean(runs.map(({ population }) => distanceOf(population))), 0.08);
    expectWithinTenth(mean(runs.map(({ archives }) => archives[0].estimates?.delta[0] ?? 0)), 0.11);
  });
});

describe('the Hausdorff archiver on real scales', () => {
  const ids = problems.map(({ id }) => id).filter((id) => /^re\d+$/.test(id));

  it.each(ids)("has no worse a scaled IGD than NSGA-II's population on %s, whose front it does not know", (id) => {
    for (const seed of [1, 2, 3]) {
      const { population, archives } = run({
        problem: { id },
        archivers: [{ id: 'hausdorff' }],
        indicators: [{ id: 'igd' }],
        generations: 150,
        history: 'none',
        seed,
      });
      expect(archives[0].indicators.igd).toBeLessThanOrEqual(population.indicators.igd);
    }
  });

  it.each(['maf3', 'maf4'])("stays above three quarters of its size on %s, where the paper's collapses", (id) => {
    const sizes = SEEDS.map((seed) =>
      run({
        problem: { id },
        algorithm: { id: 'nsga2', populationSize: 50 },
        archivers: [true, false].map((resetOnCollapse) => ({ id: 'hausdorff', size: 50, resetOnCollapse })),
        indicators: [],
        generations: 1000,
        history: 'none',
        seed,
      }).archives.map(({ rows }) => rows.length),
    );
    expect(Math.min(...sizes.map(([mended]) => mended))).toBeGreaterThan(37);
    expect(Math.min(...sizes.map(([, published]) => published))).toBeLessThan(20);
  });
});

describe('the decomposition archiver', () => {
  it.each([
    ['dtlz2', 0.0505],
    ['dtlz1', 0.0198],
  ])('gives the known IGD behind NSGA-II on %s', (id, igd) => {
    const { front, runs } = behindNsga2(id, { id: 'decomposition', divisions: 13 });
    expectWithinTenth(median(runs.map(({ archives }) => measure(archives[0].objectives, { id: 'igd', front }))), igd);
  });
});

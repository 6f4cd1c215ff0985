import { describe, expect, it } from 'vitest';
import { createArchiver } from '../../library/archiver.ts';
import { lossOf } from '../../loss/loss.ts';
import { frontOf, largestShare } from '../../loss/scale.ts';
import { Random } from '../../numbers/random.ts';
import { boundingBox, fromVectors, toVectors } from '../../points/points.ts';
import { planRun } from '../../run/plan.ts';
import { Runner } from '../../run/runner.ts';
import { cover } from '../../selection/cover/cover.ts';
import { play, sphere, STREAMS } from '../testing/streams.ts';

const { converging } = STREAMS;

const streams: typeof STREAMS = {
  ...STREAMS,
  clusters(count, objectives, seed) {
    const centres = sphere(4, objectives, seed);
    return sphere(count, objectives, seed).map((point, i) =>
      point.map((value, m) => centres[Math.floor(i / 25) % 4][m] + 1e-4 * value),
    );
  },
  'scales 1e9 apart': (...shape) => converging(...shape).map((point) => point.map((v, m) => v * (m % 2 ? 1e6 : 1e-3))),
  'a large offset': (...shape) => converging(...shape).map((point) => point.map((value) => 1e15 + 9 * value)),
  'a growing range': (...shape) => sphere(...shape).map((p, i) => p.map((v) => (v * v - 1 / p.length) * 1.3 ** i)),
  'a worsening search': (...shape) => converging(...shape).reverse(),
  'the largest numbers': (...shape) => sphere(...shape).map((point) => point.map((v) => (2 * v - 1) * 1.7e308)),
  'the smallest numbers': (...shape) => sphere(...shape).map((point) => point.map((v) => (v - 0.5) * 1e-321)),
};

/** With no allowance for rounding, however the comparison is written. */
const isWithin = (member: number[], point: number[], margins: number[]) =>
  margins.every(
    (margin, m) => member[m] - point[m] <= margin && member[m] <= point[m] + margin && member[m] - margin <= point[m],
  );

/** The certificate, the loss and that of `cover` on everything, as shares of the range. */
function outcomeOf(points: number[][], size: number) {
  const archiver = createArchiver({ id: 'certified', size }, { objectives: points[0].length });
  archiver.add(points);
  archiver.finish();
  const front = frontOf(fromVectors(points));
  return {
    certified: largestShare(archiver.certificate() ?? [], boundingBox(front)),
    loss: lossOf(fromVectors(archiver.objectives()), front)?.loss ?? NaN,
    best: cover(front, { k: size }).loss,
  };
}

describe.each(Object.keys(streams))('on a stream with %s', (name) => {
  it.each([
    { objectives: 2, size: 1, memory: 1, batch: 1 },
    { objectives: 2, size: 4, memory: 4, batch: 1 },
    { objectives: 3, size: 5, memory: 1, batch: 1 },
    { objectives: 3, size: 4, memory: 6, batch: 70 },
    { objectives: 5, size: 3, memory: 3, batch: 7 },
    { objectives: 10, size: 4, memory: 10, batch: 30 },
  ])('is bounded and its certificate true at every step: %o', ({ objectives, size, memory, batch }) => {
    const points = streams[name](240, objectives, objectives + size);
    const { steps, end } = play({ id: 'certified', size, memory }, points, { batch });
    const faults = [...steps, end].flatMap(({ seen, rows, certificate, corners, before }) => {
      const [offered, bounds] = [points.slice(0, seen), toVectors(corners)];
      const checks = {
        length: certificate.length === objectives && certificate.every((margin) => margin >= 0),
        certificate: offered.every((point) => rows.some((row) => isWithin(points[row], point, certificate))),
        corners: offered.every((point) => bounds.some((corner) => corner.every((value, m) => value <= point[m]))),
        memory: Math.max(before, bounds.length) <= 2 * memory * size,
      };
      return Object.entries(checks).flatMap(([check, holds]) => (holds ? [] : `${check} after ${seen} rows`));
    });
    expect(faults).toEqual([]);
    expect(end.size).toBeLessThanOrEqual(size);
  });
});

it('certifies no loss until it drops something, and then exact differences', () => {
  const archiver = createArchiver({ id: 'certified', size: 1 }, { objectives: 3 });
  expect(archiver.certificate()).toEqual([0, 0, 0]);
  archiver.add([
    [0, 900, 7],
    [4, 300, 7],
    [10, 0, 7],
  ]);
  expect([archiver.size, archiver.certificate()]).toEqual([3, [0, 0, 0]]);
  archiver.finish();
  expect([archiver.rows(), archiver.certificate()]).toEqual([[1], [4, 300, 0]]);
  expect(createArchiver({ id: 'crowding' }, { objectives: 2 }).certificate()).toBeUndefined();
});

it('forgets its loss once a solution dominates all corners', () => {
  const { steps } = play({ id: 'certified', size: 2, memory: 2 }, [...sphere(50, 2, 1), [0, 0]]);
  expect(Math.min(...steps[49].certificate)).toBeGreaterThan(0);
  expect(steps[50].certificate).toEqual([0, 0]);
});

it('gives the same result however the stream is cut, and whether or not anyone asks for the certificate', () => {
  const [spec, points] = [{ id: 'certified', size: 6, memory: 4 }, converging(600, 3, 2)];
  const archiver = createArchiver(spec, { objectives: 3 });
  archiver.add(points);
  archiver.finish();
  const { end } = play(spec, points);
  expect([archiver.rows(), archiver.certificate()]).toEqual([end.rows, end.certificate]);
});

it('names a member of the time as the stand-in of each that it drops', () => {
  const { steps, end } = play({ id: 'certified', size: 3, memory: 2 }, sphere(100, 2, 1));
  for (const [reason, some] of [
    ['thinned', steps],
    ['final choice', [end]],
  ] as const) {
    const drops = some.flatMap(({ events, rows }) => events.flatMap((e) => (e.kind === 'leave' ? { ...e, rows } : [])));
    expect(drops.length).toBeGreaterThan(0);
    expect(drops.filter((drop) => !drop.reason?.includes(reason) || !drop.rows.includes(drop.cause))).toEqual([]);
  }
});

it.each([2, 3])('does not drift over hundreds of thinnings, with %d objectives', (objectives) => {
  const shuffled = sphere(30_000, objectives, 5);
  for (const points of [shuffled, shuffled.toSorted((a, b) => a[0] - b[0])]) {
    const { certified, loss, best } = outcomeOf(points, 10);
    expect(certified / loss).toBeLessThan(1.2);
    expect(loss / best).toBeLessThan(1.4);
  }
});

it('recovers from merges that were made while the front was a hundred times as wide', () => {
  const random = new Random(3);
  const points = [100, 10, 1].flatMap((scale) =>
    sphere(3000, 3, random.below(1000)).map((point) => point.map((value) => scale * (1 - value * value))),
  );
  const { certified, loss } = outcomeOf(points, 10);
  expect(certified / loss).toBeLessThan(1.2);
});

it.each([106, 115])('lets no dominated outlier stretch its range on IDTLZ1, seed %d', (seed) => {
  const plan = planRun({ problem: { id: 'idtlz1' }, generations: 200, seed, archivers: [] });
  const { certified, loss, best } = outcomeOf(toVectors(new Runner(plan).complete().objectives.all()), 30);
  expect(certified / loss).toBeLessThan(1.2);
  expect(loss / best).toBeLessThan(1.4);
});

it('refuses before the run a size that its final choice would refuse', () => {
  expect(() => createArchiver({ id: 'certified', size: 8000 }, { objectives: 10 })).toThrow(/smaller size or memory/);
});

import { describe, expect, it } from 'vitest';
import { Random } from '../../numbers/random.ts';
import { dominates } from '../../testing/brute-force.ts';
import { play, sphere, STREAMS } from '../testing/streams.ts';

const squared = (a: number[], b: number[], weights: number[]) =>
  a.reduce((sum, value, m) => sum + (value * weights[m] - b[m] * weights[m]) ** 2, 0);

/** Algorithms 2 and 4 of the paper, step by step. With no `size` it is ArchiveUpdateTight2. */
function plainArchiver(points: number[][], smallest: number[], size?: number, resetOnCollapse = false) {
  const random = new Random(1, 'archiver/hausdorff');
  const weights = smallest.map((length) => Math.min(...smallest) / length);
  const gap = (a: number, b: number) => squared(points[a], points[b], weights);
  let [rows, delta, resets] = [[] as number[], smallest, 0];

  function pruneTwo() {
    const chain = rows.toSorted((a, b) => points[a][0] - points[b][0]);
    const gaps = chain.slice(1).map((row, i) => gap(chain[i], row));
    const m = gaps.indexOf(Math.min(...gaps));
    if (m === 0 || m === gaps.length - 1) return chain[m || 1];
    return gap(chain[m + 1], chain[m - 1]) < gap(chain[m + 2], chain[m]) ? chain[m] : chain[m + 1];
  }

  function pruneMany() {
    const pairs = rows.flatMap((newer, i) => rows.slice(0, i).map((older) => [older, newer]));
    const [older, newer] = pairs.reduce((a, b) => (gap(b[0], b[1]) < gap(a[0], a[1]) ? b : a));
    return random.coin() ? older : newer;
  }

  points.forEach((p, row) => {
    const members = rows.map((member) => points[member]);
    const epsilonDominated = members.some((a) => a.every((value, m) => value - delta[m] <= p[m]));
    const near = members.some((a) => a.every((value, m) => Math.abs(value - p[m]) <= delta[m]));
    const beaten = members.filter((a) => dominates(p, a));
    if (epsilonDominated && (near || members.some((a) => dominates(a, p))) && beaten.length === 0) return;
    rows = [...rows.filter((member) => !dominates(p, points[member])), row];
    if (size === undefined) return;
    const collapsed = resetOnCollapse && delta !== smallest && rows.length < 0.75 * size;
    if (collapsed || beaten.some((a) => a[p.length === 2 ? 'some' : 'every']((value, m) => value - p[m] > delta[m]))) {
      [delta, resets] = [smallest, resets + 1];
    }
    if (rows.length <= size) return;
    delta = delta.map((length) => length * ((size + 1) / size));
    const goes = p.length === 2 ? pruneTwo() : pruneMany();
    rows = rows.filter((member) => member !== goes);
  });
  return { rows, delta, resets };
}

const DELTAS = [
  [1 / 128, 1 / 64],
  [1 / 64, 1 / 64, 1 / 32],
  [1 / 16, 1 / 16, 1 / 16, 1 / 16],
];

describe.each(Object.keys(STREAMS))('on a stream with %s', (name) => {
  it.each([false, true])(
    'the Hausdorff archiver equals its plain definition, resetOnCollapse %s',
    (resetOnCollapse) => {
      for (const delta of DELTAS) {
        for (const size of [2, 9, 20]) {
          const points = STREAMS[name](400, delta.length, size);
          const { rows, end } = play({ id: 'hausdorff', size, delta, resetOnCollapse }, points, { batch: 25 });
          expect({ rows, ...end.estimates }).toMatchObject(plainArchiver(points, delta, size, resetOnCollapse));
        }
      }
    },
  );

  it('the Hausdorff archiver with no known front keeps the same members however the stream is cut', () => {
    for (const objectives of [2, 3, 5]) {
      const points = STREAMS[name](400, objectives, 1);
      const [single, ...others] = [1, 25, 400].map((batch) => play({ id: 'hausdorff', size: 20 }, points, { batch }));
      for (const { end } of others) expect([end.rows, end.estimates]).toEqual([single.rows, single.end.estimates]);
    }
  });

  it('the tight archiver equals its plain definition, and ε-dominates every point seen', () => {
    for (const delta of DELTAS) {
      const points = STREAMS[name](400, delta.length, 1);
      const { rows } = play({ id: 'tight', delta }, points, { batch: 25 });
      expect(rows).toEqual(plainArchiver(points, delta).rows);
      const covered = (p: number[]) => rows.some((row) => points[row].every((a, m) => a - delta[m] <= p[m]));
      expect(points.filter((p) => !covered(p))).toEqual([]);
    }
  });
});

describe('the Hausdorff archiver', () => {
  const id = 'hausdorff';
  const line = (...firsts: number[]) => firsts.map((first) => [first, -first]);

  it('estimates from the gaps of at most 2Δ alone', () => {
    expect(play({ id, delta: 1 }, line(0, 1.5, 3.5, 20)).end.estimates).toEqual({
      delta: [1, 1],
      h: 1,
      hEuclidean: expect.closeTo(Math.SQRT2),
      d2: expect.closeTo((1.75 * Math.SQRT2) / 2 / Math.sqrt(3)),
      resets: 0,
    });
  });

  it('has no h, rather than 0, where no gap counts', () => {
    expect(play({ id, delta: 1 }, line(0, 5)).end.estimates).toMatchObject({ h: null, d2: null });
  });

  it('multiplies the smallest Δ by κ at a reset, and refuses only within Θ·Δ', () => {
    const jump = [5, 0].map((value) => [value, value]);
    expect(play({ id, delta: 1, kappa: 2 }, jump).end.estimates).toMatchObject({ delta: [2, 2], resets: 1 });
    expect(play({ id, delta: 1, theta: 0.5 }, line(0, 0.4, 0.6)).rows).toEqual([0, 2]);
  });

  it("spares an objective's best point when asked to", () => {
    const points = [
      [0, 5, 5],
      [0.1, 4.9, 4.9],
      [5, 0, 6],
      [6, 6, 0],
    ];
    const kept = (keepExtremes: boolean) =>
      new Set([1, 2, 3, 4, 5, 6, 7, 8].map((seed) => play({ id, size: 3, keepExtremes }, points, { seed }).rows[0]));
    expect(kept(true)).toEqual(new Set([0]));
    expect(kept(false)).toEqual(new Set([0, 1]));
  });

  it("takes the smallest Δ from the front's extent, or else from the members'", () => {
    const { resolved } = play({ id, size: 25 }, sphere(3, 3, 1), { extent: [1, 50, 100] });
    expect(resolved.delta).toEqual([0.02, 1, 2]);
    const shrinking = [
      [0, 1e9],
      [1e6, 0],
      [-1, 0],
      [1, -500],
    ];
    const deltas = play({ id }, shrinking).steps.map(({ estimates }) => estimates?.delta);
    expect(deltas).toEqual([
      [0, 0],
      [1e3, 1e6],
      [0, 0],
      [0.002, 0.5],
    ]);
  });

  it('with no known front fills up although an outlier makes Δ wider than the rest', () => {
    const points = [[-1e9, 1e9], ...line(1, 2, 3, 4, 5)];
    expect(play({ id, size: 6 }, points).rows).toHaveLength(6);
  });

  it('prunes by the extent that the members have now, not by that of the first overflow', () => {
    const stretched = sphere(40, 3, 1).map(([x, y, z]) => [x + 2, y + 2, 1e6 * (z + 2)]);
    const front = sphere(1000, 3, 2);
    const offered = [...stretched, [1.5, 1.5, 1.5], ...front];
    const members = play({ id, size: 30 }, offered).rows.map((row) => offered[row]);
    const gaps = members.flatMap((a, i) => members.slice(0, i).map((b) => Math.sqrt(squared(a, b, [1, 1, 1]))));
    const farthest = Math.max(
      ...front.map((p) => Math.min(...members.map((a) => Math.sqrt(squared(a, p, [1, 1, 1]))))),
    );
    expect(members).toHaveLength(30);
    // Evenly spread: no hole is much wider than the closest pair is apart.
    expect(farthest).toBeLessThan(2 * Math.min(...gaps));
  });

  it('with no known front resets Δ when a newcomer stretches the extent more than twofold', () => {
    const front = sphere(500, 3, 1);
    const after = (height) => play({ id, size: 20 }, [...front, [-0.01, -0.01, height]], { batch: 500 }).steps;
    const resetsBy = ([before, last]) => last.estimates.resets - before.estimates.resets;
    expect([1.5, 1000].map((height) => resetsBy(after(height)))).toEqual([0, 1]);
  });

  it('spares the extremes by default only where they set its units', () => {
    const spared = (spec, known) => play({ id, ...spec }, [[1, 2, 3]], known).resolved.keepExtremes;
    expect([spared({}), spared({ delta: 1 }), spared({}, { extent: [1, 1, 1] })]).toEqual([true, false, false]);
  });

  it('does not compound κ while a lone member improves', () => {
    const descent = [9, 8, 7, 6, 5].map((value) => [value, value]);
    expect(play({ id, kappa: 10 }, [...descent, [4, 6]]).end.estimates?.delta).toEqual([0.001, 0.001]);
  });

  it('resets Δ once when an archive that has overflowed falls below three quarters, unless told not to', () => {
    // The last two points remove members without a jump: they gain nothing in the third objective.
    const points = [...line(0, 10, 20, 30, 40), [0, -30], [0, -40]].map((point) => [...point, 0]);
    const end = (resetOnCollapse) => play({ id, size: 4, delta: 1, resetOnCollapse }, points).end;
    expect(end(true).estimates).toMatchObject({ delta: [1, 1, 1], resets: 1 });
    expect(end(false).estimates).toMatchObject({ delta: [1.25, 1.25, 1.25], resets: 0 });
  });
});

import { describe, expect, it } from 'vitest';
import { sphere, STREAMS } from '../archivers/testing/streams.ts';
import { select } from '../library/sets.ts';
import { InputError } from '../messages/errors.ts';
import { allocate } from '../points/points.ts';
import { distance } from '../testing/brute-force.ts';
import reference from './fixtures/selection.json' with { type: 'json' };
import { selections } from './registry.ts';

it.each(reference.cases)("gives the authors' rows: $method, $kind, k = $k", ({ method, points, k, rows }) => {
  expect(select(points, { id: method, k })).toEqual(rows);
});

describe.each(selections)('$id', ({ id }) => {
  const choose = (points: number[][], k: number) =>
    select(points, { id, k, ...(id === 'preference' && { point: points[0], radius: 0.5 }) });

  it.each(Object.keys(STREAMS))('gives k distinct rows, the same each time, of a set with %s', (name) => {
    for (const objectives of id === 'hypervolume-optimal' ? [2] : [2, 4]) {
      const points = STREAMS[name](50, objectives, 1);
      for (const k of [1, 2, 17, 49]) {
        const rows = choose(points, k);
        expect(new Set(rows.filter((row) => row in points)).size).toBe(k);
        expect(rows).toHaveLength(k);
        expect(choose(points, k)).toEqual(rows);
      }
    }
  });

  it('gives all rows if there are at most k', () => {
    expect(choose(sphere(3, 2, 1), 3)).toEqual([0, 1, 2]);
    expect(choose(sphere(1, 2, 1), 3)).toEqual([0]);
  });

  if (id !== 'preference') {
    it("does not depend on the objectives' units, however extreme", () => {
      const points = sphere(60, id === 'hypervolume-optimal' ? 2 : 3, 2).map((point) => point.map((v) => 2 * v - 1));
      const stretched = points.map(([a, b, ...rest]) => [a * 2 ** 1023 * 1.5, b * 2 ** -900, ...rest]);
      expect(choose(stretched, 9)).toEqual(choose(points, 9));
    });
  }
});

describe('preference selection', () => {
  const id = 'preference';
  const line = Array.from({ length: 101 }, (_, i) => [i, 100 - i]);

  it('centres the region on the nearest candidate, not on the reference point', () => {
    expect(select(line, { id, k: 5, point: [0, 40], radius: 3 })).toEqual([28, 29, 30, 31, 32]);
  });

  it('adds the next nearest to a region with too few, the lower row first', () => {
    expect(select(line, { id, k: 4, point: [30, 70], radius: 0.1 })).toEqual([28, 29, 30, 31]);
  });

  it('spreads k over a region with more', () => {
    const points = sphere(2000, 2, 3);
    const region = [...points.keys()].filter((row) => distance(points[row], points[7]) <= 0.1);
    const spread = (set: number[][]) => Math.min(...set.flatMap((a, i) => set.slice(0, i).map((b) => distance(a, b))));
    const rows = select(points, { id, k: 10, point: points[7].map((value) => value / 2) });
    expect(region).toEqual(expect.arrayContaining(rows));
    expect(spread(rows.map((row) => points[row]))).toBeGreaterThan(0.9 * (0.2 / 9));
  });

  it('measures in raw units, or in scaled ones if asked', () => {
    const points = line.map(([a, b]) => [a, 1000 * b]);
    const options = { id, k: 1, point: [0, 40_000], radius: 1e-6 };
    expect(select(points, options)).toEqual([60]);
    expect(select(points, { ...options, normalize: true })).toEqual([30]);
  });

  it('refuses a missing reference point, one of the wrong length, and a radius of 0', () => {
    expect(() => select(line, { id })).toThrow('point: is missing');
    expect(() => select(line, { id, point: [1, 2, 3] })).toThrow('point: has 3 values; give 2');
    expect(() => select(line, { id, point: [1, 2], radius: 0 })).toThrow('radius: must be a number above 0');
  });
});

describe('a set that would take too long', () => {
  it.each([
    ['clustering', 20, 10_001, 100, 'clustering takes at most 10,000 with 20 objectives'],
    ['hypervolume-removal', 8, 451, 100, 'hypervolume removal takes at most 450 with 8 objectives'],
    ['hypervolume', 10, 1000, 100, 'hypervolume selection takes at most 700 with 10 objectives and k = 100'],
    ['distance', 9, 50_001, 40_000, 'distance selection takes at most 50,000 with 9 objectives'],
    ['iterative-distance', 2, 40_000, 30_000, 'k: must be at most 27,015 with 10,000 iterations'],
  ])('is refused by %s, with the limit', (id, objectives, count, k, message) => {
    const attempt = () => select(allocate(count, objectives), { id, k });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });

  it('is taken by hypervolume selection with anySize', () => {
    expect(select(allocate(1000, 10), { id: 'hypervolume', k: 100, anySize: true })).toHaveLength(100);
  });
});

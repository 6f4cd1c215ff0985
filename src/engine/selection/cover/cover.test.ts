import { describe, expect, it } from 'vitest';
import { selection } from '../../library/loss.ts';
import { select } from '../../library/sets.ts';
import { lossOf } from '../../loss/loss.ts';
import { boundingBox, fromVectors, gather } from '../../points/points.ts';
import { loss, nondominated, subsets } from '../../testing/brute-force.ts';
import { pointSet } from '../../testing/point-sets.ts';
import { selections } from '../registry.ts';
import { cover } from './cover.ts';

const id = 'cover';
const pick = (points: number[][], rows: readonly number[]) => rows.map((row) => points[row]);

describe.each([2, 3, 5])('against every subset, with %i objectives', (objectives) => {
  const sets = (['sphere', 'converging', 'rounded', 'skewed'] as const).flatMap((shape) =>
    [1, 2].map((seed) => pointSet(shape, 11, objectives, seed)),
  );

  it.each([[[]], [[3]], [[0, 7]]])(
    'has the least loss of k, and the fewest within a tolerance, pinning %j',
    (pinned) => {
      for (const points of sets) {
        const front = pick(points, nondominated(points));
        const least = [Infinity, 1, 2, 3, 4, 5].map((k) => {
          const allowed = k > 5 ? [] : subsets(11, k).filter((rows) => pinned.every((row) => rows.includes(row)));
          return Math.min(...allowed.map((rows) => loss(pick(points, rows), front, front)));
        });
        for (let k = Math.max(1, pinned.length); k <= 5; k++) {
          const found = cover(fromVectors(points), { k }, { pinned });
          expect(found.indices).toHaveLength(k);
          expect(found.indices).toEqual(expect.arrayContaining(pinned));
          expect(loss(pick(points, found.indices), points)).toBeCloseTo(least[k], 13);
          expect(found.loss).toBeCloseTo(least[k], 13);
          expect(found.lowerBound()).toBe(found.loss);

          const few = cover(fromVectors(points), { tolerance: least[k] }, { pinned });
          expect(few.indices).toHaveLength(least.findIndex((value) => value <= least[k] + 5e-16));
          expect(loss(pick(points, few.indices), points)).toBeLessThanOrEqual(least[k] + 1e-15);
          expect(few.fewest).toBe(true);
        }
      }
    },
  );

  it('covers other targets, on a given scale', () => {
    for (const seed of [1, 2, 3, 4]) {
      const points = pointSet('sphere', 10, objectives, seed);
      const shift = seed % 2 === 0 ? 0.9 : 1.5;
      const targets = pointSet('sphere', 30, objectives, seed).map((point) => point.map((value) => shift * value));
      const options = { targets: fromVectors(targets), scale: boundingBox(fromVectors(points)) };
      for (const k of [1, 2, 4, 10]) {
        const least = Math.min(...subsets(10, k).map((rows) => loss(pick(points, rows), targets, points)));
        const found = cover(fromVectors(points), { k }, options);
        expect(found.indices).toHaveLength(k);
        expect(loss(pick(points, found.indices), targets, points)).toBeCloseTo(least, 13);
        expect(found.loss).toBeCloseTo(least, 13);
      }
    }
  });
});

it.each([
  ['sphere', 1500, 3, 10],
  ['converging', 1500, 4, 25],
  ['rounded', 400, 5, 8],
  ['constant column', 300, 4, 200],
  ['sphere', 120, 20, 6],
] as const)('loses less than any other method on a %s of %i × %i, k = %i', (shape, count, objectives, k) => {
  const all = fromVectors(pointSet(shape, count, objectives));
  const found = selection(all, { id, k });
  expect(found.loss).toBe(lossOf(gather(all, found.rows), all)?.loss);
  expect(found.lowerBound).toBeLessThanOrEqual(found.loss);
  expect(found.lowerBound).toBeGreaterThan(found.loss / 2);
  const unable = ['cover', 'preference', 'hypervolume-optimal', ...(objectives > 5 ? ['hypervolume-removal'] : [])];
  for (const other of selections.filter((method) => !unable.includes(method.id))) {
    expect(found.loss).toBeLessThanOrEqual(selection(all, { id: other.id, k, seed: 5 }).loss);
  }
});

it('gives a lower bound that holds where the set is too large for the exact search', () => {
  // With a constant third objective the sweep of the other two knows the least loss.
  const points = pointSet('sphere', 4000, 2);
  const padded = points.map((point) => [...point, 1]);
  for (const k of [2, 7, 40]) {
    const [exact, found] = [points, padded].map((set) => selection(set, { id, k }));
    expect(found.lowerBound).toBeLessThanOrEqual(exact.loss);
    expect(found.lowerBound).toBeGreaterThan(0.9 * exact.loss);
    expect(found.loss).toBeLessThan(1.05 * exact.loss);
  }
});

it('reaches a tolerance on a large set, around pinned rows', () => {
  const points = fromVectors(pointSet('sphere', 2000, 4));
  const found = selection(points, { id, tolerance: 0.15, pinned: [5, 6] });
  expect(found.rows).toEqual(expect.arrayContaining([5, 6]));
  expect(lossOf(gather(points, found.rows), points)?.loss).toBeLessThanOrEqual(0.15);
  expect(selection(points, { id, k: found.rows.length - 3, pinned: [5, 6] }).loss).toBeGreaterThan(0.15);
});

it('counts a gap of exactly the tolerance as within it', () => {
  const line = Array.from({ length: 101 }, (_, i) => [i, 100 - i]);
  // Each row covers 21.
  expect(select(line, { id, tolerance: 0.1 })).toHaveLength(5);
  expect(select(line, { id, tolerance: 0.02 })).toHaveLength(21);
  expect(select(line, { id, tolerance: 0 })).toHaveLength(101);
});

it('spends spare picks on the worst of the rest where one target cannot be covered better', () => {
  const line = Array.from({ length: 9 }, (_, i) => [i, 8 - i]);
  const { indices } = cover(fromVectors(line), { k: 3 }, { targets: fromVectors([...line.slice(1), [-20, 8]]) });
  expect(indices[2]).toBeGreaterThan(5);
});

it('depends on no seed', () => {
  const points = pointSet('sphere', 1200, 3);
  expect(select(points, { id, k: 6, seed: 2 })).toEqual(selection(points, { id, k: 6, seed: 3 }).rows);
});

it('refuses k beside a tolerance, a pin that is no row, and pins for another method', () => {
  const points = pointSet('sphere', 5, 2);
  expect(() => select(points, { id, k: 2, tolerance: 0.1 })).toThrow('tolerance: cannot stand beside k');
  expect(() => selection(points, { id, pinned: [5] })).toThrow('pinned[0]: must be a whole number from 0 to 4');
  expect(() => selection(points, { id: 'distance', pinned: [1] })).toThrow('pinned: does not apply to distance');
});

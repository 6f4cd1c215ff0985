import { afterEach, describe, expect, it, vi } from 'vitest';
import { fromVectors, range } from '../points/points.ts';
import { nondominated } from '../testing/brute-force.ts';
import { pointSet } from '../testing/point-sets.ts';
import { Kernel } from '../wasm/kernel.ts';
import { createNondominatedSet } from './nondominated-set.ts';
import { nondominatedIndices } from './nondominated.ts';

function setOf(vectors: number[][]) {
  const set = createNondominatedSet(vectors[0].length);
  set.insertAll({ rows: range(vectors.length), points: fromVectors(vectors) });
  return set;
}

const UNITS: Record<string, (value: number, m: number) => number> = {
  'units a million apart': (value, m) => value * 1e6 ** (m % 3),
  'differences in the last digits': (value) => 1 + 1e-13 * value,
  'ranges that overflow': (value) => (2 * value - 1) * 1.7e308,
  'ranges whose inverse overflows': (value) => value * 1e-320,
  'far outliers': (value) => (value > 0.5 ? 1e200 * value : value),
  'both zeros': (value, m) => (value < 0.1 ? (m % 2 ? 0 : -0) * Math.sign(value - 0.05) : value),
};

describe.each([3, 5, 20])('with %i objectives', (dimension) => {
  it.each(Object.entries(UNITS))('keeps the non-dominated of %s', (_, convert) => {
    const vectors = pointSet('converging', 1200, dimension).map((vector) =>
      vector.map((value, m) => convert(Math.min(1, value), m)),
    );
    expect([...setOf(vectors).members().rows]).toEqual(nondominated(vectors));
  });
});

it.each([3, 4])('agrees with the filter through four levels of nodes, with %i objectives', (dimension) => {
  const front = pointSet('sphere', 40_000, dimension);
  const vectors = [
    ...front,
    new Array(dimension).fill(0.3),
    ...front.map((vector) => vector.map((v, m) => v - m * 1e-3)),
  ];
  expect(setOf(vectors).members().rows).toEqual(nondominatedIndices(fromVectors(vectors)));
});

it('keeps a set in use while others come and go, and does not pile those up', () => {
  const vectors = pointSet('converging', 3000, 4);
  const { data } = fromVectors(vectors);
  const other = pointSet('sphere', 3000, 6);
  const asked = vi.spyOn(Kernel.prototype, 'numbers');
  const kept = createNondominatedSet(4);
  for (let row = 0; row < vectors.length; row++) {
    kept.insert(row, data, 4 * row);
    if (row % 20 === 0) expect(setOf(other).size).toBe(other.length);
  }
  expect([...kept.members().rows]).toEqual(nondominated(vectors));
  // The others took over 40 MB in all.
  expect(asked).toHaveBeenCalled();
  expect(Math.max(...asked.mock.calls.map(([count]) => 8 * count))).toBeLessThan(2 ** 24);
});

afterEach(() => {
  vi.restoreAllMocks();
});

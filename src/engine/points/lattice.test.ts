import { describe, expect, it } from 'vitest';
import { latticeSize, layeredSize, layersWithin, simplexLattice } from './lattice.ts';
import { toVectors } from './points.ts';

describe('the simplex lattice', () => {
  it('holds every distinct vector that sums to 1', () => {
    const vectors = toVectors(simplexLattice(4, 5));
    expect([new Set(vectors.map(String)).size, latticeSize(4, 5)]).toEqual([56, 56]);
    for (const vector of vectors) expect(vector.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  });

  it.each([
    [3, 100, 91],
    [3, 105, 105],
    [5, 210, 210],
    [8, 156, 156],
    [10, 275, 275],
  ])('fits %i objectives and %i places with %i', (objectives, places, size) => {
    expect(layeredSize(objectives, layersWithin(objectives, places))).toBe(size);
  });
});

import { describe, expect, it } from 'vitest';
import { Random } from '../numbers/random.ts';
import { fromVectors } from '../points/points.ts';
import { nondominated } from '../testing/brute-force.ts';
import { pointSet, shapes } from '../testing/point-sets.ts';
import { hypervolumeContributions, hypervolumeGain } from './contributions.ts';
import { estimateHypervolume } from './estimate.ts';
import { hypervolume } from './volume.ts';

/** Each box adds its own volume less its overlap with the later ones. */
function plainVolume(points: number[][], reference: number[]): number {
  const boxes = nondominated(points).map((i) => points[i]);
  return boxes.reduce((sum, point, i) => {
    const overlaps = boxes.slice(i + 1).map((other) => other.map((value, m) => Math.max(value, point[m])));
    const own = point.reduce((volume, value, m) => volume * Math.max(0, reference[m] - value), 1);
    return sum + own - plainVolume(overlaps, reference);
  }, 0);
}

/** Some points lie on it or beyond. */
const referenceOf = (dimension: number) => Array.from({ length: dimension }, (_, m) => [1.1, 0.75, 1.3][m % 3]);

describe.each([
  [2, 60],
  [3, 50],
  [4, 30],
  [5, 20],
  [8, 12],
  [19, 8],
])('with %i objectives', (dimension, count) => {
  const reference = referenceOf(dimension);

  it.each(shapes)('volume, contributions and gains equal their definitions on a %s set', (shape) => {
    const points = pointSet(shape, count, dimension);
    const whole = plainVolume(points, reference);
    expect(hypervolume(fromVectors(points), reference)).toBeCloseTo(whole, 11);
    const contributions = hypervolumeContributions(fromVectors(points), reference);
    points.forEach((point, i) => {
      const others = points.toSpliced(i, 1);
      const expected = whole - plainVolume(others, reference);
      expect(contributions[i]).toBeCloseTo(expected, 11);
      expect(hypervolumeGain(point, fromVectors(others), reference)).toBeCloseTo(expected, 11);
    });
  });

  it('no points have no volume', () => {
    expect(hypervolume(fromVectors([], dimension), reference)).toBe(0);
  });
});

describe('hypervolume', () => {
  it('is the same by the sweep and by the recursion, on a set that makes the memory grow', () => {
    const points = pointSet('sphere', 20_000, 3);
    const lifted = fromVectors(points.map((point) => [...point, 0]));
    expect(hypervolume(lifted, [1, 1, 1, 1])).toBeCloseTo(hypervolume(fromVectors(points), [1, 1, 1]), 12);
  });

  it('gives up when its work is spent, but never with three objectives', () => {
    const points = fromVectors(pointSet('sphere', 200, 6));
    expect(hypervolume(points, referenceOf(6), 1000)).toBeUndefined();
    expect(hypervolume(points, referenceOf(6), 1e8)).toBe(hypervolume(points, referenceOf(6)));
    expect(hypervolume(fromVectors(pointSet('sphere', 200, 3)), referenceOf(3), 1)).toBeGreaterThan(0);
  });
});

describe('the estimate', () => {
  const inverted = pointSet('sphere', 60, 10).map((point) => point.map((value) => 1 - value));
  const sets = {
    ...Object.fromEntries(shapes.map((shape) => [shape, pointSet(shape, 200, 6)])),
    inverted,
    'inverted, with copies': [...inverted, ...inverted],
  };

  it.each(Object.entries(sets))('is within four standard errors of the exact value: %s', (_, vectors) => {
    const points = fromVectors(vectors);
    const reference = new Array<number>(points.dimension).fill(1.1);
    const { value, error } = estimateHypervolume(points, reference, { samples: 50_000, random: new Random(1) });
    expect(error).toBeLessThan(0.015);
    expect(Math.abs(value / hypervolume(points, reference) - 1)).toBeLessThan(4 * error + 1e-12);
  });
});

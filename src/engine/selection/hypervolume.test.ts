import { expect, it } from 'vitest';
import { measure, select } from '../library/sets.ts';
import { fromVectors, gather, scaleToUnit } from '../points/points.ts';
import { subsets } from '../testing/brute-force.ts';
import { pointSet } from '../testing/point-sets.ts';

function volumeIn(points: number[][]) {
  const scaled = scaleToUnit(fromVectors(points));
  return (rows: number[]) => measure(gather(scaled, rows), { id: 'hv', referencePoint: 1.2 });
}
const inverted = (points: number[][]) => points.map((point) => point.map((value) => -value));

it.each(['sphere', 'converging', 'rounded', 'skewed'] as const)(
  'hypervolume-optimal is the best subset of %s',
  (shape) => {
    for (const points of [pointSet(shape, 10, 2), inverted(pointSet(shape, 10, 2))]) {
      const volume = volumeIn(points);
      for (let k = 1; k < 10; k++) {
        const rows = select(points, { id: 'hypervolume-optimal', k });
        expect(rows).toHaveLength(k);
        expect(volume(rows)).toBeCloseTo(Math.max(...subsets(10, k).map(volume)), 13);
      }
    }
  },
);

it('hypervolume-optimal agrees with the plain recurrence on a larger set', () => {
  const points = pointSet('sphere', 300, 2).sort((a, b) => a[0] - b[0]);
  const { data } = scaleToUnit(fromVectors(points));
  const area = (i: number, top: number) => (1.2 - data[2 * i]) * (top - data[2 * i + 1]);
  let best = points.map((_, i) => area(i, 1.2));
  for (let k = 2; k <= 25; k++) {
    best = best.map((_, i, last) => Math.max(...last.slice(0, i).map((sum, j) => sum + area(i, data[2 * j + 1]))));
  }
  expect(volumeIn(points)(select(points, { id: 'hypervolume-optimal', k: 25 }))).toBeCloseTo(Math.max(...best), 13);
});

it('hypervolume-optimal names the methods for more objectives', () => {
  expect(() => select([[1, 2, 3]], { id: 'hypervolume-optimal' })).toThrow(
    'takes 2 objectives, not 3; use hypervolume',
  );
});

it.each([2, 3, 5, 8])('hypervolume-estimate is within 3%% of hypervolume with %i objectives', (objectives) => {
  for (const points of [pointSet('sphere', 600, objectives), inverted(pointSet('sphere', 600, objectives))]) {
    const [estimated, exact] = ['hypervolume-estimate', 'hypervolume'].map((id) => select(points, { id, k: 20 }));
    expect(volumeIn(points)(estimated) / volumeIn(points)(exact)).toBeGreaterThan(0.97);
  }
});

it('a refused hypervolume points to the estimate', () => {
  expect(() => select(pointSet('sphere', 1000, 10), { id: 'hypervolume' })).toThrow('use hypervolume-estimate');
});

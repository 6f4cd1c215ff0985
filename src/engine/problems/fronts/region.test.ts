import { describe, expect, it } from 'vitest';
import { boundingBox, toVectors } from '../../points/points.ts';
import { distance } from '../../testing/brute-force.ts';
import { extentOf, gaps, lead, samplerFor, withFronts } from '../testing/fronts.ts';

it.each(withFronts(2, 3))(
  'the region of $id with $objectives objectives is the front within the radius of its centre',
  (spec) => {
    const { front, region } = samplerFor(spec);
    const whole = front(2000);
    const scale = extentOf(whole);
    const point = boundingBox(whole).lower.map((low, m) => low + scale[m] * [0.5, 0.3, 0.2][m]);
    const scaled = (f: number[]) => f.map((value, m) => value / scale[m]);
    const all = toVectors(whole).map(scaled);
    const sample = toVectors(region({ point, radius: 0.2, scale }, 200)).map(scaled);
    const [centre] = sample;

    expect(sample.length).toBeGreaterThan(150);
    expect(distance(centre, scaled(point))).toBeLessThanOrEqual(gaps([scaled(point)], all)[0] + 1e-9);
    expect(Math.max(...sample.map((f) => distance(f, centre)))).toBeLessThanOrEqual(0.2 + 1e-9);
    expect(Math.max(...gaps(sample, all))).toBeLessThan(0.06);
    expect(
      lead(
        all,
        sample,
        scale.map(() => 1),
      ),
    ).toBeLessThan(1e-9);
    const inside = all.filter((f) => distance(f, centre) <= 0.2);
    expect(Math.max(...gaps(inside, sample))).toBeLessThan(spec.objectives === 2 ? 0.003 : 0.05);
  },
);

describe.each([2, 3, 6, 10, 20])('on the sphere with %d objectives', (objectives) => {
  const { region } = samplerFor({ id: 'dtlz2', objectives });
  const scale = new Array<number>(objectives).fill(1);
  const point = scale.map((_, m) => 0.3 + 0.01 * m);

  it.each([0.1, 1e-4])('a region of radius %d is centred below the point and filled on all sides', (radius) => {
    const sample = toVectors(region({ point, radius, scale }, 500));
    const centre = point.map((value) => value / Math.hypot(...point));
    expect(sample).toHaveLength(500);
    expect(distance(sample[0], centre)).toBeLessThan(1e-6);
    for (const f of sample) expect(Math.hypot(...f)).toBeCloseTo(1, 10);
    const mean = centre.map((_, m) => sample.reduce((sum, f) => sum + f[m], 0) / sample.length);
    expect(distance(mean, centre) / radius).toBeLessThan(0.2);
    // Half of a ball of M − 1 dimensions lies within this share of its radius.
    const half = 0.5 ** (1 / (objectives - 1));
    const reach = sample.map((f) => distance(f, centre) / radius).sort((a, b) => a - b);
    expect(Math.abs(reach[250] - half)).toBeLessThan(0.06);
  });

  it('a region at a corner is filled too', () => {
    const corner = scale.map((_, m) => (m === 0 ? 2 : -1));
    const sample = toVectors(region({ point: corner, radius: 0.1, scale }, 200));
    expect(sample[0][0]).toBeCloseTo(1, 9);
    expect(sample).toHaveLength(200);
  });
});

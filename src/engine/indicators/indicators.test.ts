import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { run } from '../../index.ts';
import { hypervolumeContributions } from '../hypervolume/contributions.ts';
import { measure, measurement, nondominated } from '../library/sets.ts';
import { fromVectors } from '../points/points.ts';
import { dominates } from '../testing/brute-force.ts';
import { pointSet } from '../testing/point-sets.ts';
import { indicators } from './registry.ts';

interface Case {
  kind: string;
  points: number[][];
  front: number[][];
  referencePoint: number[];
  values: Record<string, number>;
  hvContributions?: number[];
  nondominated: number[];
}

const { cases } = JSON.parse(readFileSync(new URL('fixtures/indicators.json', import.meta.url), 'utf8')) as {
  cases: Case[];
};

const specOf = (name: string) =>
  name.startsWith('delta-') ? { id: 'averaged-hausdorff', p: Number(name.slice(-1)) } : { id: name };

const vectors = (text: string) => text.split(' ').map((point) => point.split(',').map(Number));

describe('against moocore and scipy', () => {
  it.each(cases)('a $kind set of $referencePoint.length objectives has their values', (example) => {
    const { points, front, referencePoint, values, hvContributions } = example;
    for (const [name, expected] of Object.entries(values)) {
      const error = Math.abs(measure(points, { ...specOf(name), front, referencePoint }) - expected);
      expect(error, name).toBeLessThanOrEqual(1e-12 * Math.abs(expected));
    }
    expect(nondominated(points)).toEqual(example.nondominated);
    const contributions = hypervolumeContributions(fromVectors(points), referencePoint);
    hvContributions?.forEach((expected, i) => {
      expect(Math.abs(contributions[i] - expected)).toBeLessThanOrEqual(1e-12 * values.hv);
    });
  });
});

describe('hypervolume', () => {
  it('is 0, with the reason, where the points only touch the reference box', () => {
    expect(measurement(vectors('0,1 1,0'), { id: 'hv', referencePoint: [1, 1] })).toEqual({
      value: 0,
      note: expect.stringContaining('No point lies inside the reference box'),
    });
    expect(measure(vectors('0,1 1,0'), { id: 'hv', referencePoint: [1.1, 1.1] })).toBeCloseTo(0.21, 14);
  });

  it('takes negative values as they are', () => {
    expect(measure(vectors('-1,-2,-3 -3,-2,-1'), { id: 'hv', referencePoint: [0, 0, 0] })).toBe(10);
    expect(measure(vectors('-30,300 -40,500'), { id: 'hv', referencePoint: [0, 600] })).toBe(10_000);
  });

  it('refuses a reference point of the wrong length, or none', () => {
    expect(() => measure([[0, 1]], { id: 'hv', referencePoint: [1, 1, 1] })).toThrow('has 3 values; give 2');
    expect(() => measure([[0, 1]], { id: 'hv' })).toThrow('referencePoint: is missing');
  });

  it('is exact for 156 points of 8 objectives at the effort of a run, and a labelled, seeded estimate with less', () => {
    const points = pointSet('sphere', 156, 8);
    const withEffort = (effort: number, seed = 1) =>
      measurement(points, { id: 'hv', referencePoint: 1.1, effort, seed });
    const [exact, estimate] = [withEffort(1), withEffort(0.05)];
    expect(Object.keys(exact)).toEqual(['value']);
    expect(estimate).toMatchObject({ estimated: true, note: expect.stringContaining('estimate') });
    expect(Number(estimate.value) / Number(exact.value)).toBeCloseTo(1, 1);
    expect(withEffort(0.05)).toEqual(estimate);
    expect(withEffort(0.05, 2).value).not.toBe(estimate.value);
  });
});

describe('the other indicators', () => {
  it('IGD is the plain mean of the distances', () => {
    expect(measure(vectors('0,2 2,0'), { id: 'igd', front: vectors('0,1 1,0') })).toBe(1);
  });

  it("IGD-C and IGD⁺-C use the front's points around the one nearest to the reference point", () => {
    const region = { front: vectors('0,8 3,4 4,3 8,0'), point: [1, 2], radius: 2 };
    expect(measure([[3, 5]], { id: 'igd-c', ...region })).toBeCloseTo((1 + Math.sqrt(5)) / 2, 14);
    expect(measure([[3, 5]], { id: 'igd-plus-c', ...region })).toBe(1.5);
    expect(measure([[3, 5]], { id: 'igd-c', ...region, radius: 1 })).toBe(1);
    expect(measure([[3, 5]], { id: 'igd-plus-c', ...region, radius: 0.25, normalize: true })).toBe(1.5);
  });

  it('coverage is the share of the other set that is dominated, equal points aside', () => {
    const [a, b] = [vectors('1,3 3,1'), vectors('1,3 2,3 4,4 0,5')];
    expect(measure(a, { id: 'coverage', front: b })).toBe(0.5);
    expect(measure(b, { id: 'coverage', front: a })).toBe(0);
  });

  it('dominated members may be dominated from within the set or outside it, but not by a copy', () => {
    const points = vectors('1,3 1,3 2,4 3,1');
    expect(measure(points, { id: 'dominated-members' })).toBe(1);
    expect(measure(points, { id: 'dominated-members', front: vectors('1,3 2,1') })).toBe(2);
  });

  it('uniformity is the least distance, and undefined for one point', () => {
    expect(measure(vectors('0,0 3,4 20,0'), { id: 'uniformity' })).toBe(5);
    expect(measurement([[1, 2]], { id: 'uniformity' })).toMatchObject({ value: null, note: expect.any(String) });
  });

  it('an undefined indicator measures as its worst value', () => {
    expect(measure([[1, 2]], { id: 'uniformity' })).toBe(0);
    expect(measure([], { id: 'igd', front: [[1, 2]] })).toBe(Infinity);
  });

  it.each(['hv', 'igd', 'hausdorff', 'uniformity'])('%s refuses values that overflow', (id) => {
    const options = { id, front: [[0, 0]], referencePoint: 1 };
    expect(() => measure(vectors('-1e200,-1e200 -1e300,-1e200'), options)).toThrow('too large');
  });
});

describe.each([2, 3, 5])('with %i objectives', (objectives) => {
  const point = new Array<number>(objectives).fill(0.5);

  it.each(indicators)('$id is never NaN for no point, one point, equal points or a constant column', ({ id }) => {
    const sets = [[point], pointSet('all equal', 20, objectives), pointSet('constant column', 20, objectives)];
    const region = id.endsWith('-c') && { point, normalize: true };
    for (const front of sets) {
      for (const points of [[], ...sets]) {
        const { value, note } = measurement(points, { id, front, referencePoint: point.map(() => 2), ...region });
        expect(value === null ? note !== undefined : Number.isFinite(value)).toBe(true);
      }
    }
  });
});

describe('in a run', () => {
  const spec = {
    problem: { id: 'dtlz2', objectives: 3 },
    generations: 30,
    frontSize: 500,
    preference: { point: [0.5, 0.3, 0.2], radius: 0.2 },
    history: 'none' as const,
  };

  function setsOf(scored: { id: string; against?: number }[]) {
    const { population, archives } = run({ ...spec, indicators: scored });
    return [population, ...archives] as { objectives: number[][]; indicators: Record<string, number | null> }[];
  }

  it('every indicator has a value for the population and for the archive', () => {
    const [population, archive] = setsOf(indicators.map(({ id }) => ({ id })));
    for (const set of [population, archive]) {
      expect(set.indicators).toEqual(Object.fromEntries(indicators.map(({ id }) => [id, expect.any(Number)])));
      // DTLZ2's front spans the unit cube, so scaling changes nothing.
      expect(set.indicators.hv).toBeCloseTo(measure(set.objectives, { id: 'hv', referencePoint: 1.1 }), 9);
    }
  });

  it('coverage and dominated members agree on what the population lost', () => {
    const [population, archive] = setsOf([{ id: 'coverage' }, { id: 'dominated-members' }]);
    const lost = population.objectives.filter((own) => archive.objectives.some((kept) => dominates(kept, own)));
    expect(lost.length).toBeGreaterThan(0);
    expect(population.indicators['dominated-members']).toBe(lost.length);
    expect(archive.indicators).toEqual({
      coverage: lost.length / population.objectives.length,
      'dominated-members': 0,
    });
  });

  it('coverage takes an archive as the other set', () => {
    const [population] = setsOf([{ id: 'coverage', against: 1 }]);
    expect(population.indicators.coverage).toBe(0);
  });
});

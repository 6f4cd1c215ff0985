import { expect, it } from 'vitest';
import { resolveComponent } from '../descriptors/descriptor.ts';
import { selection } from '../library/loss.ts';
import { select } from '../library/sets.ts';
import { fromVectors, scaleToUnit, toVectors } from '../points/points.ts';
import { nondominated } from '../testing/brute-force.ts';
import { pointSet } from '../testing/point-sets.ts';
import { adviseAlpha, alphaSentence, alphaSurvivors } from './alpha.ts';
import { selections } from './registry.ts';

const line = Array.from({ length: 21 }, (_, i) => [i, 20 - i]);
const withOutlier = [[-0.001, 100], ...line];

it('leaves what is non-dominated once the scaled objectives are mixed', () => {
  const points = pointSet('sphere', 200, 3).map(([a, b, c]) => [-1e6 * a, -b, -1e-3 * c]);
  const mixed = toVectors(scaleToUnit(fromVectors(points))).map((p) =>
    p.map((v) => 0.7 * v + 0.1 * (p[0] + p[1] + p[2])),
  );
  expect(nondominated(mixed).length).toBeLessThan(190);
  expect(Array.from(alphaSurvivors(fromVectors(points), 0.3))).toEqual(nondominated(mixed));
});

it.each(selections)('$id takes it, and leaves 0 out of a resolved spec', ({ id }) => {
  const method = { id, k: 4, ...(id === 'preference' && { point: [0, 30], radius: 9 }) };
  expect(select(withOutlier, { ...method, alpha: 0.02 })).toEqual(select(line, method).map((row) => row + 1));
  expect(resolveComponent(selections, { ...method, alpha: 0 }, { objectives: 2 })).not.toHaveProperty('alpha');
});

it('keeps a pinned outlier, which then sets no scale', () => {
  const found = selection(withOutlier, { id: 'cover', k: 2, alpha: 0.02, pinned: [0] });
  expect(found).toMatchObject({ rows: [0, 11], among: 21, loss: 0.5, margins: [10, 10] });
});

it('is advised where it would shrink a range by much, and only there', () => {
  const advice = adviseAlpha(fromVectors(withOutlier));
  expect(advice).toEqual({ alpha: 0.02, dropped: 1, objective: 1, remaining: 0.2 });
  expect(advice && alphaSentence(advice, ['cost', 'mass'])).toMatch(/1 solution .* range of mass would be about 20%/);
  for (const objectives of [2, 3, 10])
    expect(adviseAlpha(fromVectors(pointSet('sphere', 500, objectives)))).toBeUndefined();
});

import { expect, it } from 'vitest';
import { lossCurve } from '../../library/loss.ts';
import { select } from '../../library/sets.ts';
import { loss } from '../../testing/brute-force.ts';
import { pointSet } from '../../testing/point-sets.ts';

it.each([
  [2, false],
  [2, true],
  [4, false],
  [4, true],
])('never rises, and is what cover gives or is marked as a bound: M = %i, quick %s', (objectives, quick) => {
  const points = pointSet('sphere', 45, objectives);
  const curve = lossCurve(points, { quick });
  expect(curve.map(({ k }) => k)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 40, 45]);
  expect(curve.at(-1)?.loss).toBe(0);
  expect(curve.some(({ bound }) => bound)).toBe(quick && objectives > 2);
  curve.forEach(({ k, rows, bound, loss: value }, i) => {
    expect(rows).toHaveLength(k);
    const members = rows.map((row) => points[row]);
    expect(value).toBeCloseTo(loss(members, points), 13);
    expect(value).toBeLessThanOrEqual(curve[i - 1]?.loss ?? 1);
    if (!bound) expect(rows).toEqual(select(points, { id: 'cover', k }));
  });
});

it('starts at the pinned rows, and keeps them', () => {
  const pinned = [0, 1, 2];
  const curve = lossCurve(pointSet('cloud', 400, 3), { sizes: [6, 1, 2, 5], pinned, alpha: 0.1, quick: true });
  expect(curve.map(({ k }) => k)).toEqual([3, 5, 6]);
  for (const { rows } of curve) expect(rows.slice(0, 3)).toEqual(pinned);
});

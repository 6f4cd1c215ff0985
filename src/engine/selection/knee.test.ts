import { expect, it } from 'vitest';
import { select } from '../library/sets.ts';
import { fromVectors, scaleToUnit, toVectors } from '../points/points.ts';
import { distance } from '../testing/brute-force.ts';
import { pointSet } from '../testing/point-sets.ts';
import reference from './fixtures/knee.json' with { type: 'json' };
import { TradeOffs } from './trade-offs.ts';

it.each(reference.cases)("gives pymoo's trade-offs and rows on $name", ({ points, tradeOffs, rows }) => {
  const ours = new TradeOffs(scaleToUnit(fromVectors(points)), 0.125);
  tradeOffs.forEach((value, row) => expect(ours.of(row) / value).toBeCloseTo(1, 8));
  expect(select(points, { id: 'knee', k: rows.length }).sort((a, b) => a - b)).toEqual(rows);
});

function tradeOff(point: number[], points: number[][]) {
  const byDistance = points.toSorted((a, b) => distance(a, point) - distance(b, point));
  const inside = byDistance.filter((other) => distance(other, point) <= 0.125);
  const neighbours = inside.length < 2 * point.length ? byDistance.slice(0, 2 * point.length + 1) : inside;
  const excess = (a: number[], b: number[]) => a.reduce((sum, value, m) => sum + Math.max(0, value - b[m]), 0);
  return Math.min(...neighbours.slice(1).map((other) => excess(other, point) / excess(point, other)));
}

it.each([2, 3, 6])('takes the highest trade-offs in order, with %i objectives', (objectives) => {
  const convex = pointSet('sphere', 200, objectives).map((point) => point.map((value) => -value));
  const points = toVectors(scaleToUnit(fromVectors(convex)));
  const values = points.map((point) => tradeOff(point, points));
  const ranked = [...values.keys()].sort((a, b) => values[b] - values[a]);
  for (const k of [1, 12]) expect(select(convex, { id: 'knee', k })).toEqual(ranked.slice(0, k));
});

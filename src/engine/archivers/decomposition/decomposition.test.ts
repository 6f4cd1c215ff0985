import { describe, expect, it } from 'vitest';
import { layeredLattice, layersWithin } from '../../points/lattice.ts';
import { range, toVectors } from '../../points/points.ts';
import { distance, nondominated } from '../../testing/brute-force.ts';
import { play, sphere, STREAMS } from '../testing/streams.ts';
import { attachOnSimplex } from './nearest-weight.ts';

const id = 'decomposition';
const BATCH = 20;

const sum = (values: number[]) => values.reduce((a, b) => a + b);
const weightsOf = (objectives: number, size: number) =>
  toVectors(layeredLattice(objectives, layersWithin(objectives, size)));

function onSimplex(offset: number[], weight: number[]) {
  const projected = offset.map((value) => (sum(offset) > 0 ? value / sum(offset) : 1 / offset.length));
  return distance(projected, weight);
}

function toLine(offset: number[], weight: number[]) {
  const along = sum(offset.map((value, m) => value * weight[m])) / sum(weight.map((value) => value * value));
  const foot = weight.map((value) => value * along);
  return distance(offset, foot);
}

function plainRows(points: number[][], size: number, variant: { distance?: string; normalize?: boolean }) {
  const weights = weightsOf(points[0].length, size);
  let rows: number[] = [];
  for (let start = 0; start < points.length; start += BATCH) {
    const all = [...rows, ...range(BATCH, start)];
    const front = nondominated(all.map((row) => points[row])).map((i) => all[i]);
    const columns = points[0].map((_, m) => front.map((row) => points[row][m]));
    const ideal = columns.map((column) => Math.min(...column));
    const sides = columns.map((column, m) => (variant.normalize && Math.max(...column) - ideal[m]) || 1);
    const holders = new Map<number, { row: number; least: number }>();
    for (const row of front) {
      const offset = points[row].map((value, m) => (value - ideal[m]) / sides[m]);
      const distances = weights.map((weight) => (variant.distance ? toLine : onSimplex)(offset, weight));
      const least = Math.min(...distances);
      const weight = distances.indexOf(least);
      if (least < (holders.get(weight)?.least ?? Infinity)) holders.set(weight, { row, least });
    }
    rows = [...holders.values()].map(({ row }) => row).sort((a, b) => a - b);
  }
  return rows;
}

describe('the decomposition archiver', () => {
  it.each([{}, { distance: 'pbi' }, { normalize: true }])('equals its plain definition with %j', (variant) => {
    for (const name of ['converging', 'duplicates', 'negative values', 'sorted input']) {
      for (const objectives of [2, 3, 6]) {
        const points = STREAMS[name](300, objectives, 2);
        const { rows } = play({ id, size: 30, ...variant }, points, { batch: BATCH });
        expect(rows).toEqual(plainRows(points, 30, variant));
      }
    }
  });

  it.each([2, 3, 5, 8, 15])('finds by rounding a weight as near as a scan does, with %d objectives', (objectives) => {
    const weights = weightsOf(objectives, 156);
    const attach = attachOnSimplex(objectives, layersWithin(objectives, 156));
    for (const offset of [...sphere(60, objectives, 1), ...STREAMS.ties(60, objectives, 1), ...weights]) {
      const least = Math.min(...weights.map((weight) => onSimplex(offset, weight)));
      const found = attach(Float64Array.from(offset));
      expect(onSimplex(offset, weights[found.weight])).toBeCloseTo(least, 12);
      expect(found.distance).toBeCloseTo(least * least, 12);
    }
  });

  it('fills the largest lattice that fits', () => {
    const points = weightsOf(3, 2000);
    expect(play({ id, size: 100 }, points, { batch: 2000 }).rows).toHaveLength(91);
    expect(play({ id, divisions: 13 }, points, { batch: 2000 }).rows).toHaveLength(105);
  });

  it('refuses too few weights, too many, and a size that the divisions contradict', () => {
    const points = sphere(1, 3, 1);
    expect(() => play({ id, size: 2 }, points)).toThrow('size: must be from 3');
    expect(() => play({ id, divisions: 500, distance: 'pbi' }, points)).toThrow('use at most 139');
    expect(() => play({ id, size: 100, divisions: 13 }, points)).toThrow('use size 105 or 12 divisions');
  });
});

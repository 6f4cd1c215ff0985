import { describe, expect, it } from 'vitest';
import { Random } from '../../numbers/random.ts';
import { boundingBox, fromVectors } from '../../points/points.ts';
import { dominates, equal } from '../../testing/brute-force.ts';
import { play, STREAMS } from '../testing/streams.ts';

const id = 'multi-level-grid';
const SIZE = 7;

const covers = (a: number[], b: number[], width: number) =>
  a.every((value, m) => Math.floor(value / width) <= Math.floor(b[m] / width));
const noWorse = (a: number[], b: number[]) => dominates(a, b) || equal(a, b);

function plainArchives(points: number[][]) {
  const random = new Random(1, `archiver/${id}`);
  let rows: number[] = [];
  return points.map((point, newcomer) => {
    if (rows.some((row) => noWorse(points[row], point))) return rows;
    const all = [...rows.filter((row) => !dominates(point, points[row])), newcomer];
    if (all.length <= SIZE) return (rows = all);
    for (let width = 2 ** -30; width < 2 ** 30; width *= 2) {
      const covered = all.filter((b) => all.some((a) => a !== b && covers(points[a], points[b], width)));
      if (covered.includes(newcomer)) break;
      if (covered.length === 0) continue;
      const goes = covered[random.below(covered.length)];
      return (rows = all.filter((row) => row !== goes));
    }
    return rows;
  });
}

describe('the multi-level grid archiver', () => {
  describe.each(Object.keys(STREAMS))('on a stream with %s', (name) => {
    const cases = [2, 3, 4].map((objectives) => {
      const points = STREAMS[name](250, objectives, 8);
      return { points, ...play({ id, size: SIZE }, points) };
    });

    it('equals its plain definition after every point', () => {
      for (const { points, steps } of cases) expect(steps.map(({ rows }) => rows)).toEqual(plainArchives(points));
    });

    it("with scaling equals it on objectives divided by the front's extent, or else by that of the first overflow", () => {
      for (const { points } of cases) {
        const overflow = play({ id: 'unbounded' }, points).steps.find(({ size }) => size > SIZE);
        const { lower, upper } = boundingBox(overflow?.members.points ?? fromVectors(points));
        const known = lower.map((_, m) => 0.3 * 7 ** m);
        for (const extent of [known, undefined]) {
          const units = extent ?? upper.map((high, m) => high - lower[m] || 1);
          const scaled = points.map((point) => point.map((value, m) => value / units[m]));
          const { steps } = play({ id, size: SIZE, normalize: true }, points, { extent });
          expect(steps.map(({ rows }) => rows)).toEqual(plainArchives(scaled));
        }
      }
    });

    it('covers every point seen, on the coarsest grid that it has used', () => {
      for (const { points, steps, rows } of cases) {
        const width = Math.max(2 ** -30, ...steps.flatMap(({ state = [] }) => state));
        expect(points.filter((point) => !rows.some((row) => covers(points[row], point, width)))).toEqual([]);
      }
    });

    it('is never worse than it was before', () => {
      for (const { points, steps } of cases) {
        const archives = [...new Map(steps.map(({ rows }) => [String(rows), rows])).values()];
        const isBetter = (a: number[], b: number[]) => b.every((j) => a.some((i) => noWorse(points[i], points[j])));
        expect(archives.filter((later, t) => archives.slice(0, t).some((old) => isBetter(old, later)))).toEqual([]);
      }
    });
  });

  it('refuses a newcomer that no grid can compare with the members', () => {
    const points = [-1, 1].map((sign) => [sign, -sign]);
    expect(play({ id, size: 1 }, points).steps[1].events).toMatchObject([{ kind: 'refuse', row: 1 }]);
  });
});

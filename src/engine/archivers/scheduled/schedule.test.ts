import { describe, expect, it } from 'vitest';
import { resolveComponent } from '../../descriptors/descriptor.ts';
import { select } from '../../library/sets.ts';
import { fromVectors, range, toVectors } from '../../points/points.ts';
import { startArchiver } from '../../standalone.ts';
import { nondominated } from '../../testing/brute-force.ts';
import reference from '../fixtures/strategies.json' with { type: 'json' };
import { archivers } from '../registry.ts';
import { play, sphere, STREAMS } from '../testing/streams.ts';

const SCHEDULED = ['distance', 'crowding', 'clustering', 'grid', 'hypervolume'];

describe.each(reference.cases)("the authors' code on $objectives objectives", ({ objectives, ...given }) => {
  const batches = [given.populations[0], ...given.offspring];
  const batchSize = batches[0].length;
  const rowOf = new Map(batches.flat().map((point, row) => [String(point), row]));
  const rowSet = (points: number[][]) => {
    const rows = Int32Array.from(points, (point) => rowOf.get(String(point)) ?? -1).sort();
    return {
      rows,
      points: fromVectors(Array.from(rows, (row) => batches[Math.floor(row / batchSize)][row % batchSize])),
    };
  };

  it.each(given.results)('gives the same sizes and members under $strategy, size $size', (result) => {
    const { strategy, size, period } = result;
    const spec = strategy === 'last-x' ? { id: 'last-generations', size } : { id: 'distance', size, strategy, period };
    const setting = { objectives, generations: batches.length, batchSize };
    const archiver = startArchiver(resolveComponent(archivers, spec, setting), 1, setting);
    const sizes = batches.map((batch, g) => {
      const population = () => rowSet(given.populations[g]);
      archiver.add({ rows: range(batchSize, g * batchSize), points: fromVectors(batch), population });
      return [archiver.sizeBeforeMaintenance, archiver.size];
    });
    expect(sizes).toEqual(result.sizeBefore.map((before, g) => [before, result.sizeAfter[g]]));
    expect(toVectors(archiver.members().points)).toEqual(toVectors(rowSet(result.final).points));
  });
});

describe('a schedule', () => {
  it.each(SCHEDULED)('ends with the same members under lazy as under standard: %s', (id) => {
    for (const stream of Object.values(STREAMS)) {
      for (const objectives of [2, 3]) {
        const points = stream(400, objectives, 5);
        const { rows } = play({ id, size: 25 }, points, { batch: 8 });
        expect(play({ id, size: 25, strategy: 'lazy' }, points, { batch: 8 }).rows).toEqual(rows);
      }
    }
  });

  it.each(SCHEDULED.filter((id) => id !== 'grid'))('truncates by the selection method of its name: %s', (id) => {
    const points = STREAMS.converging(300, 3, 6);
    const method = { id: id === 'hypervolume' ? 'hypervolume-removal' : id, k: 15 };
    let rows = [...range(20)];
    for (let start = 20; start < points.length; start += 20) {
      const all = [...rows, ...range(20, start)];
      const front = nondominated(all.map((row) => points[row])).map((i) => all[i]);
      const vectors = front.map((row) => points[row]);
      rows = select(vectors, method).map((i) => front[i]);
      rows.sort((a, b) => a - b);
    }
    expect(play({ id, size: 15 }, points, { batch: 20 }).rows).toEqual(rows);
  });

  it('counts the period back from the last generation, or on from the first where that is unknown', () => {
    const spec = { id: 'crowding', size: 2, strategy: 'periodic', period: 3 };
    const sizes = (generations?: number) => {
      const { steps, end } = play(spec, sphere(14, 2, 1), { batch: 2, generations });
      return [...steps, end].map(({ size }) => size);
    };
    expect(sizes(7)).toEqual([2, 4, 6, 2, 4, 6, 2, 2]);
    expect(sizes()).toEqual([2, 4, 2, 4, 6, 2, 4, 2]);
  });

  it("never loses an objective's best value under crowding", () => {
    const points = STREAMS.converging(600, 3, 2);
    const best = (set: number[][]) => [0, 1, 2].map((m) => Math.min(...set.map((point) => point[m])));
    const { end } = play({ id: 'crowding', size: 6 }, points, { batch: 20 });
    expect(best(toVectors(end.members.points))).toEqual(best(points));
  });

  it('refuses before the run a truncation that would be too large, unless it can never happen', () => {
    const setting = { objectives: 8, batchSize: 100, generations: 50 };
    expect(() => resolveComponent(archivers, { id: 'hypervolume', size: 400 }, setting)).toThrow(
      'size: lets up to 500 solutions meet in one truncation, but hypervolume removal takes at most 450 with 8 objectives',
    );
    expect(resolveComponent(archivers, { id: 'hypervolume', size: 5000 }, setting).size).toBe(5000);
  });
});

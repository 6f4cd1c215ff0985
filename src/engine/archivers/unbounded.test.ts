import { describe, expect, it } from 'vitest';
import { fromVectors, range } from '../points/points.ts';
import { startArchiver } from '../standalone.ts';
import { dominates, equal, nondominated } from '../testing/brute-force.ts';
import { pointSet, shapes } from '../testing/point-sets.ts';
import { DOMINATED, DUPLICATE, type Reason } from './archiver.ts';

const BATCH = 100;

describe.each([2, 3, 5])('the unbounded archive of %i objectives', (objectives) => {
  it.each(shapes)('equals a brute-force filter of a %s stream, and names a true cause of each loss', (shape) => {
    const points = pointSet(shape, 4 * BATCH, objectives);
    const logged = new Set<number>();
    const lost: number[] = [];
    const lose = (row: number, reason: Reason, cause = -1) => {
      expect([DOMINATED, DUPLICATE]).toContain(reason);
      expect((reason === DUPLICATE ? equal : dominates)(points[cause], points[row])).toBe(true);
      logged.delete(row);
      lost.push(row);
    };
    const log = { enter: (row: number) => void logged.add(row), leave: lose, refuse: lose };
    const archiver = startArchiver({ id: 'unbounded' }, 1, { objectives, log });

    for (let end = BATCH; end <= points.length; end += BATCH) {
      archiver.add({ rows: range(BATCH, end - BATCH), points: fromVectors(points.slice(end - BATCH, end)) });
      const expected = nondominated(points.slice(0, end));
      expect([...archiver.members().rows]).toEqual(expected);
      expect([...logged]).toEqual(expected);
      expect(lost.length + archiver.size).toBe(end);
    }
  });
});

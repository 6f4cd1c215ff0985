import { describe, expect, it } from 'vitest';
import { archivers } from '../archivers/registry.ts';
import { toVectors } from '../points/points.ts';
import { planRun } from '../run/plan.ts';
import { membersOf } from '../run/recording.ts';
import { Runner } from '../run/runner.ts';
import { dominates, equal } from '../testing/brute-force.ts';
import { fateInArchive, fateInPopulation } from './story.ts';

describe("a point's story", () => {
  const spec = {
    problem: { id: 'tnk' },
    algorithm: { id: 'nsga2', populationSize: 16 },
    generations: 25,
    history: 'full',
  };
  const record = (archiver) => new Runner(planRun({ ...spec, archivers: [archiver] })).complete();

  it.each(archivers.map(({ id, parameters }) => ({ id, ...('size' in parameters.shape && { size: 16 }) })))(
    'in $id gives every row that is no member a true reason',
    (archiver) => {
      const recording = record(archiver);
      const all = toVectors(recording.objectives.all());
      const members = new Set(membersOf(recording, 1, 25));
      all.forEach((point, row) => {
        const { entered, left, reason, cause } = fateInArchive(recording, recording.archives[0].events, row);
        expect(entered !== undefined && left === undefined).toBe(members.has(row));
        expect(reason === undefined).toBe(members.has(row));
        expect(reason?.includes('{row}') && cause === undefined).toBeFalsy();
        if (reason === 'dominated by {row}') expect(dominates(all[cause], point)).toBe(true);
        if (reason?.startsWith('equal to')) expect(equal(all[cause], point)).toBe(true);
      });
    },
  );

  it('in the population spans the generations in which it was there', () => {
    const recording = record({ id: 'unbounded' });
    for (let row = 0; row < 400; row++) {
      const present = recording.populations.values.flatMap((members, g) => (members.includes(row) ? [g + 1] : []));
      const { entered, left = 26 } = fateInPopulation(recording, row);
      expect(entered === undefined ? [] : [entered, left - 1]).toEqual(
        present.length ? [present[0], present.at(-1)] : [],
      );
    }
  });
});

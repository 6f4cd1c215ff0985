import { expect, it } from 'vitest';
import { play } from '../../../engine/archivers/testing/streams.ts';
import { toVectors } from '../../../engine/points/points.ts';
import { restoreRun } from '../../../formats/run-file/read.ts';
import { writeRunFile } from '../../../formats/run-file/write.ts';
import { analyse } from '../../../formats/testing/files.ts';
import { cornersAt } from './corners.ts';

const archiver = { id: 'certified', size: 3, memory: 2 };
const spec = { problem: { id: 'kursawe' }, algorithm: { id: 'nsga2', populationSize: 20 }, generations: 40 };

it("gives each generation's corners in any order, also from a run file", () => {
  const analysis = analyse({ ...spec, archivers: [archiver], indicators: [], history: 'full' });
  const { steps } = play(archiver, toVectors(analysis.recording.objectives.all()), { batch: 20 });
  for (const { recording } of [analysis, restoreRun(writeRunFile(analysis))]) {
    for (const generation of [20, 1, 40, 19, 33]) {
      expect(cornersAt(recording, 0, generation)).toEqual(Array.from(steps[generation - 1].corners.data));
    }
  }
});

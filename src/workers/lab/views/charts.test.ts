import { expect, it } from 'vitest';
import type { Analysis } from '../../../engine/run/analysis.ts';
import { checkFormat } from '../../../formats/run-file/check.ts';
import { restoreRun } from '../../../formats/run-file/read.ts';
import { writeRunFile } from '../../../formats/run-file/write.ts';
import { analyse } from '../../../formats/testing/files.ts';
import { certificateChart } from './charts.ts';

const spec = {
  problem: { id: 're21' },
  algorithm: { id: 'nsga2', populationSize: 20 },
  generations: 30,
  checkpoints: 6,
  archivers: [{ id: 'crowding' }, { id: 'certified', size: 4, memory: 3 }],
  indicators: [{ id: 'loss' }],
};

function curvesOf(analysis: Analysis) {
  analysis.refresh();
  while (certificateChart(analysis).incomplete);
  return certificateChart(analysis).curves;
}

it('charts a certificate that is never below the true loss, and ends at the loss in the table', () => {
  const analysis = analyse(spec);
  const [truth, certificate] = curvesOf(analysis);
  expect([truth, certificate]).toMatchObject([
    { set: 2, role: 'truth' },
    { set: 2, role: 'certificate', x: truth.x },
  ]);
  expect(truth.y.filter((loss, i) => loss > certificate.y[i] + 1e-12)).toEqual([]);
  expect(truth.y.at(-1)).toBeCloseTo(writeRunFile(analysis).archives[1].indicators.loss, 12);
  expect(certificate.y.at(-1)).toBeLessThan(1.5 * truth.y.at(-1));
});

it.each(['full', 'curves', 'none'])('keeps the certificate in a run file with history %s', (history) => {
  const analysis = analyse({ ...spec, history });
  const file = checkFormat(JSON.parse(JSON.stringify(writeRunFile(analysis))));
  const { certificate, peakCorners } = analyse(spec).recording.archives[1].statuses.at(30);
  expect(file.archives.map((archive) => archive.certificate)).toEqual([undefined, certificate]);
  expect(restoreRun(file).recording.archives[1].statuses.at(30)).toMatchObject({ certificate, peakCorners });
  if (history !== 'none') expect(curvesOf(restoreRun(file))).toEqual(curvesOf(analysis));

  file.archives[1].certificate = [0];
  expect(() => restoreRun(file)).toThrow(/damaged.*certificate/);
});

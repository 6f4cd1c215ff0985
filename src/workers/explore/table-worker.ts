/** Holds one table, and answers all that a brush asks. Nothing slow runs here. */
import { expose, transfer } from 'comlink';
import type { Decision } from '../../formats/decision.ts';
import { loadDataset } from '../lab/files/data.ts';
import type { Progress } from '../lab/files/file-protocol.ts';
import { lifeline } from '../lifeline.ts';
import { designsOf, listOf, verdictOn } from './designs.ts';
import { driversOf } from './drivers.ts';
import { commandOf, csvOf } from './exports.ts';
import { fieldOf } from './field.ts';
import { histogramsOf, overviewOf, spansOf } from './overview.ts';
import { marksOf } from './pictures/marks.ts';
import { pick } from './pictures/picking.ts';
import { pictureOf } from './pictures/picture.ts';
import type { PictureRequest } from './pictures/picture-protocol.ts';
import type { Outline, Source } from './protocol.ts';
import { Sheet } from './sheet.ts';

let sheet: Sheet;

const onSheet =
  <Request, Answer>(answer: (sheet: Sheet, request: Request) => Answer) =>
  (request: Request): Answer =>
    answer(sheet, request);

const views = {
  overview: onSheet(overviewOf),
  histograms: onSheet(histogramsOf),
  spans: onSheet(spansOf),
  list: onSheet(listOf),
  designs: onSheet(designsOf),
  verdict: onSheet(verdictOn),
  drivers: onSheet(driversOf),
  pick: onSheet(pick),
  picture(request: PictureRequest) {
    const picture = pictureOf(sheet, request);
    return transfer(picture, [picture.pixels.buffer]);
  },
};

const api = {
  lifeline,
  async open({ run, ...input }: Source, onProgress?: Progress): Promise<Outline> {
    sheet = new Sheet({ ...input, run }, await loadDataset(input, onProgress));
    return sheet.outline;
  },
  ...views,
  field: onSheet(fieldOf),
  marks: onSheet(marksOf),
  csv: onSheet(csvOf),
  command: onSheet(commandOf),
  runFile: async (decision: Decision, batchSize?: number) =>
    (await import('./run-file.ts')).runFileOf(sheet, decision, batchSize),
};

export type Views = typeof views;
export type TableApi = typeof api;

expose(api);

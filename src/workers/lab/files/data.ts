/** From the user's point files to a dataset. Tables are remembered, so that changing a role reads nothing again. */
import { nondominatedIndices } from '../../../engine/dominance/nondominated.ts';
import { InputError } from '../../../engine/messages/errors.ts';
import { countOf, gather, range } from '../../../engine/points/points.ts';
import { violationOf } from '../../../engine/run/dataset.ts';
import { parseJson } from '../../../formats/json.ts';
import { readPointFile } from '../../../formats/points/blob.ts';
import { datasetOf, type FileDataset } from '../../../formats/points/dataset/dataset.ts';
import { describeLayout } from '../../../formats/points/dataset/describe.ts';
import { pairVariables } from '../../../formats/points/dataset/pair.ts';
import { inspectPoints } from '../../../formats/points/dataset/preview.ts';
import type { PointData } from '../../../formats/points/dataset/table.ts';
import type { SyntaxOptions } from '../../../formats/points/options.ts';
import { layoutOf } from '../../../formats/points/roles/overrides.ts';
import { checkFormat } from '../../../formats/run-file/check.ts';
import { readData } from '../../../formats/run-file/data.ts';
import type { DataInput, DataReport, Progress, Upload } from './file-protocol.ts';

/** The set-up's file, its two companions, and one that the user is looking at. */
const REMEMBERED = 4;
const files = new Map<string, Promise<PointData>>();

function remembered(key: string, read: () => Promise<PointData>): Promise<PointData> {
  const data = files.get(key) ?? read();
  files.delete(key);
  files.set(key, data);
  if (files.size > REMEMBERED) files.delete([...files.keys()][0]);
  return data;
}

function readPoints({ id, content }: Upload, syntax: SyntaxOptions, onProgress?: Progress): Promise<PointData> {
  return remembered(id + JSON.stringify(syntax), async () => {
    const table = await readPointFile(content, syntax, onProgress);
    return { table, layout: layoutOf(table) };
  });
}

function readEmbedded({ id, content }: Upload): Promise<PointData> {
  return remembered(id, async () => {
    const { data } = checkFormat(parseJson(new Uint8Array(await content.arrayBuffer())));
    if (!data) throw new InputError('This run file holds no points.');
    return readData(data);
  });
}

async function readCompanion(upload: Upload): Promise<PointData['table']> {
  try {
    return (await readPoints(upload, {})).table;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${upload.name}: ${error.message}`) : error;
  }
}

async function assemble(input: DataInput, onProgress?: Progress): Promise<PointData> {
  const main = await (input.embedded ? readEmbedded(input.file) : readPoints(input.file, input.syntax, onProgress));
  const { table, layout } = input.variables ? pairVariables(main, await readCompanion(input.variables)) : main;
  return { table, layout: input.layout ?? layout, front: input.front ? await readCompanion(input.front) : main.front };
}

let last: { key: string; dataset: FileDataset } | undefined;

export async function loadDataset(input: DataInput, onProgress?: Progress): Promise<FileDataset> {
  const key = JSON.stringify(input);
  if (last?.key === key) return last.dataset;
  const dataset = datasetOf(await assemble(input, onProgress));
  last = { key, dataset };
  return dataset;
}

function countNondominated(dataset: FileDataset): number {
  const usable = range(countOf(dataset.objectives)).filter((index) => violationOf(dataset, index) === 0);
  return nondominatedIndices(gather(dataset.objectives, usable)).length;
}

export async function inspectData(input: DataInput, onProgress?: Progress): Promise<DataReport> {
  const data = await assemble(input, onProgress);
  const { preview, dataset } = inspectPoints(data);
  // The page shows the roles as a table, and has a control where the command line has an option.
  const roles = describeLayout(data.table, data.layout);
  const sentences = preview.sentences.filter((sentence) => !roles.includes(sentence));
  return {
    ...preview,
    sentences: sentences.map((sentence) => sentence.replace(/; [^;]*\bthe option ".*/, '.')),
    nondominated: dataset && countNondominated(dataset),
    hasGenerations: dataset?.generation !== undefined,
    hasHeader: data.table.columns.some(({ header }) => header !== undefined),
  };
}

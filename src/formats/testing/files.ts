import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { toVectors } from '../../engine/points/points.ts';
import { Analysis } from '../../engine/run/analysis.ts';
import { planRun } from '../../engine/run/plan.ts';
import { Runner } from '../../engine/run/runner.ts';
import { flipPoints } from '../../engine/run/signs.ts';
import { readPointFile } from '../points/blob.ts';
import { datasetOf, type FileDataset } from '../points/dataset/dataset.ts';
import { describeTable } from '../points/dataset/describe.ts';
import { usableRows } from '../points/dataset/tally.ts';
import type { ReadOptions } from '../points/options.ts';
import { layoutOf } from '../points/roles/overrides.ts';

export type Content = string | Uint8Array;

export const blobOf = (content: Content) => new Blob([content as BlobPart]);
export const joined = (pieces: Iterable<string>) => [...pieces].join('');

export async function load(content: Content, options: ReadOptions = {}, trueFront?: Content) {
  const table = await readPointFile(blobOf(content), options);
  const second = trueFront === undefined ? undefined : await readPointFile(blobOf(trueFront));
  return datasetOf({ table, layout: layoutOf(table, options), front: second });
}

/** A file as its user would describe it. */
export async function read(content: Content, options: ReadOptions = {}) {
  const dataset = await load(content, options);
  const { table, layout, columns } = dataset;
  return {
    ...columns,
    values: toVectors(flipPoints(dataset.objectives, columns.maximize)),
    usable: Array.from(usableRows(table, dataset), (index) => dataset.rows[index]),
    said: describeTable(table, layout, dataset, options).join('\n'),
    dataset,
  };
}

/** The file's non-dominated rows by the definition, and of equal ones the first. */
export async function front(content: Content, options: ReadOptions = {}) {
  const { dataset } = await read(content, options);
  const points = toVectors(dataset.objectives);
  const usable = [...usableRows(dataset.table, dataset)];
  const covers = (a: number, b: number) => points[a].every((value, m) => value <= points[b][m]);
  const kept = usable.filter((b) => !usable.some((a) => a !== b && covers(a, b) && (a < b || !covers(b, a))));
  return kept.map((index) => dataset.rows[index]);
}

/** A file that `points/fixtures/make.py` wrote. */
export const fixture = (name: string) => readFileSync(new URL(`../points/fixtures/${name}`, import.meta.url));

/** The objectives in those files. */
export const F = [
  [1.5, 9],
  [2, 4],
  [3, 5],
  [7, 0.25],
  [8, -2],
];

export const analyse = (spec: unknown, dataset?: FileDataset) =>
  new Analysis(new Runner(planRun(spec, dataset)).complete());

/** An .xlsx file with one sheet for each list of rows. */
export function workbook(...sheets: (string | number)[][][]) {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const cell = (value: string | number, column: number, row: number) => {
    const place = `r="${'ABCDEF'[column]}${row + 1}"`;
    return typeof value === 'number'
      ? `<c ${place}><v>${value}</v></c>`
      : `<c ${place} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const each = (text: (n: number) => string) => sheets.map((_, i) => text(i + 1)).join('');
  const files: Record<string, string> = {
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${relations}"><sheets>${each((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${each((n) => `<Relationship Id="r${n}" Type="${relations}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
  };
  sheets.forEach((rows, i) => {
    const xml = rows.map(
      (cells, r) => `<row r="${r + 1}">${cells.map((value, c) => cell(value, c, r)).join('')}</row>`,
    );
    files[`xl/worksheets/sheet${i + 1}.xml`] = `<worksheet ${main}><sheetData>${xml.join('')}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

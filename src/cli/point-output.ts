/** Prints the rows that a command kept. */
import { gather, toVectors, type RowSet } from '../engine/points/points.ts';
import { flipPoints } from '../engine/run/signs.ts';
import { jsonPieces } from '../formats/json.ts';
import type { FileDataset } from '../formats/points/dataset/dataset.ts';
import { rowsToCsv } from '../formats/points/dataset/write.ts';
import { writeOutput } from './output.ts';
import type { PointFlags } from './point-options.ts';

/** Rows are numbered as the file's data rows, and points are in the engine's signs. */
export interface KeptRows extends RowSet {
  maximize: readonly boolean[];
  csv(): Iterable<string>;
}

/** `indices` are positions in the dataset. */
export function keptOf(dataset: FileDataset, indices: ArrayLike<number>): KeptRows {
  const { table, layout } = dataset;
  const rows = Int32Array.from(indices, (index) => dataset.rows[index]);
  const points = gather(dataset.objectives, indices);
  return { rows, points, maximize: dataset.columns.maximize, csv: () => rowsToCsv(table, layout, rows) };
}

export function printRows({ rows, points, maximize, csv }: KeptRows, { json, out }: PointFlags): Promise<void> {
  if (!json) return writeOutput(csv(), out);
  return writeOutput(jsonPieces({ rows: Array.from(rows), objectives: toVectors(flipPoints(points, maximize)) }), out);
}

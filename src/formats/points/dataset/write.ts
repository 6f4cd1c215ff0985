/** Writes chosen rows of a table with all their original columns. */
import { csvChunks } from '../../csv.ts';
import { cellText } from '../cells/cells.ts';
import type { Layout } from '../roles/layout.ts';
import { columnNames, type Shape } from '../roles/shape.ts';
import type { Table } from './table.ts';

/** The file's own header, or one that names each column after its role. */
export const headerOf = (shape: Shape, layout: Layout): string[] =>
  columnNames(shape, layout).map((name, column) => shape.columns[column].header ?? name);

export const rowCells = (table: Table, row: number): string[] => table.cells.map((cells) => cellText(cells, row));

/** `rows` index the table, as a dataset's `rows` do. Join the pieces, or hand them to a `Blob` or a stream. */
export const rowsToCsv = (table: Table, layout: Layout, rows: ArrayLike<number>): Generator<string> =>
  csvChunks(headerOf(table, layout), rows.length, (i) => rowCells(table, rows[i]));

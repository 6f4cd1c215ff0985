/** Writes chosen rows of a table with all their original columns. */
import { csvChunks } from '../../csv.ts';
import { cellText } from '../cells/cells.ts';
import type { Layout } from '../roles/layout.ts';
import { columnNames, ownWidth, type Shape } from '../roles/shape.ts';
import type { Table } from './table.ts';

/** The file's own header, or one that names each column after its role. */
export const headerOf = (shape: Shape, layout: Layout): string[] =>
  columnNames(shape, layout)
    .slice(0, ownWidth(shape))
    .map((name, column) => shape.columns[column].header ?? name);

export const rowCells = (table: Table, row: number, width = ownWidth(table)): string[] =>
  table.cells.slice(0, width).map((cells) => cellText(cells, row));

/** `rows` index the table, as a dataset's `rows` do. Join the pieces, or hand them to a `Blob` or a stream. */
export const rowsToCsv = (table: Table, layout: Layout, rows: ArrayLike<number>): Generator<string> =>
  csvChunks(headerOf(table, layout), rows.length, (i) => rowCells(table, rows[i]));

/** What a row is called, if the layout has a name column. */
export const nameOf = (table: Table, { name }: Layout, row: number): string | undefined =>
  name === undefined ? undefined : cellText(table.cells[name], row).trim();

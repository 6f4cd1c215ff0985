/** What a form shows of a file, as plain data that can leave a worker. */
import { InputError } from '../../../engine/messages/errors.ts';
import { rolesOf, type Layout, type Role } from '../roles/layout.ts';
import { columnNames } from '../roles/shape.ts';
import { datasetOf, type FileDataset } from './dataset.ts';
import { describeTable } from './describe.ts';
import { emptyTally, usableRows, type Tally } from './interpret.ts';
import { runsOf } from './runs.ts';
import type { PointData, Table } from './table.ts';
import { rowCells } from './write.ts';

export const PREVIEW_ROWS = 20;
const LISTED_RUNS = 1000;

export interface TableOutline {
  /** Change it with `withRole` and `withDirection`, or set its `run` or `feasible`. */
  layout: Layout;
  columns: { name: string; role: Role; maximize: boolean; numeric: boolean }[];
  firstRows: string[][];
  /** What was detected. */
  sentences: string[];
}

export interface TablePreview extends TableOutline {
  /** The first of the runs that `layout.run` may name. */
  runs: string[];
  /** Either the counts of the chosen run's rows, or why the layout cannot be used. */
  counts?: Tally;
  error?: string;
}

export function outlineOf(table: Table, layout: Layout, dataset?: FileDataset): TableOutline {
  const roles = rolesOf(layout, table.columns.length);
  return {
    layout,
    columns: columnNames(table, layout).map((name, column) => ({
      name,
      role: roles[column],
      maximize: layout.maximize.includes(column),
      numeric: table.columns[column].numeric,
    })),
    firstRows: Array.from({ length: Math.min(PREVIEW_ROWS, table.rowCount) }, (_, row) => rowCells(table, row)),
    sentences: describeTable(table, layout, dataset),
  };
}

/** A layout that is unusable gives no dataset, but still a preview in which the user can mend it. */
export function inspectPoints(data: PointData): { preview: TablePreview; dataset?: FileDataset } {
  const { table, layout } = data;
  const runs = runsOf(table, layout).slice(0, LISTED_RUNS);
  try {
    const dataset = datasetOf(data);
    const counts = emptyTally();
    usableRows(table, dataset, counts);
    return { preview: { ...outlineOf(table, layout, dataset), runs, counts }, dataset };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { preview: { ...outlineOf(table, layout), runs, error: error.message } };
  }
}

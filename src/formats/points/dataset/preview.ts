/** What a form shows of a file, as plain data that can leave a worker. */
import { InputError } from '../../../engine/messages/errors.ts';
import { rolesOf, type Layout, type Role } from '../roles/layout.ts';
import { columnNames } from '../roles/shape.ts';
import { datasetOf, type FileDataset } from './dataset.ts';
import { describeCounts, describeReading } from './describe.ts';
import { runsOf } from './runs.ts';
import type { PointData, Table } from './table.ts';
import { tallyOf, type Tally } from './tally.ts';
import { rowCells } from './write.ts';

export const PREVIEW_ROWS = 20;
const LISTED_RUNS = 1000;

export interface TableOutline {
  /** Change it with `withRole` and `withDirection`, or set its `run` or `feasible`. */
  layout: Layout;
  /** A `readable` column holds numbers with a unit, even if it is not taken for `numeric`. */
  columns: { name: string; role: Role; maximize: boolean; numeric: boolean; readable: boolean }[];
  firstRows: string[][];
  /** The file does not name its objectives. */
  guessed: boolean;
  /** What was detected, but for the roles. */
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
  const chosen = String(layout.objectives) === String(table.guess.objectives) ? {} : { objectives: layout.objectives };
  return {
    layout,
    columns: columnNames(table, layout).map((name, column) => ({
      name,
      role: roles[column],
      maximize: layout.maximize.includes(column),
      numeric: table.columns[column].numeric,
      readable: table.columns[column].unit !== undefined,
    })),
    firstRows: Array.from({ length: Math.min(PREVIEW_ROWS, table.rowCount) }, (_, row) =>
      rowCells(table, row, table.columns.length),
    ),
    guessed: table.guessed !== undefined,
    sentences: [...describeReading(table, layout, chosen), ...(dataset ? describeCounts(table, layout, dataset) : [])],
  };
}

/** A layout that is unusable gives no dataset, but still a preview in which the user can mend it. */
export function inspectPoints(data: PointData): { preview: TablePreview; dataset?: FileDataset } {
  const { table, layout } = data;
  const runs = runsOf(table, layout).slice(0, LISTED_RUNS);
  try {
    const dataset = datasetOf(data);
    const counts = tallyOf(table, dataset);
    return { preview: { ...outlineOf(table, layout, dataset), runs, counts }, dataset };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { preview: { ...outlineOf(table, layout), runs, error: error.message } };
  }
}

/** What is known of a solution beyond its objectives: its variables, or all the other columns of its file. */
import type { Recording } from '../../../engine/run/recording.ts';
import { cellText } from '../../../formats/points/cells/cells.ts';
import { replayedBy } from '../../../formats/points/dataset/dataset.ts';
import { columnNames } from '../../../formats/points/roles/shape.ts';

export interface Column {
  name: string;
  /** It holds whole numbers by its nature. */
  counts?: true;
  /** Words, or "" for an empty cell, where it is not a number. */
  valueOf(row: number): number | string;
}

export function detailColumns({ plan, variables }: Recording): Column[] {
  const file = replayedBy(plan);
  if (!file)
    return plan.subject.columns.variables.map((name, j) => ({ name, valueOf: (row) => variables.value(row, j) }));

  const { table, layout, rows } = file;
  const placeOf = (row: number): number => rows[plan.source.order?.[row] ?? row];
  const names = columnNames(table, layout);
  const others = [...new Set([...layout.variables, ...names.keys()])].filter(
    (column) => !layout.objectives.includes(column),
  );
  const own = others.map((column): Column => {
    const cells = table.cells[column];
    const valueOf = (row: number): number | string => {
      const value = cells.numbers[placeOf(row)];
      return cells.texts?.[placeOf(row)] || Number.isNaN(value) ? cellText(cells, placeOf(row)) : value;
    };
    return { name: names[column], valueOf };
  });
  return [...own, { name: `${table.unit} in file`, valueOf: (row) => table.lines[placeOf(row)] }];
}

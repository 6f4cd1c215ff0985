/** From a table and a layout to what `planRun` replays. */
import { allocate } from '../../../engine/points/points.ts';
import type { Dataset } from '../../../engine/run/dataset.ts';
import type { Plan } from '../../../engine/run/plan.ts';
import { wordAt } from '../cells/cells.ts';
import { columnNames } from '../roles/shape.ts';
import { statedExtent } from './extent.ts';
import { checkLayout, outcomesOf, type Outcomes } from './interpret.ts';
import { pairFront } from './pair.ts';
import { runsOf, unknownRun } from './runs.ts';
import type { PointData } from './table.ts';
import { nameOf } from './write.ts';

/** It keeps what it was made from, so that a run can hand the original rows back. */
export type FileDataset = Dataset & Outcomes & PointData;

/** Pure, and quick enough to call whenever a role changes. Variables that hold words stay in the table only. */
export function datasetOf({ table, layout, front }: PointData): FileDataset {
  checkLayout(table, layout);
  const outcomes = outcomesOf(table, layout);
  const { rows } = outcomes;
  if (rows.length === 0) throw unknownRun(layout.run, runsOf(table, layout));

  const numeric = layout.variables.filter((column) => {
    const cells = table.cells[column];
    return !cells.texts?.some((_, row) => wordAt(cells, row));
  });
  const variables = allocate(rows.length, numeric.length);
  numeric.forEach((column, v) => {
    const { numbers } = table.cells[column];
    for (let i = 0; i < rows.length; i++) variables.data[i * numeric.length + v] = numbers[rows[i]];
  });
  const names = columnNames(table, layout);
  const columns = {
    objectives: layout.objectives.map((column) => names[column]),
    variables: numeric.map((column) => names[column]),
    maximize: layout.objectives.map((column) => layout.maximize.includes(column)),
  };
  const trueFront = front && pairFront({ table, layout }, columns, front);
  return { ...outcomes, variables, columns, trueFront, extent: statedExtent(table, layout), table, layout, front };
}

/** The file that a run replays, if it replays one. */
export function replayedBy({ source: { dataset } }: Plan): FileDataset | undefined {
  return dataset && 'table' in dataset ? (dataset as FileDataset) : undefined;
}

/** Where a run's rows stand among the file's data rows, whatever shuffle and choice of run came between. */
export function dataRowsOf(plan: Plan, rows: ArrayLike<number>): Int32Array {
  const dataset = replayedBy(plan);
  return Int32Array.from(rows, (row) => dataset?.rows[plan.source.order?.[row] ?? row] ?? row);
}

/** What each of a run's rows is called. Undefined unless it replays a file with a name column. */
export function namerOf(plan: Plan): ((row: number) => string) | undefined {
  const file = replayedBy(plan);
  if (file?.layout.name === undefined) return undefined;
  return (row) => nameOf(file.table, file.layout, file.rows[plan.source.order?.[row] ?? row]) ?? '';
}

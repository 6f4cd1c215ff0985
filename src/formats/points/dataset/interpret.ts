/** From a table and a layout to the numbers that the engine works on. */
import { LIMITS } from '../../../engine/descriptors/limits.ts';
import { InputError } from '../../../engine/messages/errors.ts';
import { formatCount, plural, quote } from '../../../engine/messages/text.ts';
import { allocate, type Points } from '../../../engine/points/points.ts';
import { wordAt } from '../cells/cells.ts';
import { isNumberInAnyStyle } from '../cells/numbers.ts';
import type { Layout } from '../roles/layout.ts';
import type { Shape } from '../roles/shape.ts';
import { rowsOfRun } from './runs.ts';
import type { Table } from './table.ts';
import { excess, feasibleRangeOf, parseTuple } from './violation.ts';

/** What an archiver needs to know of some rows. */
export interface Outcomes {
  /** Each one's index among the table's rows. */
  rows: Int32Array;
  /** In the engine's signs, and NaN where a cell is empty, `nan` or infinite. */
  objectives: Points;
  /** 0 for a feasible row. */
  violation: Float64Array;
  /** An empty cell continues the generation above it. */
  generation?: Float64Array;
}

/** A layout may come from a stored file. */
export function checkPositions({ columns }: Shape, layout: Layout): void {
  const { objectives, variables, constraints, generation = 0, runColumn = 0 } = layout;
  if ([objectives, variables, constraints, generation, runColumn].flat().some((column) => column >= columns.length)) {
    throw new InputError(`The layout names a column that the table lacks; it has ${columns.length}.`);
  }
}

/** Refuses a layout that no run could use. */
export function checkLayout(shape: Shape, layout: Layout): void {
  checkPositions(shape, layout);
  const { columns } = shape;
  const { objectives, variables } = layout;
  const count = objectives.length;
  if (count < 2 || count > LIMITS.objectives) {
    const misread = count < 2 && columns.filter(({ numeric }) => numeric).length < 2;
    throw new InputError(
      `${plural(count, 'column')} of ${formatCount(columns.length)} would be objectives, but 2 to ${LIMITS.objectives} ` +
        'are needed. Name them with the option "objectives"' +
        (misread ? ', or set the option "separator" if the columns were not told apart.' : '.'),
    );
  }
  if (variables.length > LIMITS.variables) {
    throw new InputError(`${plural(variables.length, 'variable')} pass the limit of ${formatCount(LIMITS.variables)}.`);
  }
}

function notANumber(table: Table, column: number, row: number, word: string): InputError {
  const { header } = table.columns[column];
  const place = `${table.unit} ${table.lines[row]}, column ${column + 1}${header ? ` (${quote(header)})` : ''}`;
  const advice = isNumberInAnyStyle(word)
    ? 'Check the option "decimal".'
    : row === 0 && table.lines[row] <= 10 && table.unit !== 'Item'
      ? 'Correct it, or set the option "header" or "skip" if the data starts further down.'
      : 'Correct it, empty it, or list the column in the option "carry".';
  return new InputError(`${place}: ${quote(word)} is not a number. ${advice}`);
}

function objectivesOf(table: Table, { objectives, maximize }: Layout, rows: Int32Array): Points {
  const points = allocate(rows.length, objectives.length);
  const columns = objectives.map((column) => table.cells[column]);
  const negated = objectives.map((column) => maximize.includes(column));
  for (let i = 0, at = 0; i < rows.length; i++) {
    for (let m = 0; m < columns.length; m++, at++) {
      const value = columns[m].numbers[rows[i]];
      if (Number.isFinite(value)) {
        points.data[at] = negated[m] ? 0 - value : value;
        continue;
      }
      const word = wordAt(columns[m], rows[i]);
      if (word) throw notANumber(table, objectives[m], rows[i], word);
      points.data[at] = NaN;
    }
  }
  return points;
}

function violationsOf(table: Table, layout: Layout, rows: Int32Array): Float64Array {
  const violation = new Float64Array(rows.length);
  for (const column of layout.constraints) {
    const cells = table.cells[column];
    const range = feasibleRangeOf(table.columns[column], layout);
    rows.forEach((row, i) => {
      const word = wordAt(cells, row);
      if (!word) return void (violation[i] += excess(cells.numbers[row], range));
      const values = parseTuple(word);
      if (!values) throw notANumber(table, column, row, word);
      for (const value of values) violation[i] += excess(value, range);
    });
  }
  return violation;
}

function generationsOf(table: Table, column: number, rows: Int32Array, before: number): Float64Array {
  const cells = table.cells[column];
  const generation = new Float64Array(rows.length);
  rows.forEach((row, i) => {
    const word = wordAt(cells, row);
    if (word) throw notANumber(table, column, row, word);
    generation[i] = before = Number.isNaN(cells.numbers[row]) ? before : cells.numbers[row];
  });
  return generation;
}

/** Reads the chosen run's rows of a table or of one block of a stream. `before` is the generation above the block. */
export function outcomesOf(table: Table, layout: Layout, before = NaN): Outcomes {
  const rows = rowsOfRun(table, layout);
  return {
    rows,
    objectives: objectivesOf(table, layout, rows),
    violation: violationsOf(table, layout, rows),
    ...(layout.generation !== undefined && { generation: generationsOf(table, layout.generation, rows, before) }),
  };
}

/** Rows are usable unless counted here. A row without its objectives is `skipped`, whatever its constraints say. */
export interface Tally {
  rows: number;
  skipped: number;
  infeasible: number;
  /** Where the first skipped row is in the file. */
  firstSkipped?: number;
}

export const emptyTally = (): Tally => ({ rows: 0, skipped: 0, infeasible: 0 });

/** The positions in `outcomes` of the rows that may enter an archive. The others are added to `tally`. */
export function usableRows(table: Table, outcomes: Outcomes, tally: Tally = emptyTally()): Int32Array {
  const { rows, violation } = outcomes;
  const { data, dimension } = outcomes.objectives;
  const usable = new Int32Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    let finite = true;
    for (let m = 0; m < dimension; m++) finite &&= !Number.isNaN(data[i * dimension + m]);
    if (!finite) {
      tally.skipped++;
      tally.firstSkipped ??= table.lines[rows[i]];
    } else if (violation[i] > 0) tally.infeasible++;
    else usable[count++] = i;
  }
  tally.rows += rows.length;
  return usable.subarray(0, count);
}

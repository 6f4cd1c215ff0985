/** From a table and a layout to the numbers that the engine works on. */
import { LIMITS } from '../../../engine/descriptors/limits.ts';
import { InputError } from '../../../engine/messages/errors.ts';
import { formatCount, plural, quote } from '../../../engine/messages/text.ts';
import { allocate, type Points } from '../../../engine/points/points.ts';
import { encodingHint } from '../bytes/decode.ts';
import { cellText, strayWordAt } from '../cells/cells.ts';
import { isBracketedNumber, parseTuple } from '../cells/lists.ts';
import { isNumberInAnyStyle } from '../cells/numbers.ts';
import { unitIn } from '../cells/units.ts';
import type { Layout } from '../roles/layout.ts';
import type { Shape } from '../roles/shape.ts';
import { endingOf } from '../roles/status.ts';
import { passesOf } from './conditions.ts';
import { rowsOfRun, solutionCount } from './runs.ts';
import type { Table } from './table.ts';
import { excessReader } from './violation.ts';

const INFEASIBLE = 1;
export const UNFINISHED = 2;
const ENDINGS = { finished: 0, infeasible: INFEASIBLE, unfinished: UNFINISHED };

/** What an archiver needs to know of some rows. */
export interface Outcomes {
  /** Each one's index among the table's rows. */
  rows: Int32Array;
  /** How many closing rows of the table were left out as summaries. */
  summaries: number;
  /** In the engine's signs, and NaN where a cell is empty, `nan` or infinite, or the trial did not finish. */
  objectives: Points;
  /** 0 for a feasible row. */
  violation: Float64Array;
  /** `UNFINISHED` or `INFEASIBLE` where a status column says so. */
  endings?: Uint8Array;
  /** 1 for a feasible row that fails the layout's conditions. Its violation is ∞, so that no archiver sees it. */
  outside?: Uint8Array;
  /** An empty cell continues the generation above it. */
  generation?: Float64Array;
}

/** A layout may come from a stored file. */
export function checkPositions({ columns }: Shape, layout: Layout): void {
  const { objectives, variables, constraints, generation = 0, runColumn = 0, name = 0, status = [] } = layout;
  if (
    [objectives, variables, constraints, generation, runColumn, name, status]
      .flat()
      .some((column) => column >= columns.length)
  ) {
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
        (misread ? ', or set the option "separator" if the columns were not told apart.' : '.') +
        encodingHint(shape.notes),
    );
  }
  if (variables.length > LIMITS.variables) {
    throw new InputError(`${plural(variables.length, 'variable')} pass the limit of ${formatCount(LIMITS.variables)}.`);
  }
}

function adviceOn(table: Table, column: number, row: number, word: string): string {
  const { unit, spreadFrom, flag } = table.columns[column];
  const own = unitIn(word);
  if (flag !== undefined) return 'The other cells of the column say true or false.';
  if (isBracketedNumber(word)) return 'If the parentheses mean a negative number, write it with a minus sign.';
  if (spreadFrom !== undefined && parseTuple(word)) return 'The lists above it have another length.';
  if (unit !== undefined && own !== unit && (own || isNumberInAnyStyle(word))) {
    return `The other cells of the column have the unit ${quote(unit)}; write this one so too.`;
  }
  if (own) return 'Write the whole column in one unit, and if it is, set the option "decimal".';
  if (isNumberInAnyStyle(word)) return 'Check the option "decimal".';
  return row === 0 && table.lines[row] <= 10 && (table.unit === 'Line' || table.unit === 'Row')
    ? 'Correct it, or set the option "header" or "skip" if the data starts further down.'
    : 'Correct it, empty it, or list the column in the option "carry".';
}

function notANumber(table: Table, column: number, row: number, word: string): InputError {
  const source = table.columns[column].spreadFrom ?? column;
  const { header } = table.columns[source] ?? {};
  const place = `${table.unit} ${table.lines[row]}, column ${source + 1}${header ? ` (${quote(header)})` : ''}`;
  const fault = isNumberInAnyStyle(word) && table.columns[column].unit ? 'has no unit' : 'is not a number';
  return new InputError(
    `${place}: ${quote(word)} ${fault}. ${adviceOn(table, column, row, word)}${encodingHint(table.notes)}`,
  );
}

/** Writes a column's numbers at `rows` into every `step`th place of `data`, and says whether all are finite. */
function spread(numbers: Float64Array, rows: Int32Array, negated: boolean, data: Float64Array, step: number): boolean {
  let zero = 0;
  for (let i = 0; i < rows.length; i++) {
    const value = numbers[rows[i]];
    data[i * step] = negated ? 0 - value : value;
    zero += value - value;
  }
  return zero === 0;
}

function objectivesOf(table: Table, { objectives, maximize }: Layout, rows: Int32Array, endings?: Uint8Array): Points {
  const points = allocate(rows.length, objectives.length);
  const { data, dimension } = points;
  const finite = objectives.map((column, m) =>
    spread(table.cells[column].numbers, rows, maximize.includes(column), data.subarray(m), dimension),
  );
  if (finite.includes(false) || endings) blankMissing(table, objectives, rows, data, endings);
  return points;
}

/** Row by row, so that the first word is the one that is refused. */
function blankMissing(
  table: Table,
  columns: number[],
  rows: Int32Array,
  data: Float64Array,
  endings?: Uint8Array,
): void {
  for (let i = 0, at = 0; i < rows.length; i++) {
    const unfinished = endings?.[i] === UNFINISHED;
    for (let m = 0; m < columns.length; m++, at++) {
      if (!unfinished && Number.isFinite(data[at])) continue;
      const word = unfinished ? undefined : strayWordAt(table.cells[columns[m]], rows[i]);
      if (word) throw notANumber(table, columns[m], rows[i], word);
      data[at] = NaN;
    }
  }
}

function violationsOf(table: Table, layout: Layout, rows: Int32Array, endings?: Uint8Array): Float64Array {
  const violation = endings
    ? Float64Array.from(endings, (ending) => Number(ending === INFEASIBLE))
    : new Float64Array(rows.length);
  for (const column of layout.constraints) {
    const excessAt = excessReader(table.cells[column], table.columns[column], layout);
    for (let i = 0; i < rows.length; i++) {
      const excess = endings?.[i] === UNFINISHED ? 0 : excessAt(rows[i]);
      if (excess === undefined) throw notANumber(table, column, rows[i], cellText(table.cells[column], rows[i]));
      violation[i] += excess;
    }
  }
  return violation;
}

/** Undefined without a status column. */
function endingsOf(table: Table, { status = [] }: Layout, rows: Int32Array): Uint8Array | undefined {
  if (status.length === 0) return undefined;
  const endings = new Uint8Array(rows.length);
  const known = new Map<string, number>();
  for (const column of status) {
    const { texts } = table.cells[column];
    for (let i = 0; texts && i < rows.length; i++) {
      const text = texts[rows[i]];
      if (!known.has(text)) known.set(text, ENDINGS[endingOf(text) ?? 'finished']);
      endings[i] = Math.max(endings[i], known.get(text) ?? 0);
    }
  }
  return endings;
}

function generationsOf(table: Table, column: number, rows: Int32Array, before: number): Float64Array {
  const cells = table.cells[column];
  const generation = new Float64Array(rows.length);
  rows.forEach((row, i) => {
    const word = strayWordAt(cells, row);
    if (word) throw notANumber(table, column, row, word);
    generation[i] = before = Number.isNaN(cells.numbers[row]) ? before : cells.numbers[row];
  });
  return generation;
}

function feasibilityOf(
  table: Table,
  layout: Layout,
  rows: Int32Array,
  endings?: Uint8Array,
): Pick<Outcomes, 'violation' | 'outside'> {
  const violation = violationsOf(table, layout, rows, endings);
  if (!layout.where) return { violation };
  const outside = passesOf(table, layout.where, rows).map((passes, i) => Number(!passes && violation[i] === 0));
  return { violation: violation.map((own, i) => (outside[i] ? Infinity : own)), outside };
}

/** Reads the chosen run's rows of a table or of one block of a stream. `before` is the generation above the block. */
export function outcomesOf(table: Table, layout: Layout, before = NaN): Outcomes {
  const rows = rowsOfRun(table, layout);
  const endings = endingsOf(table, layout, rows);
  return {
    rows,
    summaries: table.rowCount - solutionCount(table, layout),
    objectives: objectivesOf(table, layout, rows, endings),
    ...feasibilityOf(table, layout, rows, endings),
    endings,
    ...(layout.generation !== undefined && { generation: generationsOf(table, layout.generation, rows, before) }),
  };
}

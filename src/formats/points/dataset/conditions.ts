/** Which rows meet conditions on their cells. The page's limits and the option "where" both come here. */
import type { Cells } from '../cells/cells.ts';
import { PLAIN_STYLE, plainSpelling } from '../cells/numbers.ts';
import type { Condition } from '../roles/layout.ts';
import type { Table } from './table.ts';

type RowTest = (row: number) => boolean;

/** What `=` has to say to match a cell; "" for an empty one. */
export function labelAt({ numbers, texts }: Cells, row: number): string {
  return texts?.[row].trim() || (Number.isNaN(numbers[row]) ? '' : String(numbers[row]));
}

/** A cell equals a value if it is the same text or the same number. An id of 19 digits is no number. */
function equalsAny(cells: Cells, values: Condition['value'][]): RowTest {
  const texts = new Set(values.map(String));
  const numbers = new Set([...texts].map((text) => Number(plainSpelling(text, PLAIN_STYLE))));
  return (row) => {
    const number = cells.numbers[row];
    if (!cells.texts?.[row] && !Number.isNaN(number)) return numbers.has(number);
    return texts.has(labelAt(cells, row)) || (Math.abs(number) <= Number.MAX_SAFE_INTEGER && numbers.has(number));
  };
}

/** All must hold, but of several `=` any one. A cell without a finite number is neither above nor below anything. */
function testOf(cells: Cells, conditions: readonly Condition[]): RowTest {
  const valuesOf = (wanted: Condition['relation']): Condition['value'][] =>
    conditions.filter(({ relation }) => relation === wanted).map(({ value }) => value);
  const [only, except] = [valuesOf('='), valuesOf('!=')];
  const [isWanted, isRefused] = [equalsAny(cells, only), equalsAny(cells, except)];
  // NaN, where there is no such bound, refuses nothing.
  const tightest = (relation: Condition['relation'], pick: (...bounds: number[]) => number): number =>
    valuesOf(relation).length > 0 ? pick(...valuesOf(relation).map(Number)) : NaN;
  const [least, above] = [tightest('>=', Math.max), tightest('>', Math.max)];
  const [most, below] = [tightest('<=', Math.min), tightest('<', Math.min)];
  const bounded = only.length + except.length < conditions.length;
  const { numbers } = cells;
  return (row) => {
    const value = numbers[row];
    if (bounded && (!Number.isFinite(value) || value < least || value <= above || value > most || value >= below)) {
      return false;
    }
    return (only.length === 0 || isWanted(row)) && (except.length === 0 || !isRefused(row));
  };
}

/** For each column that has conditions, whether a row meets them. */
export function columnTests({ cells }: Table, conditions: readonly Condition[]): Map<number, RowTest> {
  const columns = new Set(conditions.map(({ column }) => column));
  const ownOf = (column: number): Condition[] => conditions.filter((condition) => condition.column === column);
  return new Map([...columns].map((column) => [column, testOf(cells[column], ownOf(column))]));
}

/** 1 for each of `rows` that meets all conditions, and 0 for the others. */
export function passesOf(table: Table, conditions: readonly Condition[], rows: Int32Array): Uint8Array {
  const passes = new Uint8Array(rows.length).fill(1);
  for (const meets of columnTests(table, conditions).values()) {
    for (let i = 0; i < rows.length; i++) if (passes[i] && !meets(rows[i])) passes[i] = 0;
  }
  return passes;
}

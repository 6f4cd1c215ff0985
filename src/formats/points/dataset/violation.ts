/** How far rows are from meeting their constraints. */
import { strayWordAt, type Cells } from '../cells/cells.ts';
import { parseTuple } from '../cells/lists.ts';
import { truthOf } from '../roles/flags.ts';
import type { Layout } from '../roles/layout.ts';
import type { ColumnInfo } from '../roles/shape.ts';

const RANGES = { nonpositive: { max: 0 }, nonnegative: { min: 0 }, zero: { min: 0, max: 0 } };

type Range = NonNullable<ColumnInfo['feasible']>;

const feasibleRangeOf = (column: ColumnInfo, { feasible }: Layout): Range =>
  feasible ? RANGES[feasible] : (column.feasible ?? RANGES.nonpositive);

/** An unknown value is never a zero, so it cannot make a row feasible. */
function excess(value: number, { min = -Infinity, max = Infinity }: Range): number {
  if (Number.isNaN(value)) return Infinity;
  return value > max ? value - max : value < min ? min - value : 0;
}

/** How far a row is from meeting one column. Undefined for a word that says nothing of that. */
export function excessReader(cells: Cells, column: ColumnInfo, layout: Layout): (row: number) => number | undefined {
  const range = feasibleRangeOf(column, layout);
  const { flag, blankMeets } = column;
  return (row) => {
    const value = cells.numbers[row];
    if (!Number.isNaN(value)) return flag === undefined ? excess(value, range) : Number((value !== 0) !== flag);
    const text = cells.texts?.[row] ?? '';
    const truth = flag === undefined ? undefined : truthOf(text);
    if (truth !== undefined) return Number(truth !== flag);
    const word = strayWordAt(cells, row);
    if (word) return parseTuple(word)?.reduce((sum, item) => sum + excess(item, range), 0);
    return blankMeets && text.trim() === '' ? 0 : Infinity;
  };
}

/** How far rows are from meeting their constraints. */
import { missingValue, PLAIN_STYLE, plainSpelling } from '../cells/numbers.ts';
import type { Layout } from '../roles/layout.ts';
import type { ColumnInfo } from '../roles/shape.ts';

const RANGES = { nonpositive: { max: 0 }, nonnegative: { min: 0 }, zero: { min: 0, max: 0 } };

type Range = NonNullable<ColumnInfo['feasible']>;

export const feasibleRangeOf = (column: ColumnInfo, { feasible }: Layout): Range =>
  feasible ? RANGES[feasible] : (column.feasible ?? RANGES.nonpositive);

/** An unknown value is never a zero, so it cannot make a row feasible. */
export function excess(value: number, { min = -Infinity, max = Infinity }: Range): number {
  if (Number.isNaN(value)) return Infinity;
  return value > max ? value - max : value < min ? min - value : 0;
}

/** Several constraints in one cell, as Python prints them: "(-0.5, 1.0)" or "[np.float64(-0.5)]". */
export function parseTuple(cell: string): number[] | undefined {
  const inner = /^[([](.*)[)\]]$/s.exec(cell.trim())?.[1];
  const values = inner
    ?.replace(/np\.\w+\(([^()]*)\)/g, '$1')
    .split(/[,\s]+/)
    .filter(Boolean)
    .map((item) => plainSpelling(item, PLAIN_STYLE) ?? missingValue(item));
  return values?.every((value) => value !== undefined) ? values.map(Number) : undefined;
}

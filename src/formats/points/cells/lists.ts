/** Cells that hold lists of numbers. A column of them is spread into columns of its own, after all the file's. */
import { columnOf, type Entry } from './grid.ts';
import { isAbsent, missingValue, PLAIN_STYLE, plainSpelling } from './numbers.ts';

/** The items as text, of a list as Python prints it: "(-0.5, 1.0)", "[np.float64(-0.5)]" or "array([1. 2.])". */
function itemsOf(cell: string): string[] | undefined {
  const bare = cell.trim().replace(/^(?:np\.)?(?:array|tensor)\((\[.*\])(?:, *dtype=[\w.]+)?\)$/s, '$1');
  const items = /^[([](.*)[)\]]$/s
    .exec(bare)?.[1]
    .replace(/np\.\w+\(([^()]*)\)/g, '$1')
    .replaceAll('"', '')
    .split(/[,;\s]+/)
    .filter(Boolean);
  const sound = items?.every((item) => (plainSpelling(item, PLAIN_STYLE) ?? missingValue(item)) !== undefined);
  return sound ? items : undefined;
}

/** "(12)" is an accountant's minus; Python prints a tuple of one as "(12,)". */
export const isBracketedNumber = (cell: string): boolean => /^\(\s*[\d.]+(?:e[+-]?\d+)?\s*\)$/i.test(cell.trim());

export const parseTuple = (cell: string): number[] | undefined =>
  (isBracketedNumber(cell) ? undefined : itemsOf(cell))?.map((item) =>
    Number(plainSpelling(item, PLAIN_STYLE) ?? missingValue(item)),
  );

/** One item is not enough: "[1]" may be a citation. */
export const isList = (cell: string): boolean => /\S[,;\s]/.test(cell.trim()) && itemsOf(cell) !== undefined;

export interface ListColumn {
  column: number;
  length: number;
}

/** A longer list is more likely a curve than a point, and would multiply the file's cells. */
const LONGEST = 100;

/** The columns whose cells are all lists of one length, or absent. */
export function findLists(rows: readonly Entry[], width: number): ListColumn[] {
  return Array.from({ length: width }, (_, column) => column).flatMap((column) => {
    const first = rows.find(({ cells }) => !isAbsent(cells[column] ?? ''))?.cells[column];
    const length = first !== undefined && isList(first) ? (itemsOf(first)?.length ?? 0) : 0;
    if (length === 0 || length > LONGEST) return [];
    const even = columnOf(rows, column).every(
      (cell) => isAbsent(cell) || [0, length].includes(itemsOf(cell)?.length ?? NaN),
    );
    return even ? [{ column, length }] : [];
  });
}

/** A cell that is no list of the right length stands whole in each place, where it is an error only if it is used. */
export function spreadCells(cells: readonly string[], width: number, lists: readonly ListColumn[]): string[] {
  const spread = Array.from({ length: width }, (_, column) => cells[column] ?? '');
  for (const { column, length } of lists) {
    const items = itemsOf(spread[column]);
    const filler = items?.length === 0 ? '' : spread[column];
    for (let i = 0; i < length; i++) spread.push(items?.length === length ? items[i] : filler);
  }
  return spread;
}

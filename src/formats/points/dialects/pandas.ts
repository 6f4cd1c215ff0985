/** What pandas writes: numbers for a header, and JSON in three shapes of its own. */
import { InputError } from '../../../engine/messages/errors.ts';
import { filledWidth, tidy, type Entry } from '../cells/grid.ts';
import { isObject, parseLooseJson, type JsonObject } from '../cells/json.ts';
import type { Dialect, JsonTable, NumberedHeader } from './dialect.ts';

const countsFromZero = (list: readonly unknown[]): boolean => list.every((item, i) => String(item) === String(i));

/** Whether the point (0, 1, 2...) fails to dominate the row. A cell that is no number has no say. */
function escapes({ cells }: Entry): boolean {
  const gaps = cells.map((cell, i) => parseFloat(cell.replace(',', '.')) - i);
  return gaps.some((gap) => gap < 0);
}

/** pandas names unnamed columns 0, 1, 2..., after an empty cell above its index. */
function numberedHeader([first, ...rest]: readonly Entry[], unit: string, notes: string[]): NumberedHeader | undefined {
  const cells = tidy(first.cells.slice(0, filledWidth(first.cells)));
  const counts = (list: string[]): boolean => list.length > 1 && countsFromZero(list);
  if (cells[0] === '') return counts(cells.slice(1)) ? {} : undefined;
  if (!counts(cells) || rest.length === 0) return undefined;
  // `to_string()` leaves no cell above the index.
  if (unit === 'Line' && rest.every((row) => filledWidth(row.cells) === cells.length + 1)) return {};
  const shown = `${unit} ${first.line} (${cells.slice(0, 3).join(', ')}${cells.length > 3 ? ', ...' : ''})`;
  const refutedBy = (row: Entry): boolean =>
    escapes(row) || (countsFromZero(tidy(row.cells).slice(0, cells.length)) && row.cells.length > 0);
  if (unit !== 'Item' && !rest.some(refutedBy)) {
    notes.push(
      `${shown} would dominate every other row, and is taken for pandas' header; the option "header" changes that.`,
    );
    return { refutedBy };
  }
  if (rest.some((row) => row.cells.some((cell) => /^\s*-?\d+\s*$/.test(cell)))) return undefined;
  const doubt = `${shown} could be a point or the numbers of the columns`;
  // (0, 1) is the end of many a front.
  if (cells.length > 2) throw new InputError(`${doubt}. Say which with the option "header".`);
  notes.push(`${doubt}. It is read as a point; the option "header" changes that.`);
  return undefined;
}

/** The index goes last, so that it moves no column, and only if it says more than the row's number. */
function frameOf(
  columns: readonly unknown[],
  index: readonly unknown[],
  count: number,
  valuesAt: JsonTable['valuesAt'],
): JsonTable {
  const source = 'JSON that pandas wrote';
  if (countsFromZero(columns)) return { source, count, valuesAt };
  const names = columns.map(String);
  if (countsFromZero(index)) return { source, names, count, valuesAt };
  return { source, names: [...names, 'index'], count, valuesAt: (row) => [...valuesAt(row), index[row]] };
}

const KEPT_IN_PLACE = '\u200b';

/** `{ column: { label: value } }`, or with `orient="index"` the other way round. */
function nested(text: string): JsonTable {
  // An object would sort the keys that are whole numbers, and so undo the order of the rows.
  const document = parseLooseJson(text.replace(/"(\d+)"(?=\s*:)/g, `"${KEPT_IN_PLACE}$1"`)) as Record<
    string,
    JsonObject
  >;
  const outer = Object.keys(document);
  const inner = Object.keys(document[outer[0]]);
  const plain = (keys: string[]): string[] => keys.map((key) => key.replace(KEPT_IN_PLACE, ''));
  const numbered = (keys: string[]): boolean => keys.every((key) => key.startsWith(KEPT_IN_PLACE));
  const mixed = (values: unknown[]): boolean =>
    new Set(values.flatMap((value) => (value === null ? [] : typeof value))).size > 1;
  const byRow = !numbered(inner) && (numbered(outer) || outer.every((key) => mixed(Object.values(document[key]))));
  return byRow
    ? frameOf(plain(inner), plain(outer), outer.length, (row) => inner.map((key) => document[outer[row]][key]))
    : frameOf(plain(outer), plain(inner), inner.length, (row) => outer.map((key) => document[key][inner[row]]));
}

function jsonTable(document: unknown, text: string): JsonTable | undefined {
  if (!isObject(document)) return undefined;
  const { columns, index, data } = document;
  if (Array.isArray(columns) && Array.isArray(data) && !columns.some(isObject)) {
    const even = data.every((row) => Array.isArray(row) && row.length === columns.length);
    return even ? frameOf(columns, Array.isArray(index) ? index : [], data.length, (row) => data[row]) : undefined;
  }
  const parts = Object.values(document);
  if (parts.length < 2 || !parts.every(isObject)) return undefined;
  const keys = Object.keys(parts[0]);
  const alike = (part: JsonObject): boolean =>
    Object.keys(part).length === keys.length && keys.every((key) => Object.hasOwn(part, key));
  return keys.length > 0 && parts.every(alike) ? nested(text) : undefined;
}

export const pandas: Dialect = { numberedHeader, jsonTable };

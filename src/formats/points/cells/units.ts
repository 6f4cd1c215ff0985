/** Numbers that are written with a unit: 70.5%, $13.40, 820 €, 12 kg, or as a duration. */
import { InputError } from '../../../engine/messages/errors.ts';
import type { Separator } from '../options.ts';
import { columnOf, type Entry } from './grid.ts';
import {
  detectStyle,
  isAbsent,
  isDressedNumber,
  isNumberInAnyStyle,
  plainSpelling,
  toAscii,
  type NumberStyle,
} from './numbers.ts';

/** The unit of a column of durations, which are read as seconds. */
export const CLOCK = 'h:mm:ss';

const DURATION = /^(?:(\d+) days?,? )?(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
const DIGITS = String.raw`[+-]?(?:\d(?:[\d.,'’\s]*\d)?|[.,]\d+)(?:[eE][+-]?\d+)?`;
const BEFORE = new RegExp(String.raw`^([+-]?)([A-Z]{0,2}\p{Sc}|(?:USD|EUR|GBP|CHF|JPY)(?=\s))\s*(${DIGITS})$`, 'u');
const AFTER = new RegExp(String.raw`^(${DIGITS})\s*([%‰×]|[\p{L}°\p{Sc}][\p{L}°²³/·]{0,9}[23]?|dB\([AC]\))$`, 'u');
/** These make a quantity even without a space before them. "7B" and "4th" are labels. */
const KNOWN =
  /^(?:[kcmµμun]?(?:g|m[²³23]?|s)|[kMGm]?(?:W|Wh|N|Nm|Pa|Hz|J|V)|[kKMGT]i?B|dB|h|min|sec|(?:second|minute|hour|week|month|year)s|rpm|fps|°[CF]?|(?:k?m|[kMG]B)\/[sh]|(?:k?Wh?|k?N|k?g)\/[cm]?m[²³23]|dB\([AC]\))$/;

interface Quantity {
  digits: string;
  unit: string;
}

function quantityOf(cell: string): Quantity | undefined {
  if (cell.length > 40) return undefined;
  const text = toAscii(cell);
  const time = DURATION.exec(text)
    ?.slice(1)
    .map((part = '0') => Number(part));
  if (time) return { digits: String(86_400 * time[0] + 3600 * time[1] + 60 * time[2] + time[3]), unit: CLOCK };
  const [, sign, before, amount] = BEFORE.exec(text) ?? [];
  const [, digits = sign + amount, unit = before] = AFTER.exec(text) ?? [];
  return unit && isNumberInAnyStyle(digits) && !isNumberInAnyStyle(text) ? { digits, unit } : undefined;
}

/** Has a unit that leaves no doubt that it is a number. */
export function isQuantity(cell: string): boolean {
  const unit = quantityOf(cell)?.unit;
  return (
    unit !== undefined &&
    unit !== CLOCK &&
    (isDressedNumber(cell) || KNOWN.test(unit) || /[%‰\p{Sc}]|^[A-Z]{3}$/u.test(unit))
  );
}

export interface UnitColumn {
  unit: string;
  /** Else its cells may be labels or times of day, and it is read as numbers only if it is asked for. */
  sure: boolean;
}

/** The unit that most of a column's cells share. The first row has no say, as it may be the header. */
function unitOf(cells: readonly string[]): UnitColumn | undefined {
  const filled = (cells.length > 1 ? cells.slice(1) : cells).filter((cell) => !isAbsent(cell));
  const probe = [filled[filled.length >> 1], ...filled.slice(0, 5), filled.at(-1)].find(
    (cell) => cell && quantityOf(cell),
  );
  const unit = probe && quantityOf(probe)?.unit;
  if (!unit) return undefined;
  const alike = filled.filter((cell) => quantityOf(cell)?.unit === unit).length;
  const plain = filled.filter((cell) => isNumberInAnyStyle(cell) && /[1-9]/.test(cell)).length;
  // A slip among "12 kg" is an error to report, whereas "7.6s" beside "1.2min" is text that a person reads.
  const sure =
    isQuantity(probe) && (isDressedNumber(probe) || filled.every((cell) => (quantityOf(cell)?.unit ?? unit) === unit));
  return alike > plain && alike >= (sure ? 0.5 : 0.9) * filled.length ? { unit, sure } : undefined;
}

export function findUnits(rows: readonly Entry[]): (UnitColumn | undefined)[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, column) => unitOf(columnOf(rows, column)));
}

/** The rows as they would be without their units. */
export function withoutUnits(rows: readonly Entry[], units: readonly (UnitColumn | undefined)[]): Entry[] {
  if (!units.some((column) => column?.sure)) return [...rows];
  const bare = (cell: string, column: number): string => {
    const quantity = units[column]?.sure ? quantityOf(cell) : undefined;
    return quantity && quantity.unit === units[column]?.unit ? quantity.digits : cell;
  };
  return rows.map((row) => ({ ...row, cells: row.cells.map(bare) }));
}

/** The same for finding the header. Where a file has no other numbers, those that may be labels count too. */
export function asNumbers(rows: readonly Entry[], units: readonly (UnitColumn | undefined)[]): Entry[] {
  const bare = withoutUnits(rows, units);
  if (bare.some(({ cells }) => cells.some(isNumberInAnyStyle))) return bare;
  return withoutUnits(
    rows,
    units.map((column) => column && { ...column, sure: true }),
  );
}

/** How one column's cells are read. */
export interface ColumnStyle extends NumberStyle {
  unit?: string;
}

/** A doubt about these cells' decimal mark must not refuse a file that does not use them, so it gives no style. */
export function styleOfUnit(
  rows: readonly Entry[],
  column: number,
  unit: string,
  separator?: Separator,
): ColumnStyle | undefined {
  const own = rows.map(({ cells, line }) => {
    const others = cells.filter((_, c) => c !== column);
    return { cells: [quantityOf(cells[column] ?? '')?.digits ?? '', ...others], line };
  });
  try {
    return { ...detectStyle(own, separator, 'Line'), unit };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return /^[$£¥]$/.test(unit) && separator !== 'semicolon' ? { decimal: 'point', grouping: true, unit } : undefined;
  }
}

/** The cell's number, and the cell with a decimal point. Only a zero may lack the unit: 0.6 among percentages is a slip. */
export function readQuantity(cell: string, style: ColumnStyle): { value: number; text: string } | undefined {
  const quantity = quantityOf(cell);
  if (quantity?.unit !== style.unit || !quantity) {
    return Number(plainSpelling(cell, style)) === 0 ? { value: 0, text: '0' } : undefined;
  }
  if (style.unit === CLOCK) return { value: Number(quantity.digits), text: cell };
  const plain = plainSpelling(quantity.digits, style);
  if (plain === undefined) return undefined;
  const unsigned = (digits: string): string => digits.replace(/^[+-]/, '');
  return { value: Number(plain), text: toAscii(cell).replace(unsigned(quantity.digits), unsigned(plain)) };
}

/** The cell's unit, if it is a number with one. */
export const unitIn = (cell: string): string | undefined => quantityOf(cell)?.unit;

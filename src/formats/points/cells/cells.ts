/** One column's cells, held as numbers wherever that loses nothing. */
import { isFailure, missingValue, plainSpelling } from './numbers.ts';
import { readQuantity, type ColumnStyle } from './units.ts';

export interface Cells {
  /** NaN for an empty cell and for a word. */
  numbers: Float64Array;
  /** How many decimals a number that ends in zeros was written with, as "1.10" was with 2; else 0. */
  decimals?: Uint8Array;
  /** The cell itself, where its number would not give it back: a word, "007", "12 kg", a 19-digit id. Else "". */
  texts?: string[];
}

/** Up to here, a double holds every digit. */
const EXACT_LENGTH = 16;
const [MINUS, POINT, ZERO] = [45, 46, 48];

/** Spellings that may be an id rather than a quantity: leading zeros, a plus, very many digits, "12e34". */
const ID_LIKE = /^(?:\+|-?0\d|-?\d{16}\d*$|\d+[eE]\d+$)/;

/** A substring keeps the whole block of the file alive; this copy does not. */
const detach = (text: string): string => ` ${text}`.slice(1);

const POWERS_OF_TEN = Array.from({ length: EXACT_LENGTH }, (_, power) => Number(`1e${power}`));

/**
 * Most cells are short decimals such as "-12.5", which need no pattern. NaN for any other.
 * The digits and the power of ten are both exact, so their quotient is what `Number` gives.
 */
function shortDecimal(cell: string): number {
  const { length } = cell;
  const first = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (length === first || length >= EXACT_LENGTH) return NaN;
  let digits = 0;
  let point = -1;
  for (let i = first; i < length; i++) {
    const code = cell.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if (code === POINT && point < 0 && i > first) point = i;
    else return NaN;
  }
  // "007" may be an id.
  if (cell.charCodeAt(first) === ZERO && length > first + 1 && point !== first + 1) return NaN;
  const size = point < 0 ? digits : digits / POWERS_OF_TEN[length - point - 1];
  return first ? -size : size;
}

type Rows = readonly { cells: readonly string[] }[];

function parseQuantities(rows: Rows, column: number, style: ColumnStyle): Cells {
  const numbers = new Float64Array(rows.length);
  const texts = rows.map(({ cells: { [column]: cell } }, row) => {
    const { value = missingValue(cell) ?? NaN, text = cell } = readQuantity(cell, style) ?? {};
    numbers[row] = value;
    return detach(text);
  });
  return { numbers, texts };
}

export function parseCells(rows: Rows, column: number, style: ColumnStyle): Cells {
  if (style.unit) return parseQuantities(rows, column, style);
  const numbers = new Float64Array(rows.length);
  const result: Cells = { numbers };
  const seen = new Map<string, string>();
  for (let row = 0; row < rows.length; row++) {
    const cell = rows[row].cells[column];
    const short = style.decimal === 'point' ? shortDecimal(cell) : NaN;
    const isShort = !Number.isNaN(short);
    const plain = isShort ? cell : plainSpelling(cell, style);
    const value = isShort ? short : plain === undefined ? (missingValue(cell) ?? NaN) : Number(plain);
    numbers[row] = value;
    if (!isShort && (plain === undefined ? cell !== '' : ID_LIKE.test(plain) || !Number.isFinite(value))) {
      const text = plain ?? cell;
      if (!seen.has(text)) seen.set(text, detach(text));
      (result.texts ??= new Array<string>(rows.length).fill(''))[row] = seen.get(text) ?? text;
    } else if (plain && plain.charCodeAt(plain.length - 1) === ZERO && plain.length <= EXACT_LENGTH) {
      const point = plain.indexOf('.');
      if (point < 0 || /e/i.test(plain)) continue;
      (result.decimals ??= new Uint8Array(rows.length))[row] = plain.length - point - 1;
    }
  }
  return result;
}

export function joinCells(parts: readonly Cells[], count: number): Cells {
  const joined: Cells = { numbers: new Float64Array(count) };
  let start = 0;
  for (const { numbers, decimals, texts } of parts) {
    joined.numbers.set(numbers, start);
    if (decimals) (joined.decimals ??= new Uint8Array(count)).set(decimals, start);
    if (texts) {
      const all = (joined.texts ??= new Array<string>(count).fill(''));
      for (let i = 0; i < texts.length; i++) all[start + i] = texts[i];
    }
    start += numbers.length;
  }
  return joined;
}

/** The cell as it was, but for a number's notation: that has a decimal point and no more digits than it needs. */
export function cellText({ numbers, decimals, texts }: Cells, row: number): string {
  if (texts?.[row]) return texts[row];
  const value = numbers[row];
  if (Number.isNaN(value)) return '';
  return decimals?.[row] ? value.toFixed(decimals[row]) : String(value);
}

/** The cell, if it is neither a number nor a way of saying that there is none. */
export function wordAt({ numbers, texts }: Cells, row: number): string | undefined {
  const text = texts?.[row];
  return text && Number.isNaN(numbers[row]) && missingValue(text) === undefined ? text : undefined;
}

/** The same where a number belongs, and so a word for a failed run is a missing value too. */
export function strayWordAt(cells: Cells, row: number): string | undefined {
  const word = wordAt(cells, row);
  return word && !isFailure(word) ? word : undefined;
}

/** What counts as a number, as a missing value and as a word. */
import { InputError } from '../../../engine/messages/errors.ts';
import { quote } from '../../../engine/messages/text.ts';
import type { Separator } from '../options.ts';
import type { Entry } from './grid.ts';

export interface NumberStyle {
  decimal: 'point' | 'comma';
  /** The decimal mark is certain, so the other mark groups thousands. */
  grouping: boolean;
}

export const PLAIN_STYLE: NumberStyle = { decimal: 'point', grouping: false };

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?(?:inf|infinity|∞|1\.#inf0*)$/i;
const UNKNOWN =
  /^(?:|[+-]?nan(?:\(\w*\))?|-?1\.#(?:qnan|ind)0*|n\/?a|<na>|null|none|missing|--?|#(?:n\/a|div\/0!|num!|value!))$/i;
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/,
};
const SPACE_GROUPED = /^[+-]?[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;

/** NFKC turns full-width digits into ASCII ones, but would also make 10² into 102, so it is kept to that block. */
export const toAscii = (cell: string): string =>
  !/[\u200b-\uffff]/.test(cell)
    ? cell.trim()
    : cell
        .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
        .replace(/[\u2212\u2010-\u2013]/g, '-')
        .replace(/[\u200b-\u200f\ufeff]/g, '')
        .trim();

/** The cell as JavaScript spells numbers, or undefined if it is no finite number. */
export function plainSpelling(cell: string, { decimal, grouping }: NumberStyle): string | undefined {
  const direct = decimal === 'point' ? cell : cell.includes('.') ? '' : cell.replace(',', '.');
  if (PLAIN.test(direct)) return direct;
  let text = toAscii(cell);
  if (SPACE_GROUPED.test(text)) text = text.replace(/[\s'’]/g, '');
  if (GROUPED[decimal].test(text)) {
    if (!grouping) return undefined;
    text = text.replaceAll(decimal === 'point' ? ',' : '.', '');
  }
  if (decimal === 'comma') text = text.replace(',', '.');
  // Fortran's exponent. Without a point or a sign, "3d5" is more likely a label.
  if (/[.+-]/.test(text)) text = text.replace(/d/i, 'e');
  return PLAIN.test(text) ? text : undefined;
}

/** ±∞ for an infinity, NaN for an empty or unknown value, and undefined for anything else. */
export function missingValue(cell: string): number | undefined {
  const text = toAscii(cell);
  if (INFINITE.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return UNKNOWN.test(text) ? NaN : undefined;
}

const FAILURE =
  /^(?:time[d_ -]*out|t\/o|oom|out[ _-]of[ _-]memory|mem[ _-]?out|fail(?:ed|ure)?|err(?:or)?|crash(?:ed)?|killed|aborted|cancell?ed|pruned|diverged|infeasible|invalid|skipped|pending|dnf|tle|tbd|n\.a\.?|n\.d\.?|[-\u2014\u2015]{1,3}|\?|#(?:ref!|name\?|null!))$/i;

/** What stands in the place of a failed run's number. Among labels or in a header it is a word like any other. */
export const isFailure = (cell: string): boolean => cell.length < 20 && FAILURE.test(toAscii(cell));

/** Says in some way that there is no number. */
export const isAbsent = (cell: string): boolean =>
  !PLAIN.test(cell) && (missingValue(cell) !== undefined || isFailure(cell));

const isNumber = (cell: string, style: NumberStyle): boolean => plainSpelling(cell, style) !== undefined;

export const isNumberInAnyStyle = (cell: string): boolean =>
  PLAIN.test(cell) ||
  isNumber(cell, { decimal: 'point', grouping: true }) ||
  isNumber(cell, { decimal: 'comma', grouping: true });

/** A number with a unit, a currency or an accountant's sign, which is no label to carry along. */
export function isDressedNumber(cell: string): boolean {
  if (cell.length > 40) return false;
  const digits = /^[(-]?[$€£¥]?\s?-?(\d[\d.,\s]*)(?:[%$€£¥)-]|\s[a-zµ°]{1,4})?$/i.exec(toAscii(cell))?.[1];
  // "15.03.2024" and "1.2.3" are labels.
  return digits !== undefined && isNumberInAnyStyle(digits);
}

/** One mark with three digits after it: a fraction to some, thousands to others. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Most cells are so, and need no other test. */
const SURELY_POINT = /^-?(?:0\.\d+|\d+\.(?:\d\d?|\d{4,}))$/;

/** Settles the decimal mark from the cells that can be read in only one way. */
export function detectStyle(sample: readonly Entry[], separator: Separator | undefined, unit: string): NumberStyle {
  const votes = { point: 0, comma: 0 };
  const doubtful: { line: number; column: number; cell: string; mark: 'point' | 'comma' }[] = [];
  const wholeColumns = new Set<number>();
  for (const { cells, line } of sample) {
    cells.forEach((raw, column) => {
      if (SURELY_POINT.test(raw)) return void votes.point++;
      const cell = toAscii(raw);
      if (/^[+-]?\d+$/.test(cell)) wholeColumns.add(column);
      else if (EITHER.test(cell)) doubtful.push({ line, column, cell, mark: cell.includes(',') ? 'comma' : 'point' });
      else if (!/[.,]/.test(cell)) return;
      else if (isNumber(cell, { decimal: 'point', grouping: true })) votes.point++;
      else if (isNumber(cell, { decimal: 'comma', grouping: true })) votes.comma++;
    });
  }
  if (votes.point + votes.comma > 0) {
    return { decimal: votes.comma > votes.point ? 'comma' : 'point', grouping: votes.point * votes.comma === 0 };
  }
  // Semicolons suggest decimal commas, and so points that group thousands beside whole numbers.
  const suspect = doubtful.find(({ mark, column }) =>
    separator === 'semicolon' ? mark === 'point' && wholeColumns.has(column) : mark === 'comma',
  );
  if (suspect) {
    const { line, column, cell } = suspect;
    const readings = `${cell.replace(',', '.')} or ${cell.replace(/[.,]/, '')}`;
    throw new InputError(
      `${unit} ${line}, column ${column + 1}: ${quote(cell)} could mean ${readings}. ` +
        'Set the option "decimal" to point or comma.',
    );
  }
  return { decimal: doubtful.some(({ mark }) => mark === 'comma') ? 'comma' : 'point', grouping: false };
}

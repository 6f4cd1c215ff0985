/** Finds where the data starts, how wide it is, and which row above it names the columns. */
import { InputError } from '../../../engine/messages/errors.ts';
import { plural, quote } from '../../../engine/messages/text.ts';
import { askDialects } from '../dialects/registry.ts';
import type { Separator } from '../options.ts';
import { readNames } from '../roles/names.ts';
import { filledWidth, mostCommon, tidy, type Entry, type Grid } from './grid.ts';
import { isAbsent, isFailure, isNumberInAnyStyle, missingValue } from './numbers.ts';
import { splitterFor } from './separator.ts';

export interface Frame {
  /** The line of the first data row. */
  start: number;
  width: number;
  headers?: string[];
  /** The first line was passed over as the numbers of the columns, which a row that passes this test refutes. */
  refutedBy?(row: Entry): boolean;
}

/** Told apart because a workbook's next sheet may have a table. */
export class NoTable extends InputError {}

const isWord = (cell: string): boolean => !isNumberInAnyStyle(cell) && missingValue(cell) === undefined;

const UNIT = /^(?:[([][^\d([].*[)\]]|[$€£¥%]|°[CF]?|[kcmµn]?[gms]|[kM]?(?:W|Wh|N|Pa|Hz)|GPa|[kMG]B|h|min|USD|EUR|GBP)$/;

function holdsUnits({ cells }: Entry): boolean {
  const words = tidy(cells).filter(isWord);
  return words.length > 0 && !cells.some(isNumberInAnyStyle) && words.every((word) => UNIT.test(word));
}

/** The usual width, less the columns that only a trailing separator makes. */
function widthOf(rows: readonly Entry[]): number {
  const usual = mostCommon(rows.map(({ cells }) => cells.length));
  return rows.reduce((width, { cells }) => Math.max(width, filledWidth(cells.slice(0, usual))), 0);
}

/** NumPy writes its header as a comment. Other comments are told apart by their number of words. */
function commentHeader(comment: string, width: number, separator: Separator): string[] | undefined {
  const split = splitterFor(separator);
  const fitting = [comment.replace(/^(?:[#%]+|\/\/) */, ''), comment]
    .map((text) => tidy(split(text) ?? []))
    .find((cells) => filledWidth(cells) === width && cells.every((cell) => cell === '' || isWord(cell)));
  if (!fitting || (separator === 'space' && fitting.some((cell) => /=|:$/.test(cell)))) return undefined;
  const usable = readNames(fitting).columns.filter(({ role }) => role !== 'carried' && role !== 'run');
  return usable.length < 2 ? undefined : fitting;
}

/** Of the rows of words above the data, the one most like a header; the later one on a tie. */
function bestHeader(candidates: readonly Entry[], width: number, spaced: boolean): Entry | undefined {
  const rank = ({ cells }: Entry): number => {
    const names = tidy(cells).filter(Boolean);
    const fits = filledWidth(cells) === width;
    const known = readNames(names).columns.some(({ role }) => role === 'objective');
    // A title has spaces and perhaps a comma, so its count of cells means little.
    if (!fits && !known && (names.length < 2 || (spaced && cells.length !== width - 1))) return 0;
    return 1 + 4 * Number(known) + 2 * Number(fits) + Number(new Set(names).size === names.length);
  };
  const ranks = candidates.map(rank);
  const best = Math.max(1, ...ranks);
  return candidates[ranks.lastIndexOf(best)];
}

/** "error" and "timeout" may also be what the columns hold. */
function namesFailures({ cells }: Entry): boolean {
  const names = tidy(cells).filter(Boolean);
  const telling = names.some((name) => !isAbsent(name) || /^err/i.test(name));
  return telling && new Set(names).size === names.length && names.every(isWord);
}

/** R leaves out the name of its first column, which numbers the rows. */
const numbersItsRows = (rows: readonly Entry[]): boolean =>
  rows.every(({ cells }, i) => /^\d+$/.test(cells[0]) && Number(cells[0]) === Number(rows[0].cells[0]) + i);

export function findFrame(sample: readonly Entry[], grid: Grid, header: boolean | undefined, notes: string[]): Frame {
  const { names, unit, separator } = grid;
  const rows = sample.filter(({ cells }) => cells.length > 0);
  if (rows.length === 0) throw new NoTable('The file has no rows of data.');
  if (names) return { start: 1, width: names.length, headers: names };
  const withNumbers = rows.filter(({ cells }) => cells.some(isNumberInAnyStyle));
  if (withNumbers.length === 0) return frameOfWords(rows, header);

  const width = widthOf(withNumbers);
  const later = withNumbers.length > 1 ? withNumbers.slice(1) : withNumbers;
  const numeric = Array.from({ length: width }, (_, column) => column).filter(
    (column) => 2 * later.filter(({ cells }) => isNumberInAnyStyle(cells[column] ?? '')).length >= later.length,
  );
  const inNumeric = ({ cells }: Entry): string[] => numeric.map((column) => cells[column] ?? '');
  const firstClean =
    withNumbers.find((row) => inNumeric(row).every((cell) => !isWord(cell) || isFailure(cell))) ?? withNumbers[0];
  const above = rows.slice(0, rows.indexOf(firstClean));
  const failed = (row: Entry): boolean =>
    numeric.length > 0 && row.cells.length >= width && inNumeric(row).every(isAbsent);
  const heads = (row: Entry): boolean =>
    !failed(row) && filledWidth(row.cells) >= width - 1 && filledWidth(row.cells) > 1;
  // Failed runs at the top are data, however much their words look like names.
  while (above.some(heads) && failed(above[above.length - 1])) above.pop();
  const units = header !== false && above.length > 1 && holdsUnits(above[above.length - 1]) ? above.pop() : undefined;
  const wordy = above.filter(
    (row) => row.cells.some(isWord) && !inNumeric(row).some(isNumberInAnyStyle) && (!failed(row) || namesFailures(row)),
  );

  let found = header === false ? undefined : bestHeader(wordy, width, separator === 'space');
  const first = rows.find((row) => !isTitle(row, width, separator)) ?? firstClean;
  const fromFirst = rows.slice(rows.indexOf(first));
  const numbered =
    found || header !== undefined
      ? undefined
      : askDialects((dialect) => dialect.numberedHeader?.(fromFirst, unit, notes));
  if (numbered?.refutedBy) return { start: fromFirst[1].line, width, refutedBy: numbered.refutedBy };
  if (!found && (header || numbered)) found = first;
  // Under a title alone, names that look like units are the header.
  if (units && !found) found = units;
  const data = rows.slice(found ? rows.indexOf(found) + 1 : rows.indexOf(first));
  if (units && data[0] === units) notes.push(`${unit} ${data.shift()?.line} is taken for units and skipped.`);
  if (data.length === 0) throw new NoTable('The file has a header but no rows of data.');
  const start = data[0].line;

  const remark = sample.findLast(({ comment, line }) => comment !== undefined && line < start)?.comment;
  const commented = !found && header !== false && remark && separator && commentHeader(remark, width, separator);
  const titles = rows.slice(0, rows.indexOf(found ?? first));
  if (titles.length > 0) {
    const text = quote(tidy(titles[0].cells).filter(Boolean).join(' '));
    notes.push(`Taken for a title and skipped: ${plural(titles.length, unit.toLowerCase())} at the top (${text}).`);
  }
  if (commented) {
    notes.push('The comment above the first row names the columns.');
    return { start, width, headers: commented.slice(0, width) };
  }
  notes.push(found ? `${unit} ${found.line} is the header.` : 'There is no header.');
  if (!found) return { start, width };

  const headers = tidy(found.cells);
  if (headers.length === width - 1 && numbersItsRows(data)) headers.unshift('');
  const named = Math.max(filledWidth(headers), Math.min(headers.length, width));
  return { start, width: named, headers: headers.slice(0, named) };
}

/** A row with words and numbers is a title only if it cannot be a data row with a slip in it. */
function isTitle({ cells }: Entry, width: number, separator: Separator | undefined): boolean {
  const words = cells.filter(isWord).length;
  if (words === 0 || filledWidth(cells) === width) return false;
  return !cells.some(isNumberInAnyStyle) || (separator === 'space' && isWord(cells[0]));
}

/** A file of variables may hold no number at all. */
function frameOfWords(rows: readonly Entry[], header: boolean | undefined): Frame {
  const width = widthOf(rows);
  const headers = tidy(rows[0].cells).slice(0, width);
  const onlyMissing = rows.slice(1).every(({ cells }) => !cells.some(isWord));
  const known = readNames(headers).columns.some(({ role }) => role !== undefined && role !== 'carried');
  if (!(header ?? (headers.some(isWord) && (known || onlyMissing)))) return { start: rows[0].line, width };
  if (rows.length === 1) throw new NoTable('The file has a header but no rows of data.');
  return { start: rows[1].line, width, headers };
}

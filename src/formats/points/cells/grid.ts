/** What every format becomes: numbered rows of cells, before anything is known of their meaning. */
import type { Lines } from '../bytes/decode.ts';
import type { Separator } from '../options.ts';
import type { Declaration, Parts } from '../roles/shape.ts';

export interface Entry {
  /** None for a blank line or a comment. */
  cells: string[];
  /** Where it starts, counted from 1; a trial's is its number. */
  line: number;
  /** The whole line, with its marker. */
  comment?: string;
}

/** Takes whole lines, the first of which has the number `line`, as one thing of that many rows; or declines. */
export type ShortCut<Taken> = (lines: Lines, line: number) => Taken | undefined;

export interface Grid {
  entries: AsyncIterable<Entry[]>;
  /**
   * For delimited text: makes `entries` end with those that have been read, and gives the remaining ones. Each piece of
   * the text is first offered to `shortCut`.
   */
  remainder?<Taken extends { length: number }>(shortCut: ShortCut<Taken>): AsyncIterable<Entry[] | Taken>;
  /** What `line` counts, as a message starts with it. */
  unit: 'Line' | 'Row' | 'Item' | 'Trial';
  /** For text only. */
  separator?: Separator;
  /** The columns' names, where the format states them. */
  names?: string[];
  /** The names of the columns that the file says are maximised. */
  maximize?: string[];
  /** For each of `names`, the list that it is one item of. */
  lists?: (string | undefined)[];
  /** The columns and their roles, where the format states both. Every entry is then a data row. */
  declaration?: Declaration;
  /** Which of the file's tables this is. */
  parts?: Parts;
}

/** A data row. It has a cell for every column, and perhaps empty ones after those. */
export interface Row {
  cells: string[];
  line: number;
  /** Counts from 1 the runs that blank lines or comments separate. */
  set: number;
  /** It is one of the closing rows that sum up the others. */
  summary?: boolean;
}

/** Guesses rest on the rows up to either bound, so that a streamed file and a whole one are read alike. */
export const SAMPLE = { rows: 1000, cells: 100_000, lines: 100_000 } as const;

/** A spreadsheet's `#N/A` or `#DIV/0!` is a cell. Pasted text may come between Markdown's fences. */
export const isComment = (line: string): boolean => /^\s*(?:#(?!N\/A|[A-Z/0]+!)|%|\/\/|```)/.test(line);

export const isBlank = (cells: readonly string[]): boolean => cells.every((cell) => cell.trim() === '');

export const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell.trim() !== '') + 1;

export const tidy = (cells: readonly string[]): string[] => cells.map((cell) => cell.replaceAll('\ufeff', '').trim());

/** The value that occurs most often; of those the first. */
export function mostCommon(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0])[0];
}

export const columnOf = (rows: readonly Entry[], column: number): string[] =>
  rows.map(({ cells }) => cells[column]?.trim() ?? '');

const longAsText = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);

/** A typed value as a cell. */
export function toCell(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  if (!(value instanceof Date)) return JSON.stringify(value, longAsText);
  return Number.isNaN(value.getTime()) ? '' : value.toISOString().replace(/(?:T00:00:00)?\.000Z$|Z$/, '');
}

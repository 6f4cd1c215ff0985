/** Cuts a line into cells, and finds the separator that does so best. */
import Papa from 'papaparse';
import { unescapeFormula } from '../../csv.ts';
import type { Separator } from '../options.ts';
import { isBlank, isComment, mostCommon } from './grid.ts';
import { isList } from './lists.ts';
import { isAbsent, isNumberInAnyStyle } from './numbers.ts';
import { isQuantity } from './units.ts';

/** In order of preference. Runs of spaces are turned into a control character before quotes are parsed. */
const DELIMITERS: Record<Separator, string> = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: '\x1f' };

/** What stands between two cells of a plain line. */
export const delimiterOf = (separator: Separator): string => (separator === 'space' ? ' ' : DELIMITERS[separator]);

export const SEPARATOR_NAMES: Record<Separator, string> = {
  tab: 'tabs',
  semicolon: 'semicolons',
  bar: 'vertical bars',
  comma: 'commas',
  space: 'spaces',
};

/** Gives undefined while a quoted cell is still open. */
export type Splitter = (line: string) => string[] | undefined;

const QUOTED = '("[^"]*")';

export function splitterFor(separator: Separator): Splitter {
  const delimiter = DELIMITERS[separator];
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const spaced = separator === 'space';
  // A quote opens a cell only right after the delimiter, so padding goes first.
  const padding = new RegExp(spaced ? `${QUOTED}|\\s+` : `${QUOTED}|(?<=^|[${delimiter}]) +(?=")`, 'g');

  function splitQuoted(line: string): string[] | undefined {
    const text = (spaced ? line.trim() : line.replace(/" +$/, '"')).replace(
      padding,
      (_, quoted?: string) => quoted ?? (spaced ? delimiter : ''),
    );
    const { data, errors } = parser.parse(text, 0, false) as Papa.ParseResult<string[]>;
    if (errors.some(({ code }) => code === 'InvalidQuotes')) return text.split(delimiter);
    return errors.length > 0 ? undefined : data[0];
  }

  function splitSpaced(line: string): string[] {
    const cells = line.trim().split(/[ \t]+/);
    const remark = line.includes('#') ? cells.indexOf('#', 1) : -1;
    return remark < 0 ? cells : cells.slice(0, remark);
  }

  return (line) => {
    const cells = line.includes('"') ? splitQuoted(line) : spaced ? splitSpaced(line) : line.split(delimiter);
    return line.includes("'") ? cells?.map(unescapeFormula) : cells;
  };
}

/** Higher is better, and an earlier criterion outweighs all later ones. */
function score(lines: readonly string[], separator: Separator): number {
  const occurs = (line: string): boolean =>
    line.includes(DELIMITERS[separator]) || (separator === 'space' && /\s/.test(line));
  if (!lines.some(occurs)) return 0;
  const split = splitterFor(separator);
  const rows = lines.map((line) => split(line) ?? []).filter((cells) => !isBlank(cells));
  const counts = rows.map((cells) => ({
    width: cells.length,
    numbers: cells.filter((cell) => isNumberInAnyStyle(cell) || isQuantity(cell) || isList(cell)).length,
    missing: cells.filter(isAbsent).length,
  }));
  const data = counts.filter(({ width, numbers }) => width > 1 && numbers > 0);
  if (data.length === 0) return 0;
  const width = mostCommon(data.map((row) => row.width));
  const mostly = (matching: readonly unknown[]): number => Number(2 * matching.length >= counts.length);
  const criteria = [
    mostly(data.filter((row) => row.numbers + row.missing === row.width)),
    mostly(data),
    mostly(data.filter((row) => row.numbers + row.missing > 1)),
    mostly(counts.filter((row) => row.width === width)),
    Number(counts[0].width === width),
    1,
  ];
  return criteria.reduce((sum, met) => 2 * sum + met, 0);
}

const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 100_000;

export function detectSeparator(head: readonly string[]): Separator {
  let characters = 0;
  const lines = head
    .filter((line) => line.trim() !== '' && !isComment(line))
    .slice(0, SAMPLE_LINES)
    .filter((line, i) => (characters += line.length) < SAMPLE_CHARACTERS || i < 3);
  const separators = Object.keys(DELIMITERS) as Separator[];
  const scores = separators.map((separator) => score(lines, separator));
  const best = Math.max(...scores);
  if (best > 0) return separators[scores.indexOf(best)];
  return separators.find((separator) => lines.some((line) => line.includes(DELIMITERS[separator]))) ?? 'space';
}

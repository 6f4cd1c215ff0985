/** From a grid to a stream of rows: looks at the grid's start, and guesses what it holds. */
import { quote } from '../../engine/messages/text.ts';
import type { Entry, Grid } from './cells/grid.ts';
import { findFrame, NoTable, type Frame } from './cells/header.ts';
import { findLists, isList, type ListColumn } from './cells/lists.ts';
import { spreadRows } from './cells/spread-rows.ts';
import { markedRows } from './cells/marked-rows.ts';
import { detectStyle, PLAIN_STYLE, type NumberStyle } from './cells/numbers.ts';
import { describeParts } from './cells/parts.ts';
import { rowsOf, type RowRules } from './cells/rows.ts';
import { takeSample, type Sample } from './cells/sample.ts';
import { summaryRule, withSummaries } from './cells/summaries.ts';
import { asNumbers, findUnits, styleOfUnit, withoutUnits, type ColumnStyle, type UnitColumn } from './cells/units.ts';
import { EXTENT_COLUMN, readExtent } from './dataset/extent.ts';
import type { PointStream } from './dataset/table.ts';
import { askDialects } from './dialects/registry.ts';
import type { ReadOptions } from './options.ts';
import { withoutFalseConstraints } from './roles/false-constraints.ts';
import { guessFromDeclaration, guessFromHeader, guessWithoutHeader, withName, type Guess } from './roles/guess.ts';
import type { Declaration } from './roles/shape.ts';
import { withLists } from './roles/spread.ts';

const isRow = ({ cells }: Entry): boolean => cells.length > 0;

function declarationOf(grid: Grid, entries: readonly Entry[], notes: string[]): Declaration | undefined {
  const first = entries.findIndex(isRow);
  if (grid.declaration || first <= 0) return grid.declaration;
  const comments = entries.slice(0, first).flatMap(({ comment }) => comment?.trim() ?? []);
  return askDialects((dialect) => dialect.declaration?.(comments.join('\n'), entries.filter(isRow), notes));
}

function declaredFrame(grid: Grid, entries: readonly Entry[], { columns }: Declaration): Frame {
  const first = entries.find(isRow);
  if (!first) throw new NoTable('The file has no rows of data.');
  // Trials need not come in the order of their numbers.
  return { start: grid.unit === 'Trial' ? 0 : first.line, width: columns.length };
}

/** `entries` are the sample's, without their units. */
async function frameOf(
  grid: Grid,
  sample: Sample,
  entries: readonly Entry[],
  header: boolean | undefined,
  notes: string[],
): Promise<Frame> {
  // Below the first row, which may name intervals, a list counts as the numbers that it holds.
  const first = entries.findIndex(isRow);
  const seen = entries.map((entry, i) =>
    i > first ? { ...entry, cells: entry.cells.map((cell) => (isList(cell) ? '0.0' : cell)) } : entry,
  );
  const said: string[] = [];
  const frame = findFrame(seen, grid, header, said);
  const { start, refutedBy } = frame;
  if (refutedBy && (await sample.some((row) => row.line >= start && refutedBy(row))))
    return findFrame(seen, grid, false, notes);
  notes.push(...said);
  return frame;
}

/** How each column's cells are read, and the guess with each column's unit. */
function withUnits(
  guess: Guess,
  units: readonly (UnitColumn | undefined)[],
  style: NumberStyle,
  styleOf: (column: number, unit: string) => ColumnStyle | undefined,
): { guess: Guess; styles: ColumnStyle[] } {
  const styles = guess.columns.map(({ spreadFrom }, column): ColumnStyle => {
    if (spreadFrom !== undefined) return PLAIN_STYLE;
    const unit = units[column]?.unit;
    return (unit === undefined ? undefined : styleOf(column, unit)) ?? style;
  });
  const columns = guess.columns.map((info, c) => (styles[c].unit ? { ...info, unit: styles[c].unit } : info));
  return { guess: { ...guess, columns }, styles };
}

/** All that the start of a grid decides. */
export interface Reading extends Omit<PointStream, 'blocks'> {
  rules: RowRules;
  lists: ListColumn[];
  /** The grid's, from the first. */
  entries: AsyncIterable<Entry[]>;
}

export async function readingOf(grid: Grid, options: ReadOptions, notes: string[]): Promise<Reading> {
  const { separator, unit, parts } = grid;
  if (parts) notes.push(describeParts(parts));
  const sample = await takeSample(grid.entries);
  const declared = declarationOf(grid, sample.entries, notes);
  const revive = separator && !declared && options.header !== false ? markedRows(sample.entries, separator) : undefined;
  const entries = revive ? sample.entries.map(revive) : sample.entries;
  const units = findUnits(entries.filter(isRow));
  const frame = declared
    ? declaredFrame(grid, entries, declared)
    : await frameOf(grid, sample, asNumbers(entries, units), options.header, notes);
  const { start, width, headers } = frame;

  const data = entries.filter((entry) => isRow(entry) && entry.line >= start);
  const names = headers ?? declared?.columns.map(({ header = '' }) => header) ?? [];
  const summaries = summaryRule(withoutUnits(data, units), names, notes);
  const body = data.length - summaries.closing(data);
  const rows = summaries.confirms(data.slice(body)) ? data.slice(0, body) : data;
  const style = options.decimal ? { decimal: options.decimal, grouping: true } : detectStyle(rows, separator, unit);
  if (style.decimal === 'comma') notes.push('Numbers have a decimal comma.');

  const bare = withoutUnits(rows, units);
  let guess = declared
    ? guessFromDeclaration(declared, bare)
    : headers
      ? guessFromHeader(headers, bare, grid.maximize, notes)
      : guessWithoutHeader(width, bare);
  guess.columns = guess.columns.map((info, c) => (grid.lists?.[c] ? { ...info, list: grid.lists[c] } : info));
  // A constraint's list is read as it stands, whatever its length.
  const lists = findLists(rows, width).filter(
    ({ column }) => !guess.guess.constraints.includes(column) && headers?.[column] !== EXTENT_COLUMN,
  );
  for (const { column, length } of lists) {
    notes.push(
      `The lists in ${headers ? quote(headers[column]) : `column ${column + 1}`} are spread into ${length} more columns.`,
    );
  }
  guess = withName(withLists(guess, lists), rows);
  if (!options.constraints && !options.feasible) {
    const isSolution = (row: Entry): boolean => isRow(row) && row.line >= start && !summaries.labelOf(row.cells);
    const someRow = (test: (row: Entry) => boolean): Promise<boolean> =>
      rows.some(test) ? Promise.resolve(true) : sample.some((row) => test(row) && isSolution(row));
    guess = await withoutFalseConstraints(guess, style, someRow, notes);
  }
  const dressed = withUnits(guess, units, style, (column, symbol) =>
    options.decimal ? { ...style, unit: symbol } : styleOfUnit(rows, column, symbol, separator),
  );

  return {
    shape: { ...dressed.guess, unit, extent: readExtent(headers, rows[0]?.cells), parts, notes },
    styles: dressed.styles,
    rules: { frame, required: declared?.required ?? width, summaries, revive },
    lists,
    entries: sample.all(),
  };
}

export async function streamOf(grid: Grid, options: ReadOptions, notes: string[]): Promise<PointStream> {
  const { shape, styles, rules, lists, entries } = await readingOf(grid, options, notes);
  const blocks = withSummaries(rowsOf({ ...grid, entries }, rules, notes), rules.summaries);
  return { shape, styles, blocks: lists.length > 0 ? spreadRows(blocks, rules.frame.width, lists) : blocks };
}

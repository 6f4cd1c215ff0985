/** Opens a point file: looks at its start, guesses what it holds, and then hands out its rows block by block. */
import { validate } from '../../engine/descriptors/validate.ts';
import { InputError } from '../../engine/messages/errors.ts';
import { plural, quote } from '../../engine/messages/text.ts';
import { counted, peek } from './chunks.ts';
import { unpack } from './container.ts';
import { readDeclaration } from './declared.ts';
import { decodeText } from './decode.ts';
import { readExtent } from './extent.ts';
import { isBlank, SAMPLE, type Entry, type Grid } from './grid.ts';
import { guessFromHeader, guessWithoutHeader, isNumeric, takeCensus } from './guess.ts';
import { findFrame, type Frame } from './header.ts';
import { jsonGrid, looksLikeJson } from './json-grid.ts';
import { checkColumns } from './limits.ts';
import { detectStyle, isNumberInAnyStyle, type NumberStyle } from './numbers.ts';
import { readOptionsSchema, type ReadOptions } from './options.ts';
import { splitterFor } from './separator.ts';
import type { Shape } from './shape.ts';
import { textGrid } from './text-grid.ts';
import { workbookGrid } from './workbook-grid.ts';

/** A data row. It has a cell for every column, and perhaps empty ones after those. */
export interface Row {
  cells: string[];
  line: number;
  /** Counts from 1 the runs that blank lines or comments separate. */
  set: number;
}

export interface PointStream {
  /** Its notes may grow while the rows are read. */
  shape: Shape;
  style: NumberStyle;
  /** Can be read once. */
  blocks: AsyncIterable<Row[]>;
}

interface Observer {
  /** How many of the source's bytes have been read. */
  onProgress?(bytes: number): void;
  /** The same after decompression. */
  onContent?(bytes: number): void;
}

async function openGrid(
  source: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  observer: Observer,
  notes: string[],
): Promise<Grid> {
  const { zip, blocks } = await unpack(source, notes);
  const content = counted(blocks, observer.onContent);
  if (zip) return workbookGrid(content, options.skip ?? 0, notes);
  const { head, all } = await peek(decodeText(content, options.encoding, notes));
  const json = !options.separator && !options.skip && looksLikeJson(head[0] ?? '');
  return json ? jsonGrid(all, notes) : textGrid(all, options, notes);
}

async function takeSample(grid: Grid): Promise<{ sample: Entry[]; entries: AsyncIterable<Entry[]> }> {
  const sample: Entry[] = [];
  let rows = 0;
  let cells = 0;
  const enough = (): boolean => rows >= SAMPLE.rows || (cells >= SAMPLE.cells && rows > 5);
  const { all } = await peek(grid.entries, (entries) => {
    for (const entry of entries) {
      if (enough()) break;
      checkColumns(entry.cells.length);
      sample.push(entry);
      rows += Math.sign(entry.cells.length);
      cells += entry.cells.length;
    }
    return enough() || sample.length >= SAMPLE.lines;
  });
  return { sample, entries: all };
}

function wrongWidth({ cells, line }: Entry, { width, headers }: Frame, { unit, separator }: Grid): InputError {
  const short = cells.length < width;
  const column = short ? cells.length + 1 : cells.findIndex((cell, i) => i >= width && cell.trim() !== '') + 1;
  const expected = `${headers ? 'the header has' : 'other rows have'} ${width}`;
  const commas = !short && separator === 'comma' ? ' A cell that holds a comma needs quotation marks.' : '';
  const hint =
    line <= 10 && separator ? ' If the top of the file is misread, set the option "separator" or "skip".' : '';
  const found = `the row has ${plural(cells.length, 'cell')}, but ${expected}`;
  return new InputError(`${unit} ${line}, column ${column}: ${found}.${commas}${hint}`);
}

const SUMMARY = /^\s*(?:(?:grand )?totals?|sum|mean|average|median):?\s*$/i;

/** A solution could have such a name too, so the row is read and the user is told. */
function noteSummary(last: Row | undefined, unit: Grid['unit']): string[] {
  const label = last?.cells.find((cell) => SUMMARY.test(cell));
  if (!last || !label) return [];
  return [`${unit} ${last.line} (${quote(label)}) is read as a solution. If it sums up the others, delete it.`];
}

async function* rowsOf(grid: Grid, frame: Frame, required: number, notes: string[]): AsyncGenerator<Row[]> {
  const { start, width, headers } = frame;
  const split = grid.separator && splitterFor(grid.separator);
  // In a table with a header, a blank line is only a blank line.
  const hasSets = split && (!headers || grid.separator === 'space');
  let set = 1;
  let broken = false;
  let warned = false;
  let last: Row | undefined;
  for await (const entries of grid.entries) {
    const rows: Row[] = [];
    for (const entry of entries) {
      const { cells, line, comment } = entry;
      if (line < start) continue;
      if (cells.length === 0 && grid.unit !== 'Item') {
        broken ||= !comment?.startsWith('//');
        const hidden = !warned && comment && /^.\S/.test(comment) ? split?.(comment) : undefined;
        if (hidden?.length === width && hidden.some(isNumberInAnyStyle)) {
          warned = true;
          notes.push(`Line ${line} is skipped as a comment. If such lines are rows, put their first cell in quotes.`);
        }
        continue;
      }
      // Logs that were joined end to end repeat their header.
      if (cells[0] === headers?.[0] && !grid.names && headers?.every((name, i) => cells[i]?.trim() === name)) continue;
      if (cells.length !== width) {
        if (cells.length < required || !isBlank(cells.slice(width))) throw wrongWidth(entry, frame, grid);
        while (cells.length < width) cells.push('');
      }
      if (broken && hasSets) set++;
      broken = false;
      rows.push({ cells, line, set });
    }
    last = rows.at(-1) ?? last;
    if (rows.length > 0) yield rows;
  }
  notes.push(...noteSummary(last, grid.unit));
}

/** The caller owns `source`, and closes it when reading ends early. */
export async function openPoints(
  source: AsyncIterable<Uint8Array>,
  given: ReadOptions = {},
  observer: Observer = {},
): Promise<PointStream> {
  const options = validate(readOptionsSchema, given);
  const notes: string[] = [];
  const opened = await openGrid(counted(source, observer.onProgress), options, observer, notes);
  const { sample, entries } = await takeSample(opened);
  const grid = { ...opened, entries };

  const firstRow = sample.findIndex(({ cells }) => cells.length > 0);
  const comments = sample.slice(0, firstRow).flatMap(({ comment }) => comment ?? []);
  const declared =
    firstRow > 0 ? readDeclaration(comments, sample[firstRow].cells.findLastIndex(Boolean) + 1, notes) : undefined;
  const frame: Frame = declared
    ? { start: sample[firstRow].line, width: declared.columns.length }
    : findFrame(sample, grid, options.header, notes);

  const rows = sample.filter(({ cells, line }) => cells.length > 0 && line >= frame.start);
  const style = options.decimal
    ? { decimal: options.decimal, grouping: true }
    : detectStyle(rows, grid.separator, grid.unit);
  if (style.decimal === 'comma') notes.push('Numbers have a decimal comma.');

  const censuses = Array.from({ length: frame.width }, (_, column) => takeCensus(rows, column));
  const { columns, guess } = declared
    ? { ...declared, columns: declared.columns.map((info, c) => ({ ...info, numeric: isNumeric(censuses[c]) })) }
    : frame.headers
      ? guessFromHeader(frame.headers, censuses, grid.maximize ?? [], notes)
      : guessWithoutHeader(censuses);
  const blocks = rowsOf(grid, frame, declared?.required ?? frame.width, notes);
  const extent = readExtent(frame.headers, rows[0]?.cells);
  return { shape: { columns, guess, unit: grid.unit, extent, notes }, style, blocks };
}

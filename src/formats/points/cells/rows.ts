/** From the entries of a grid to data rows of one width. */
import { InputError } from '../../../engine/messages/errors.ts';
import { plural, quote } from '../../../engine/messages/text.ts';
import { isBlank, type Entry, type Grid, type Row } from './grid.ts';
import type { Frame } from './header.ts';
import { isNumberInAnyStyle } from './numbers.ts';
import { splitterFor } from './separator.ts';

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

export async function* rowsOf(grid: Grid, frame: Frame, required: number, notes: string[]): AsyncGenerator<Row[]> {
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

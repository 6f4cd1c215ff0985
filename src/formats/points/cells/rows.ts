/** From the entries of a grid to data rows of one width. */
import { InputError } from '../../../engine/messages/errors.ts';
import { plural } from '../../../engine/messages/text.ts';
import { encodingHint } from '../bytes/decode.ts';
import { isBlank, type Entry, type Grid, type Row } from './grid.ts';
import type { Frame } from './header.ts';
import { isNumberInAnyStyle } from './numbers.ts';
import { PlainRows, type Block } from './plain-rows.ts';
import { splitterFor } from './separator.ts';
import type { SummaryRule } from './summaries.ts';

function wrongWidth(
  { cells, line }: Entry,
  { width, headers }: Frame,
  { unit, separator }: Grid,
  notes: string[],
): InputError {
  const short = cells.length < width;
  const column = short ? cells.length + 1 : cells.findIndex((cell, i) => i >= width && cell.trim() !== '') + 1;
  const expected = `${headers ? 'the header has' : 'other rows have'} ${width}`;
  const commas = !short && separator === 'comma' ? ' A cell that holds a comma needs quotation marks.' : '';
  const hint =
    line <= 10 && separator ? ' If the top of the file is misread, set the option "separator" or "skip".' : '';
  const found = `the row has ${plural(cells.length, 'cell')}, but ${expected}`;
  return new InputError(`${unit} ${line}, column ${column}: ${found}.${commas}${hint}${encodingHint(notes)}`);
}

export interface RowRules {
  frame: Frame;
  /** How many cells a row must have. */
  required: number;
  summaries: SummaryRule;
  /** Turns a comment that fits the table into a row. */
  revive?(entry: Entry): Entry;
}

interface RowReader {
  /** Takes the entries in order. A row of the wrong width is an error, unless there is a `refuse` to hear of it. */
  read(entries: readonly Entry[], refuse?: (error: InputError) => void): Row[];
  /** Plain rows need only be told their set. */
  pass(rows: PlainRows): PlainRows;
  /** How many comments were rows. */
  revived(): number;
}

export function rowReader(grid: Grid, rules: RowRules, notes: string[]): RowReader {
  const { frame, required, summaries, revive } = rules;
  const { start, width, headers } = frame;
  const split = grid.separator && splitterFor(grid.separator);
  // In a table with a header, a blank line is only a blank line.
  const hasSets = split && (!headers || grid.separator === 'space');
  let set = 1;
  let broken = false;
  let warned = false;
  let revived = 0;
  const setOfRow = (): number => {
    if (broken && hasSets) set++;
    broken = false;
    return set;
  };
  const read: RowReader['read'] = (entries, refuse) => {
    const rows: Row[] = [];
    for (const given of entries) {
      const entry = revive && given.comment !== undefined ? revive(given) : given;
      if (entry !== given) revived++;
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
      if (
        cells[0] === headers?.[0] &&
        !grid.names &&
        !grid.declaration &&
        headers?.every((name, i) => cells[i]?.trim() === name)
      )
        continue;
      if (cells.length !== width) {
        const short = cells.length < required && !summaries.labelOf(cells);
        if (short || !isBlank(cells.slice(width))) {
          const error = wrongWidth(entry, frame, grid, notes);
          if (!refuse) throw error;
          refuse(error);
          continue;
        }
        while (cells.length < width) cells.push('');
      }
      rows.push({ cells, line, set: setOfRow() });
    }
    return rows;
  };
  return { read, pass: (rows) => Object.assign(rows, { set: setOfRow() }), revived: () => revived };
}

export async function* rowsOf(grid: Grid, rules: RowRules, notes: string[]): AsyncGenerator<Block> {
  const { read, pass, revived } = rowReader(grid, rules, notes);
  const { start, width, headers } = rules.frame;
  const { separator } = grid;
  const shape = separator && { separator, split: splitterFor(separator), width, firstHeader: headers?.[0] };
  const remainder =
    shape && grid.remainder?.((lines, line) => (line < start ? undefined : PlainRows.of(lines, shape, line)));
  for (const pieces of [grid.entries, remainder ?? []]) {
    for await (const piece of pieces) {
      const rows = piece instanceof PlainRows ? pass(piece) : read(piece);
      if (rows.length > 0) yield rows;
    }
  }
  if (revived() > 0)
    notes.push(`Read as rows, since they fit the table: ${plural(revived(), 'line')} marked like a comment.`);
}

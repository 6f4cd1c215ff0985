/** What pandas writes. */
import { InputError } from '../../../engine/messages/errors.ts';
import { filledWidth, tidy, type Entry } from '../cells/grid.ts';
import type { Dialect } from './dialect.ts';

/** pandas names unnamed columns 0, 1, 2..., after an empty cell above its index. */
function numberedHeader([first, ...rest]: readonly Entry[], unit: string, notes: string[]): true | undefined {
  const cells = tidy(first.cells.slice(0, filledWidth(first.cells)));
  const counts = (list: string[]): boolean => list.length > 1 && list.every((cell, i) => cell === String(i));
  if (cells[0] === '') return counts(cells.slice(1)) || undefined;
  const fractional = rest.length > 0 && rest.every((row) => row.cells.every((cell) => !/^\s*-?\d+\s*$/.test(cell)));
  if (!counts(cells) || !fractional) return undefined;
  const doubt = `${unit} ${first.line} (${cells.slice(0, 3).join(', ')}) could be a point or the numbers of the columns`;
  // (0, 1) is the end of many a front.
  if (cells.length > 2) throw new InputError(`${doubt}. Say which with the option "header".`);
  notes.push(`${doubt}. It is read as a point; the option "header" changes that.`);
  return undefined;
}

export const pandas: Dialect = { numberedHeader };

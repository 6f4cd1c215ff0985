/** "cv" may count folds and "g1" may be a gap. */
import { quote } from '../../../engine/messages/text.ts';
import type { Entry } from '../cells/grid.ts';
import { parseTuple } from '../cells/lists.ts';
import { plainSpelling, type NumberStyle } from '../cells/numbers.ts';
import type { Guess } from './guess.ts';
import { withRole } from './layout.ts';

const AMBIGUOUS = /^(?:cv|(?:g|cv|con)[ _.]?[[(]?\d.*)$/is;

/**
 * Where the objectives follow no convention, such a column is a constraint only if a row meets it.
 * `someRow` says whether a data row passes a test.
 */
export async function withoutFalseConstraints(
  before: Guess,
  style: NumberStyle,
  someRow: (test: (row: Entry) => boolean) => Promise<boolean>,
  notes: string[],
): Promise<Guess> {
  let { guess } = before;
  for (const column of before.guessed ? before.guess.constraints : []) {
    const { header = '', flag, spreadFrom } = before.columns[column];
    if (!AMBIGUOUS.test(header) || flag !== undefined || spreadFrom !== undefined) continue;
    const meets = ({ cells: { [column]: cell = '' } }: Entry): boolean =>
      (parseTuple(cell) ?? [Number(plainSpelling(cell, style))]).every((value) => value <= 0);
    if (await someRow(meets)) continue;
    guess = withRole(guess, [column], 'carried');
    notes.push(
      `${quote(header)} is taken for no constraint, as no row would meet it; the option "constraints" makes it one.`,
    );
  }
  return { ...before, guess };
}

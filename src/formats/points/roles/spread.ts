/** The roles of the columns that lists are spread into. */
import type { ListColumn } from '../cells/lists.ts';
import { checkColumns } from '../limits.ts';
import type { Guess } from './guess.ts';
import { rolesOf, withDirection, withRole, type Role } from './layout.ts';

const NAMES: [RegExp, Role][] = [
  [/^(?:fitness(?:es)?(?:[ ._]values)?|objectives?(?:[ _]values)?|objs?|values|f)$/i, 'objective'],
  [/^(?:genome|genotype|genes|chromosome|individual|variables|vars|params|parameters|x)$/i, 'variable'],
  [/^constraints$/i, 'constraint'],
];

/** A list hands its role on to its items. Without one, its name may give it; else it is only an objective if needed. */
export function withLists(before: Guess, lists: readonly ListColumn[]): Guess {
  const columns = [...before.columns];
  checkColumns(lists.reduce((sum, { length }) => sum + length, columns.length));
  const roles = rolesOf(before.guess, columns.length);
  let { guess, guessed } = before;
  const spare: number[][] = [];
  for (const { column, length } of lists) {
    const { header, label } = columns[column];
    const items = Array.from({ length }, (_, i) => {
      const names = header ? { header: `${header}_${i + 1}`, ...(label && { label: `${label}_${i + 1}` }) } : {};
      return columns.push({ ...names, numeric: true, spreadFrom: column }) - 1;
    });
    const named = NAMES.find(([pattern]) => pattern.test(header ?? ''))?.[1];
    const role = roles[column] !== 'carried' ? roles[column] : named === 'objective' && !guessed ? undefined : named;
    if (role === 'objective' && guessed && length > 1) {
      guess = withRole(guess, guess.objectives, 'carried');
      guessed = undefined;
    }
    if (!role) spare.push(items);
    else guess = withRole(withRole(guess, [column], 'carried'), items, role);
    if (before.guess.maximize.includes(column)) guess = withDirection(guess, items, true);
  }
  if (guessed && guess.objectives.length < 2 && spare.length === 1) guess = withRole(guess, spare[0], 'objective');
  return { ...before, columns, guess, guessed };
}

/** Guesses each column's role from its name and its first cells. */
import { quote } from '../../../engine/messages/text.ts';
import type { Entry } from '../cells/grid.ts';
import { isDressedNumber, isNumberInAnyStyle, missingValue } from '../cells/numbers.ts';
import { layoutFromRoles, type Role } from './layout.ts';
import { readNames, type NamedColumn } from './names.ts';
import type { Shape } from './shape.ts';

/** How many of a column's first cells are of each kind. */
interface Census {
  numbers: number;
  words: number;
  /** `nan` or `inf`, which only a column of numbers would hold. */
  nonFinite: number;
}

export function takeCensus(rows: readonly Entry[], column: number): Census {
  const census = { numbers: 0, words: 0, nonFinite: 0 };
  for (const { cells } of rows) {
    const cell = cells[column] ?? '';
    if (isNumberInAnyStyle(cell) || isDressedNumber(cell)) census.numbers++;
    else if (missingValue(cell) === undefined) census.words++;
    else if (/nan|inf/i.test(cell)) census.nonFinite++;
  }
  return census;
}

/** A few words do not make it text: they are errors, and must be reported as such. */
export const isNumeric = ({ numbers, words, nonFinite }: Census): boolean =>
  numbers + nonFinite > 0 && numbers + nonFinite >= words;

type Guess = Pick<Shape, 'columns' | 'guess'>;

export function guessWithoutHeader(censuses: readonly Census[]): Guess {
  const columns = censuses.map((census) => ({ numeric: census.numbers > 0 || isNumeric(census) }));
  return { columns, guess: layoutFromRoles(columns.map(({ numeric }) => (numeric ? 'objective' : 'carried'))) };
}

/** Of `run` and `seed`, the former. */
function keepOneRunColumn(named: NamedColumn[]): void {
  const runs = named.filter(({ role }) => role === 'run');
  const chosen = runs.find(({ name }) => /^run/i.test(name)) ?? runs[0];
  for (const column of runs) if (column !== chosen) column.role = 'carried';
}

export function guessFromHeader(
  headers: readonly string[],
  censuses: readonly Census[],
  maximised: readonly string[],
  notes: string[],
): Guess {
  const { columns: named, source } = readNames(headers);
  keepOneRunColumn(named);
  const numeric = censuses.map(isNumeric);
  // A lone "f1" is more likely a classifier's score, one objective among others.
  const explicit = named.filter(({ role }) => role === 'objective').length > 1 || source !== undefined;
  const roles = named.map(({ role }, column): Role => role ?? (!explicit && numeric[column] ? 'objective' : 'carried'));

  if (source) notes.push(`The file is ${source}, which does not say what is maximised; use the option "maximize".`);
  else if (explicit) notes.push("The columns' names give their roles.");
  else notes.push('The header does not name the objectives, so columns of numbers are taken, less any index or id.');
  censuses.forEach(({ numbers, words }, column) => {
    if (explicit || named[column].role || numeric[column] || (numbers === 0 && words > 0)) return;
    notes.push(`${quote(headers[column])} is no objective, as its first rows are ${words ? 'mostly words' : 'empty'}.`);
  });

  const maximize = [...headers.keys()].filter((c) => named[c].maximize || maximised.includes(headers[c]));
  const columns = headers.map((header, column) => {
    const { name } = named[column];
    return { header, ...(name !== header && { label: name }), numeric: numeric[column] };
  });
  return { columns, guess: layoutFromRoles(roles, maximize) };
}

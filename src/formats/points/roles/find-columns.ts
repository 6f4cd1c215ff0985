/** From what a user calls a column to its position, and back. */
import { suggest } from '../../../engine/descriptors/validate.ts';
import { InputError } from '../../../engine/messages/errors.ts';
import { listOf, plural, quote } from '../../../engine/messages/text.ts';
import { encodingHint } from '../bytes/decode.ts';
import type { Shape } from './shape.ts';

export const LISTED_NAMES = 30;
const fold = (name: string): string => name.normalize('NFC').trim().toLowerCase();

/** Users leave out a header's unit, and a list cuts a name at its comma. A position is the way round both. */
function hintFor(text: string, names: readonly string[]): string {
  const typo = suggest(text, names);
  if (!typo.startsWith('use')) return typo;
  const numbered = names.map((name, column) => `${quote(name)} (column ${column + 1})`);
  const holding = numbered.filter((_, column) => fold(text).length > 1 && fold(names[column]).includes(fold(text)));
  if (holding.length > 0 && holding.length <= 3) return `did you mean ${listOf(holding, 'or')}?`;
  const all = names.map((name, column) => `${column + 1} ${quote(name)}`);
  return `give its name or position${names.length > LISTED_NAMES ? '' : `: ${all.join(', ')}`}`;
}

/** A name wins over a position or a range that is spelled the same. */
export function findColumns(shape: Shape, names: readonly string[], reference: string | number): number[] {
  const text = String(reference);
  const tests = [
    (column: number) => shape.columns[column].header === text,
    (column: number) => names[column] === text,
    (column: number) => [names[column], shape.columns[column].header ?? ''].map(fold).includes(fold(text)),
  ];
  for (const test of typeof reference === 'string' ? tests : []) {
    const found = [...names.keys()].filter(test);
    if (found.length === 1) return found;
    if (found.length === 0) continue;
    throw new InputError(`${quote(text)} names columns ${found[0] + 1} and ${found[1] + 1}; give its position`);
  }
  const listed = [...names.keys()].filter(
    (column) => text !== '' && fold(shape.columns[column].list ?? '') === fold(text),
  );
  if (listed.length > 0) return listed;
  const span = /^(\d+)(?:-(\d+))?$/.exec(text.trim());
  if (!span)
    throw new InputError(`${quote(reference)} is not a column; ${hintFor(text, names)}${encodingHint(shape.notes)}`);
  const [first, last] = [Number(span[1]), Number(span[2] ?? span[1])];
  if (first < 1 || last > names.length || first > last) {
    throw new InputError(`${text} is out of range; the file has ${plural(names.length, 'column')}, counted from 1`);
  }
  return Array.from({ length: last - first + 1 }, (_, i) => first - 1 + i);
}

/** Each column's position from 1, with zeros before it where a name is spelled the same. */
export function positionsOf({ columns }: Shape): string[] {
  const taken = new Set(columns.flatMap(({ header = '', label = '', list = '' }) => [header, label, list].map(fold)));
  return columns.map((_, column) => {
    let position = String(column + 1);
    while (taken.has(position)) position = `0${position}`;
    return position;
  });
}

/** What finds each column whatever its role is: its name if no other has that, or else its position. */
export function referencesOf(shape: Shape): string[] {
  const uses = new Map<string | undefined, number>();
  for (const { header, label } of shape.columns) {
    for (const name of new Set([header, label])) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  const positions = positionsOf(shape);
  return shape.columns.map(({ header, label = header }, c) => (label && uses.get(label) === 1 ? label : positions[c]));
}

/** Applies the user's options to the reader's guess. */
import { suggest } from '../../../engine/descriptors/validate.ts';
import { InputError, within } from '../../../engine/messages/errors.ts';
import { plural, quote } from '../../../engine/messages/text.ts';
import { encodingHint } from '../bytes/decode.ts';
import type { LayoutOptions } from '../options.ts';
import { withDirection, withRole, type Layout, type Role } from './layout.ts';
import { columnNames, type Shape } from './shape.ts';

const LISTED_NAMES = 30;
const fold = (name: string): string => name.normalize('NFC').trim().toLowerCase();

/** A name wins over a position or a range that is spelled the same. */
function findColumns(shape: Shape, names: readonly string[], reference: string | number): number[] {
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
  if (!span) {
    const hint = suggest(text, names);
    const brief = names.length > LISTED_NAMES && hint.startsWith('use') ? 'give its name or position' : hint;
    throw new InputError(`${quote(reference)} is not a column; ${brief}${encodingHint(shape.notes)}`);
  }
  const [first, last] = [Number(span[1]), Number(span[2] ?? span[1])];
  if (first < 1 || last > names.length || first > last) {
    throw new InputError(`${text} is out of range; the file has ${plural(names.length, 'column')}, counted from 1`);
  }
  return Array.from({ length: last - first + 1 }, (_, i) => first - 1 + i);
}

/** A column of lists stands for their items. */
function itemsOf({ columns }: Shape, column: number): number[] {
  const items = columns[column].numeric
    ? []
    : [...columns.keys()].filter((other) => columns[other].spreadFrom === column);
  return items.length > 0 ? items : [column];
}

const ROLE_OPTIONS = {
  objectives: 'objective',
  variables: 'variable',
  constraints: 'constraint',
  generation: 'generation',
  runColumn: 'run',
  name: 'name',
  status: 'status',
  carry: 'carried',
} as const satisfies Partial<Record<keyof LayoutOptions, Role>>;

type ColumnOption = keyof typeof ROLE_OPTIONS | 'maximize' | 'minimize';

/** The layout of a table or a stream: its guess, changed as `options` say. */
export function layoutOf(shape: Shape, options: LayoutOptions = {}): Layout {
  let layout = shape.guess;

  function claim(key: ColumnOption, names: string[], taken: Map<number, string>): number[] {
    return within([key], () => {
      const found = [options[key] ?? []].flat().flatMap((reference) => findColumns(shape, names, reference));
      const columns = key === 'name' ? found : found.flatMap((column) => itemsOf(shape, column));
      for (const column of columns) {
        const other = taken.get(column);
        const clash = other === key ? 'is listed twice' : `is also in ${quote(other)}; give it in one of them`;
        if (other) throw new InputError(`${quote(names[column])} ${clash}`);
        taken.set(column, key);
      }
      return columns;
    });
  }

  const guessedNames = columnNames(shape, layout);
  const assigned = new Map<number, string>();
  let order: number[] | undefined;
  for (const key of Object.keys(ROLE_OPTIONS) as (keyof typeof ROLE_OPTIONS)[]) {
    if (options[key] === undefined) continue;
    const columns = claim(key, guessedNames, assigned);
    if (key === 'objectives') order = columns;
    if (key === 'generation' || key === 'runColumn' || key === 'name') {
      if (columns.length > 1) throw new InputError('must be one column', [key]);
    } else if (key !== 'carry') {
      const dropped = (layout[key] ?? []).filter((column) => !columns.includes(column));
      layout = withRole(layout, dropped, 'carried');
    }
    layout = withRole(layout, columns, ROLE_OPTIONS[key]);
  }
  layout = { ...layout, objectives: order ?? layout.objectives };

  const names = columnNames(shape, layout);
  const directed = new Map<number, string>();
  for (const key of ['maximize', 'minimize'] as const) {
    const columns = claim(key, names, directed);
    const stray = columns.find((column) => !layout.objectives.includes(column));
    if (stray !== undefined) {
      const objectives = layout.objectives.map((column) => `${names[column]} (${column + 1})`).slice(0, LISTED_NAMES);
      const message = `column ${stray + 1}, ${quote(names[stray])}, is not an objective; those are ${objectives.join(', ')}`;
      throw new InputError(message, [key]);
    }
    layout = withDirection(layout, columns, key === 'maximize');
  }
  const { feasible, keepTies, keepSummaries } = options;
  return { ...layout, feasible, keepTies, keepSummaries, run: options.run?.toString() };
}

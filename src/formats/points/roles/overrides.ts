/** Applies the user's options to the reader's guess. */
import { InputError, within } from '../../../engine/messages/errors.ts';
import { quote } from '../../../engine/messages/text.ts';
import type { LayoutOptions } from '../options.ts';
import { findColumns, LISTED_NAMES } from './find-columns.ts';
import { withDirection, withRole, type Layout, type Role } from './layout.ts';
import { columnNames, type Shape } from './shape.ts';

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

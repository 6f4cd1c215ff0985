/** What each column means. A layout can change without reading the file again. */
import * as z from 'zod';
import { feasibleSchema } from '../options.ts';

export type Role = 'objective' | 'variable' | 'constraint' | 'generation' | 'run' | 'carried';

const position = z.int().min(0);

/** Columns by 0-based position. A column has at most one role, and is carried along if it has none. */
export const layoutSchema = z.strictObject({
  /** In the order in which points list their values. */
  objectives: z.array(position),
  /** Those of the objectives that are maximised. */
  maximize: z.array(position),
  variables: z.array(position),
  constraints: z.array(position),
  feasible: feasibleSchema.optional(),
  generation: position.optional(),
  runColumn: position.optional(),
  /** The one run whose rows are used; all are merged without it. */
  run: z.string().optional(),
});

export type Layout = z.output<typeof layoutSchema>;

export function layoutFromRoles(roles: readonly Role[], maximize: readonly number[] = []): Layout {
  const having = (wanted: Role): number[] => roles.flatMap((role, column) => (role === wanted ? [column] : []));
  return {
    objectives: having('objective'),
    maximize: maximize.filter((column) => roles[column] === 'objective'),
    variables: having('variable'),
    constraints: having('constraint'),
    generation: having('generation').at(0),
    runColumn: having('run').at(0),
  };
}

/** The role of each of `count` columns. */
export function rolesOf(layout: Layout, count: number): Role[] {
  const roles = new Array<Role>(count).fill('carried');
  for (const column of layout.objectives) roles[column] = 'objective';
  for (const column of layout.variables) roles[column] = 'variable';
  for (const column of layout.constraints) roles[column] = 'constraint';
  if (layout.generation !== undefined) roles[layout.generation] = 'generation';
  if (layout.runColumn !== undefined) roles[layout.runColumn] = 'run';
  return roles;
}

/** Gives `columns` a role. There is one generation column and one run column, so the former one is carried along. */
export function withRole(layout: Layout, columns: readonly number[], role: Role): Layout {
  const changed = new Set(columns);
  const others = (list: number[]): number[] => list.filter((column) => !changed.has(column));
  const list = (before: number[], own: Role): number[] =>
    role === own ? [...others(before), ...changed].sort((a, b) => a - b) : others(before);
  const single = (before: number | undefined, own: Role): number | undefined =>
    role === own ? columns.at(0) : before !== undefined && changed.has(before) ? undefined : before;
  const runColumn = single(layout.runColumn, 'run');
  return {
    ...layout,
    objectives: list(layout.objectives, 'objective'),
    maximize: role === 'objective' ? layout.maximize : others(layout.maximize),
    variables: list(layout.variables, 'variable'),
    constraints: list(layout.constraints, 'constraint'),
    generation: single(layout.generation, 'generation'),
    runColumn,
    run: runColumn === layout.runColumn ? layout.run : undefined,
  };
}

export function withDirection(layout: Layout, columns: readonly number[], maximize: boolean): Layout {
  const maximised = (column: number): boolean =>
    columns.includes(column) ? maximize : layout.maximize.includes(column);
  return { ...layout, maximize: layout.objectives.filter(maximised) };
}

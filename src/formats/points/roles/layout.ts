/** What each column means. A layout can change without reading the file again. */
import * as z from 'zod';
import { feasibleSchema } from '../options.ts';

export type Role = 'objective' | 'variable' | 'constraint' | 'generation' | 'run' | 'name' | 'status' | 'carried';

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
  /** Its cell is what a row is called. */
  name: position.optional(),
  /** A row is set aside if one of these says that its trial did not finish. */
  status: z.array(position).optional(),
  /** Rows that equal a kept one in every objective are kept with it. */
  keepTies: z.boolean().optional(),
  /** Closing rows such as "Min" are solutions. */
  keepSummaries: z.boolean().optional(),
  /** The one run whose rows are used; all are merged without it. */
  run: z.string().optional(),
});

export interface Condition {
  column: number;
  relation: '<' | '<=' | '>' | '>=' | '=' | '!=';
  /** In the user's sign. */
  value: number | string;
}

export type Layout = z.output<typeof layoutSchema> & {
  /** Rows that fail one of these are set aside. They belong to one call, and are never stored. */
  where?: Condition[];
};

const unlessEmpty = (columns: number[]): number[] | undefined => (columns.length > 0 ? columns : undefined);

export function layoutFromRoles(roles: readonly Role[], maximize: readonly number[] = []): Layout {
  const having = (wanted: Role): number[] => roles.flatMap((role, column) => (role === wanted ? [column] : []));
  return {
    objectives: having('objective'),
    maximize: maximize.filter((column) => roles[column] === 'objective'),
    variables: having('variable'),
    constraints: having('constraint'),
    generation: having('generation').at(0),
    runColumn: having('run').at(0),
    name: having('name').at(0),
    status: unlessEmpty(having('status')),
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
  if (layout.name !== undefined) roles[layout.name] = 'name';
  for (const column of layout.status ?? []) roles[column] = 'status';
  return roles;
}

/** Gives `columns` a role. Only one column holds the generation, the run or the name, so its former one is carried along. */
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
    name: single(layout.name, 'name'),
    status: unlessEmpty(list(layout.status ?? [], 'status')),
    run: runColumn === layout.runColumn ? layout.run : undefined,
  };
}

export function withDirection(layout: Layout, columns: readonly number[], maximize: boolean): Layout {
  const maximised = (column: number): boolean =>
    columns.includes(column) ? maximize : layout.maximize.includes(column);
  return { ...layout, maximize: layout.objectives.filter(maximised) };
}

/** The layout after its columns have moved. */
export function movedLayout(layout: Layout, move: (column: number) => number): Layout {
  const one = (column: number | undefined): number | undefined => (column === undefined ? undefined : move(column));
  return {
    ...layout,
    objectives: layout.objectives.map(move),
    maximize: layout.maximize.map(move),
    variables: layout.variables.map(move),
    constraints: layout.constraints.map(move),
    status: layout.status?.map(move),
    generation: one(layout.generation),
    runColumn: one(layout.runColumn),
    name: one(layout.name),
  };
}

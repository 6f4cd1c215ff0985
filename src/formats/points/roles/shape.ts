/** What is known of a file once its first rows have been seen. */
import * as z from 'zod';
import { layoutSchema, rolesOf, type Layout, type Role } from './layout.ts';

const columnInfoSchema = z.strictObject({
  /** As the file spells it. Absent if the file has no header. */
  header: z.string().optional(),
  /** What to call it in plots and tables, where that differs from the header. */
  label: z.string().optional(),
  /** Whether its first rows hold numbers rather than words. */
  numeric: z.boolean(),
  /** For a constraint whose file says where it is met. */
  feasible: z.strictObject({ min: z.number().optional(), max: z.number().optional() }).optional(),
  /** For a column of true and false: which of them meets it as a constraint. */
  flag: z.boolean().optional(),
  /** As a constraint it is met by an empty cell. */
  blankMeets: z.boolean().optional(),
  /** What its numbers are written with, such as "%". */
  unit: z.string().optional(),
  /** The name of the list or matrix that it is a part of. */
  list: z.string().optional(),
  /** It is not the file's own, but spread from the lists in this column. */
  spreadFrom: z.int().min(0).optional(),
});

const partsSchema = z.strictObject({
  kind: z.enum(['sheet', 'study', 'matrix']),
  names: z.array(z.string()),
  chosen: z.string(),
});

export const shapeSchema = z.strictObject({
  columns: z.array(columnInfoSchema),
  /** The layout that the reader would choose. */
  guess: layoutSchema,
  /** What a row's place in the file is counted in. */
  unit: z.enum(['Line', 'Row', 'Item', 'Trial']),
  /** Of the front, where the file states it; null where it states that none was known. */
  extent: z.array(z.number().min(0)).nullable().optional(),
  /** What was detected, in sentences. */
  notes: z.array(z.string()),
  /** Present where the file does not name its objectives: what to say of the guess, as long as it stands. */
  guessed: z.array(z.string()).optional(),
  /** The file states what is maximised. */
  directed: z.boolean().optional(),
  /** The file's tables, and which of them this is. */
  parts: partsSchema.optional(),
  /** How many of the rows, at the end, sum up the others. */
  summaries: z.int().min(0).optional(),
});

export type ColumnInfo = z.output<typeof columnInfoSchema>;
export type Shape = z.output<typeof shapeSchema>;
export type Parts = z.output<typeof partsSchema>;

/** What a file states of its columns. */
export interface Declaration {
  columns: Omit<ColumnInfo, 'numeric'>[];
  guess: Layout;
  /** How many cells a row must have, if it may lack the last columns. */
  required?: number;
  directed?: boolean;
}

const PREFIXES: Partial<Record<Role, string>> = { objective: 'f', variable: 'x', constraint: 'g' };

/** Each column's name. Without a header a column is named after its role (f1, x1, g1), as a header would have it. */
export function columnNames({ columns }: Pick<Shape, 'columns'>, layout: Layout): string[] {
  const roles = rolesOf(layout, columns.length);
  const ranks = new Map(
    [layout.objectives, layout.variables, layout.constraints].flatMap((list) =>
      list.map((column, rank) => [column, rank + 1] as const),
    ),
  );
  return columns.map(({ header, label }, column) => {
    const role = roles[column];
    const given = label ?? header;
    if (given) return given;
    if (role === 'carried' || header === '') return `column ${column + 1}`;
    return PREFIXES[role] ? `${PREFIXES[role]}${ranks.get(column)}` : role;
  });
}

/** How many of the columns are the file's own. Those that lists were spread into follow them. */
export const ownWidth = ({ columns }: Pick<Shape, 'columns'>): number =>
  columns.findLastIndex(({ spreadFrom }) => spreadFrom === undefined) + 1;

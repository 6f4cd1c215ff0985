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
});

export const shapeSchema = z.strictObject({
  columns: z.array(columnInfoSchema),
  /** The layout that the reader would choose. */
  guess: layoutSchema,
  /** What a row's place in the file is counted in. */
  unit: z.enum(['Line', 'Row', 'Item']),
  /** Of the front, where the file states it; null where it states that none was known. */
  extent: z.array(z.number().min(0)).nullable().optional(),
  /** What was detected, in sentences. */
  notes: z.array(z.string()),
});

export type ColumnInfo = z.output<typeof columnInfoSchema>;
export type Shape = z.output<typeof shapeSchema>;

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

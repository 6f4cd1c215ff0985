/** The one object that overrides every guess of the reader. Whatever it leaves out is guessed. */
import * as z from 'zod';
import { choice, expecting, flag, integer } from '../../engine/descriptors/fields.ts';

/** How the bytes become cells. Changing one of these means reading the file again. */
const syntaxOptionsSchema = z.strictObject({
  encoding: z.string().optional(),
  separator: choice(
    { comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', space: 'Spaces', bar: 'Vertical bar' },
    { label: 'Separator', help: 'What stands between two cells.', unset: 'detected' },
  ).optional(),
  decimal: choice(
    { point: 'Point (1.5)', comma: 'Comma (1,5)' },
    { label: 'Decimal mark', help: 'The other mark then groups thousands.', unset: 'detected' },
  ).optional(),
  header: flag({ label: 'Header', help: 'Whether the first row names the columns.', unset: 'detected' }).optional(),
  skip: integer({
    label: 'Skip lines',
    help: 'How many lines at the top of the file to ignore.',
    min: 0,
    unset: 'titles are detected',
  }).optional(),
  /** Which of several tables a workbook, an Optuna storage, or a file of NumPy or MATLAB gives. */
  sheet: z.string().optional(),
  study: z.string().optional(),
  matrix: z.string().optional(),
});

export const feasibleSchema = choice(
  { nonpositive: 'At most 0', nonnegative: 'At least 0', zero: 'Exactly 0' },
  { label: 'Feasible', help: 'The values at which a constraint is met.', unset: 'as the file says, else at most 0' },
);

const column = z.union([z.string(), z.number()], expecting("a column's name, or its position counted from 1"));
const columns = z.array(column).optional();

/** What the columns mean. A list replaces the guessed one, and may hold ranges of positions such as "3-12". */
const layoutOptionsSchema = z.strictObject({
  objectives: columns,
  variables: columns,
  constraints: columns,
  generation: column.optional(),
  runColumn: column.optional(),
  name: column.optional(),
  /** These say whether a row's trial finished. */
  status: columns,
  /** These lose whatever role was guessed. */
  carry: columns,
  maximize: columns,
  minimize: columns,
  feasible: feasibleSchema.optional(),
  keepTies: z.boolean().optional(),
  keepSummaries: z.boolean().optional(),
  /** Keeps one run's rows. */
  run: z.union([z.string(), z.number()], expecting("a run's name or number")).optional(),
});

export const readOptionsSchema = z.strictObject({ ...syntaxOptionsSchema.shape, ...layoutOptionsSchema.shape });

export type SyntaxOptions = z.output<typeof syntaxOptionsSchema>;
export type LayoutOptions = z.output<typeof layoutOptionsSchema>;
export type ReadOptions = SyntaxOptions & LayoutOptions;
export type Separator = NonNullable<SyntaxOptions['separator']>;

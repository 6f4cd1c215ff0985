/** The flags that `archive`, `select` and `measure` share. */
import { Command, InvalidArgumentError, Option } from 'commander';
import type { ZodObject } from 'zod';
import { findDescriptor, type ComponentSpec } from '../../engine/descriptors/descriptor.ts';
import { validate } from '../../engine/descriptors/validate.ts';
import { formatPath, InputError } from '../../engine/messages/errors.ts';
import { listOf, quote } from '../../engine/messages/text.ts';
import { PluginFault } from '../../engine/plugins/fault.ts';
import { PLAIN_STYLE, plainSpelling } from '../../formats/points/cells/numbers.ts';
import { splitterFor } from '../../formats/points/cells/separator.ts';
import { readOptionsSchema, type ReadOptions } from '../../formats/points/options.ts';
import { checkOutput } from '../output.ts';
import { say } from '../progress.ts';

export interface PointFlags extends ReadOptions {
  set?: [key: string, value: unknown][];
  where?: string[];
  seed: number;
  json?: boolean;
  out?: string;
  plugin?: string[];
}

function toNumbers(text: string): number[] | undefined {
  const numbers = text.split(',').map((item) => Number(plainSpelling(item, PLAIN_STYLE)));
  return numbers.every(Number.isFinite) ? numbers : undefined;
}

export function parseNumber(text: string): number {
  const numbers = toNumbers(text);
  if (numbers?.length === 1) return numbers[0];
  throw new InvalidArgumentError('Give one number, such as 100 or 0.5.');
}

export function parseNumbers(text: string): number[] {
  const numbers = toNumbers(text);
  if (numbers) return numbers;
  throw new InvalidArgumentError('Give numbers with commas between them, such as 0.5,-2.');
}

function parseSetting(text: string, earlier: PointFlags['set'] = []): PointFlags['set'] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError('Write key=value, such as delta=0.01 or delta=0.01,5.');
  const numbers = toNumbers(value.replace(/^\[(.*)\]$/, '$1'));
  const word = value === 'true' || value === 'false' ? value === 'true' : value;
  return [...earlier, [key, numbers?.length === 1 ? numbers[0] : (numbers ?? word)]];
}

export const setOption = (): Option =>
  new Option('--set <key=value>', 'any other parameter, as "pareto-lab list ID" shows them; may be repeated').argParser(
    parseSetting,
  );

/** A list is one line of CSV, so a name that holds a comma goes in quotation marks. */
function parseColumns(text: string, earlier: string[] = []): string[] {
  const names = text === '' ? [] : splitterFor('comma')(text);
  if (names) return [...earlier, ...names];
  throw new InvalidArgumentError('A quotation mark is never closed.');
}

const COLUMNS = 'Columns, by name or position from 1 (cost,mass or 1,3-5):';
const ROWS = 'Rows:';
const SYNTAX = 'Syntax, where it is misread:';

export const readingOptions = (): Option[] => [
  ...[
    new Option('--objectives <columns>', 'the objectives, in this order').argParser(parseColumns),
    new Option('--maximize <columns>', 'the objectives to maximise').argParser(parseColumns),
    new Option('--minimize <columns>', 'objectives to minimise although the file says otherwise').argParser(
      parseColumns,
    ),
    new Option('--variables <columns>', 'the decision variables').argParser(parseColumns),
    new Option('--constraints <columns>', 'the constraints').argParser(parseColumns),
    new Option('--feasible <values>', 'where constraints are met: nonpositive (the default), nonnegative or zero'),
    new Option('--generation <column>', 'the column whose changes end a batch'),
    new Option('--run-column <column>', 'the column that tells runs apart'),
    new Option('--run <name>', 'use one run instead of all'),
    new Option('--name <column>', 'the column that says what each row is called'),
    new Option('--status <columns>', 'columns that say whether a trial finished').argParser(parseColumns),
    new Option(
      '--carry <columns>',
      'columns to give no role, which also switches off a constraint or a status',
    ).argParser(parseColumns),
  ].map((option) => option.helpGroup(COLUMNS)),
  ...[
    new Option('--keep-ties', 'also keep the rows that equal a kept one in every objective'),
    new Option('--keep-summaries', 'read closing rows such as "Min" or "Total" as solutions'),
    new Option('--sheet <name>', "a workbook's sheet (default: the first visible one with the columns asked for)"),
    new Option('--study <name>', "a study of Optuna's journal or database"),
    new Option('--matrix <name>', 'the objectives in an .npz or MATLAB file (default: F, or the only matrix)'),
  ].map((option) => option.helpGroup(ROWS)),
  ...[
    new Option('--separator <name>', 'comma, semicolon, tab, space or bar'),
    new Option('--decimal <mark>', 'point or comma'),
    new Option('--header', 'the first row names the columns'),
    new Option('--no-header', 'the first row is data'),
    new Option('--skip <lines>', 'ignore this many lines at the top').argParser(parseNumber),
    new Option('--encoding <name>', 'such as windows-1252 or shift_jis'),
  ].map((option) => option.helpGroup(SYNTAX)),
];

/** The component that the flags name: `given` are the parameters with flags of their own. */
export function componentOf(
  registry: readonly { id: string; parameters: ZodObject }[],
  id: string,
  given: Record<string, unknown>,
  { set = [] }: Pick<PointFlags, 'set'>,
): ComponentSpec {
  const { shape } = findDescriptor(registry, id).parameters;
  const flagged = Object.entries(given).filter(([, value]) => value !== undefined);
  const [stray] = flagged.find(([key]) => !(key in shape)) ?? [];
  if (stray) {
    const takers = registry.filter(({ parameters }) => stray in parameters.shape).map((other) => other.id);
    throw new InputError(`does not apply to ${id}; leave it out, or use ${listOf(takers, 'or')}`, [stray]);
  }
  const entries = [...flagged, ...set];
  const keys = ['id', 'seed', 'front', 'referencePoint', ...entries.map(([key]) => key)];
  const twice = keys.find((key, i) => keys.indexOf(key) < i);
  if (twice) throw new InputError(`${quote(twice)} is given twice, or has a flag of its own`, ['set']);
  return { ...Object.fromEntries(entries), id };
}

/** Errors name the flag that the user typed, not the field of a spec. `idFlag` is the one that takes the id. */
export function inTermsOfFlags(error: unknown, command: Command, idFlag = 'id'): unknown {
  if (!(error instanceof InputError) || error instanceof PluginFault) return error;
  const issues = error.issues.map(({ path, message }) => {
    const name = path[0] === 'id' ? idFlag : path[0];
    const option = command.options.find((candidate) => candidate.attributeName() === name);
    return { path: option ? [formatPath([option.long ?? option.short ?? '', ...path.slice(1)])] : path, message };
  });
  return new InputError(issues);
}

export const variablesFileOption = (): Option =>
  new Option('--variables-file <file>', "variables that pair with the rows by position, as jMetal's VAR does");

export function readOptionsOf(flags: object): ReadOptions {
  const given = Object.entries(flags).filter(([key]) => key in readOptionsSchema.shape);
  return validate(readOptionsSchema, Object.fromEntries(given));
}

/** Completes a command whose own flags are already declared. */
export function readsPoints<Flags extends PointFlags>(
  command: Command,
  idFlag: keyof Flags & string,
  action: (file: string, flags: Flags, options: ReadOptions) => Promise<void>,
): Command {
  command
    .argument('<file>', 'a table with a row for each solution (CSV, Excel, JSON and more), or - for standard input')
    .option(
      '--where <condition>',
      "use only the rows that meet it, such as 'cost<=20000' or 'wood!=ash'; may be repeated",
      (condition, earlier: string[] = []) => [...earlier, condition],
    )
    .addOption(setOption())
    .option('--seed <n>', 'seeds every random choice', parseNumber, 1)
    .option('--json', 'print JSON')
    .option('--out <file>', 'write here instead of to standard output');
  for (const option of readingOptions()) command.addOption(option);
  return command.action(async (file: string, flags: Flags) => {
    try {
      await checkOutput(flags.out);
      if (flags.plugin && command.getOptionValueSource(idFlag) !== 'cli') {
        say([`--plugin only loads the file. To use it, give its id to --${idFlag}.`]);
      }
      await action(file, flags, readOptionsOf(flags));
    } catch (error) {
      throw inTermsOfFlags(error, command, idFlag);
    }
  });
}

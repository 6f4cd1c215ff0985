/** Writes the command line that reads a table as the page has read it. */
import type { ComponentSpec } from '../../engine/descriptors/descriptor.ts';
import { InputError } from '../../engine/messages/errors.ts';
import type { SyntaxOptions } from './options.ts';
import { positionsOf, referencesOf } from './roles/find-columns.ts';
import { rolesOf, type Condition, type Layout } from './roles/layout.ts';
import { columnNames, type Shape } from './roles/shape.ts';
import { parseCondition } from './roles/where.ts';

export interface Call {
  file: string;
  shape: Shape;
  syntax: SyntaxOptions;
  layout: Layout;
  /** Without one, the command gives all non-dominated rows. */
  method?: ComponentSpec;
  /** Rows as the flag "pin" names them. */
  pins?: string[];
}

/** For a POSIX shell. */
const quoted = (word: string): string => (/^[\w.,/:+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

/** Nothing for no value. One that could pass for a flag is joined on. */
function flag(name: string, value: string | number | boolean | undefined): string[] {
  if (value === undefined || value === false) return [];
  if (value === true) return [name];
  return [`${name}${String(value).startsWith('-') ? '=' : ' '}${quoted(String(value))}`];
}

function syntaxFlags({ shape: { parts }, syntax }: Call): string[] {
  return [
    ...(parts ? flag(`--${parts.kind}`, parts.chosen) : []),
    ...(['encoding', 'separator', 'decimal', 'skip'] as const).flatMap((name) => flag(`--${name}`, syntax[name])),
    ...flag(syntax.header ? '--header' : '--no-header', syntax.header !== undefined),
  ];
}

/** A name that a list would split or change. */
const UNLISTABLE = /^'|[,"\r\n]/;

/** The objectives, and whatever else differs from the reader's guess. */
function layoutFlags({ shape, layout }: Call): string[] {
  const { guess } = shape;
  const [references, positions] = [referencesOf(shape), positionsOf(shape)];
  const listed = (name: string, columns: number[]): string[] =>
    flag(name, columns.map((c) => (UNLISTABLE.test(references[c]) ? positions[c] : references[c])).join(','));
  const ifAny = (name: string, columns: number[]): string[] => (columns.length > 0 ? listed(name, columns) : []);
  const claimed = new Set(layout.objectives);
  const changed = (name: string, key: 'variables' | 'constraints' | 'status'): string[] => {
    const [own = [], guessed = []] = [layout[key], guess[key]];
    const same = String(own) === String(guessed.filter((column) => !claimed.has(column)));
    // Saying where constraints are met changes the guess of which columns are constraints.
    return same && !(key === 'constraints' && layout.feasible) ? [] : listed(name, own);
  };
  const singles = { generation: '--generation', runColumn: '--run-column', name: '--name' };
  const moved = (['generation', 'runColumn', 'name'] as const).filter((key) => layout[key] !== guess[key]);
  const roles = rolesOf(layout, shape.columns.length);
  return [
    ...listed('--objectives', layout.objectives),
    ...ifAny('--maximize', layout.maximize),
    ...ifAny(
      '--minimize',
      guess.maximize.filter((column) => claimed.has(column) && !layout.maximize.includes(column)),
    ),
    ...changed('--variables', 'variables'),
    ...changed('--constraints', 'constraints'),
    ...changed('--status', 'status'),
    ...moved.flatMap((key) => flag(singles[key], references[layout[key] ?? -1])),
    ...ifAny(
      '--carry',
      moved.flatMap((key) => guess[key] ?? []).filter((column) => roles[column] === 'carried'),
    ),
    ...flag('--feasible', layout.feasible),
    ...flag('--run', layout.run),
    ...flag('--keep-ties', layout.keepTies),
    ...flag('--keep-summaries', layout.keepSummaries),
  ];
}

function whereFlags({ shape, layout }: Call): string[] {
  const [names, references, positions] = [columnNames(shape, layout), referencesOf(shape), positionsOf(shape)];
  const spelled = ({ relation, value }: Condition, reference: string): string =>
    `${reference} ${relation} ${value}`.trimEnd();
  const readsBack = (condition: Condition): boolean => {
    try {
      const read = parseCondition(shape, names, spelled(condition, references[condition.column]));
      return read.column === condition.column && read.value === String(condition.value);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  return (layout.where ?? []).flatMap((condition) =>
    flag('--where', spelled(condition, (readsBack(condition) ? references : positions)[condition.column])),
  );
}

const OWN_FLAGS = new Set(['tolerance', 'point', 'radius', 'weights', 'alpha']);

function methodFlags({ id, k, ...parameters }: ComponentSpec): string[] {
  return [
    [...flag('--method', id), ...flag('-k', k as number | undefined)].join(' '),
    ...Object.entries(parameters).flatMap(([name, value]) => {
      const hasFlag = OWN_FLAGS.has(name) && (name !== 'weights' || Array.isArray(value));
      return hasFlag ? flag(`--${name}`, String(value)) : flag('--set', `${name}=${String(value)}`);
    }),
  ];
}

/** On several lines, which a shell joins. */
export function commandLine(call: Call): string {
  const { file, method, pins = [] } = call;
  return [
    `pareto-lab ${method ? 'select' : 'archive'} ${quoted(file.startsWith('-') ? `./${file}` : file)}`,
    ...syntaxFlags(call),
    ...layoutFlags(call),
    ...whereFlags(call),
    ...(method ? methodFlags(method) : []),
    ...pins.flatMap((pin) => flag('--pin', pin)),
  ].join(' \\\n  ');
}

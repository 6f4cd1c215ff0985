/** Says in sentences how a file is being read. */
import { formatCount, listOf, plural, quote } from '../../../engine/messages/text.ts';
import { CLOCK } from '../cells/units.ts';
import type { LayoutOptions } from '../options.ts';
import { likelyMaximised } from '../roles/directions.ts';
import { rolesOf, type Layout } from '../roles/layout.ts';
import { columnNames, type Shape } from '../roles/shape.ts';
import { MOST_RUNS } from './blocks.ts';
import type { Outcomes } from './interpret.ts';
import { runsOf } from './runs.ts';
import type { Table } from './table.ts';
import { tallyOf, type Tally } from './tally.ts';
import { describeUnmet } from './unmet.ts';

const LISTED_COLUMNS = 8;

const brief = (names: readonly string[]): string =>
  listOf(
    names.length > LISTED_COLUMNS ? [...names.slice(0, 3), `${formatCount(names.length - 3)} more`] : names,
    'and',
  );

const FEASIBLE = { nonpositive: 'at or below 0', nonnegative: 'at or above 0', zero: 'at 0' };

function describeLayout(shape: Shape, layout: Layout): string[] {
  const names = columnNames(shape, layout).map((name) => (/^[\w .:-]{1,60}$/.test(name) ? name : quote(name)));
  const named = (columns: readonly number[]): string => brief(columns.map((column) => names[column]));
  const { objectives, maximize, variables, feasible, generation, runColumn, name, status = [] } = layout;
  const constraints = layout.constraints.filter((column) => shape.columns[column].flag === undefined);
  const flags = layout.constraints.filter((column) => !constraints.includes(column));
  const directed = objectives.map((c) => `${names[c]} (${maximize.includes(c) ? 'maximised' : 'minimised'})`);
  const declared = !feasible && constraints.some((column) => shape.columns[column].feasible);
  const met = declared ? 'as the file declares' : FEASIBLE[feasible ?? 'nonpositive'];
  const carried = rolesOf(layout, names.length).flatMap((role, column) => (role === 'carried' ? [column] : []));
  return [
    objectives.length > 0 &&
      `Objectives: ${
        maximize.length
          ? listOf(directed, 'and')
          : `${listOf(
              objectives.map((column) => names[column]),
              'and',
            )}, minimised`
      }.`,
    variables.length > 0 && `Variables: ${named(variables)}.`,
    constraints.length > 0 && `Constraints: ${named(constraints)}, met ${met} (see the option "feasible").`,
    flags.length > 0 &&
      `Feasible where ${listOf(
        flags.map((c) => `${names[c]} is ${shape.columns[c].flag}`),
        'and',
      )}.`,
    status.length > 0 && `Status: ${named(status)}.`,
    name !== undefined && `Names: ${names[name]}.`,
    generation !== undefined && `Generations: ${names[generation]}.`,
    runColumn !== undefined && `Runs: ${names[runColumn]}.`,
    carried.length > 0 && `Carried along: ${named(carried)}.`,
  ].filter((sentence) => sentence !== false);
}

/** How the columns that are used are read, where that is not plain. */
function describeCells(shape: Shape, layout: Layout): string[] {
  const names = columnNames(shape, layout);
  return [...layout.objectives, ...layout.constraints].flatMap((column) => {
    const { unit } = shape.columns[column];
    if (unit === CLOCK) return `${quote(names[column])} holds durations, which are read as seconds.`;
    return unit === undefined ? [] : `${quote(names[column])} has the unit ${quote(unit)}.`;
  });
}

/** What was detected and what is only a guess. What `options` have settled is no guess any more. */
export function describeReading(shape: Shape, layout: Layout, options: LayoutOptions = {}): string[] {
  return [...shape.notes, ...(options.objectives ? [] : (shape.guessed ?? [])), ...describeCells(shape, layout)];
}

/** The same, then the roles, and a direction that seems wrong. */
export function describeShape(shape: Shape, layout: Layout, options: LayoutOptions = {}): string[] {
  const names = columnNames(shape, layout);
  const settled = shape.directed || options.minimize;
  const doubted = settled ? [] : likelyMaximised(names, layout).map((column) => quote(names[column]));
  const doubt = `${listOf(doubted, 'and')} ${doubted.length > 1 ? 'are' : 'is'} minimised; if more is better, use the option "maximize".`;
  return [
    ...describeReading(shape, layout, options),
    ...describeLayout(shape, layout),
    ...(doubted.length > 0 ? [doubt] : []),
  ];
}

export function describeTally(tally: Tally, runs: number, { unit }: Shape, { run }: Layout): string[] {
  const { rows, skipped, infeasible, unfinished, outside = 0, summaries, firstSkipped } = tally;
  const are = (count: number): string => `${plural(count, 'row')} ${count === 1 ? 'is' : 'are'}`;
  const first = `${skipped > 1 ? 'the first at ' : ''}${unit.toLowerCase()} ${firstSkipped}`;
  return [
    run === undefined ? `Read ${plural(rows, 'data row')}.` : `Read ${plural(rows, 'data row')} of run ${quote(run)}.`,
    run === undefined &&
      runs > 1 &&
      `${runs > MOST_RUNS ? 'Very many' : formatCount(runs)} runs are merged; the option "run" chooses one.`,
    skipped > 0 && `${are(skipped)} skipped for an empty, nan or infinite objective (${first}).`,
    infeasible > 0 && `${are(infeasible)} infeasible; to ignore a constraint, list it in the option "carry".`,
    unfinished > 0 &&
      `${are(unfinished)} set aside as unfinished; to use them, list the status column in the option "carry".`,
    summaries > 0 &&
      `${are(summaries)} set aside at the end as summing up the others; the option "keep-summaries" reads them as solutions.`,
    skipped + infeasible + unfinished === rows && 'No row is both complete and feasible.',
    outside > 0 && outside + skipped + infeasible + unfinished === rows && 'No row passes the limits.',
  ].filter((sentence) => sentence !== false);
}

export const describeCounts = (table: Table, layout: Layout, outcomes: Outcomes): string[] => [
  ...describeTally(tallyOf(table, outcomes), runsOf(table, layout).length, table, layout),
  ...describeUnmet(table, layout, outcomes.rows),
];

/** All that there is to say of a table: its syntax, its columns' roles and, given its dataset, its counts. */
export function describeTable(table: Table, layout: Layout, outcomes?: Outcomes, options?: LayoutOptions): string[] {
  return [...describeShape(table, layout, options), ...(outcomes ? describeCounts(table, layout, outcomes) : [])];
}

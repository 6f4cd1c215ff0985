/** Says in sentences how a file is being read. */
import { formatCount, listOf, plural, quote } from '../../../engine/messages/text.ts';
import { rolesOf, type Layout } from '../roles/layout.ts';
import { columnNames, type Shape } from '../roles/shape.ts';
import { MOST_RUNS } from './batches.ts';
import { emptyTally, usableRows, type Outcomes, type Tally } from './interpret.ts';
import { runsOf } from './runs.ts';
import type { Table } from './table.ts';

const LISTED_COLUMNS = 8;

const brief = (names: readonly string[]): string =>
  listOf(
    names.length > LISTED_COLUMNS ? [...names.slice(0, 3), `${formatCount(names.length - 3)} more`] : names,
    'and',
  );

const FEASIBLE = { nonpositive: 'at or below 0', nonnegative: 'at or above 0', zero: 'at 0' };

export function describeLayout(shape: Shape, layout: Layout): string[] {
  const names = columnNames(shape, layout).map((name) => (/^[\w .:-]{1,60}$/.test(name) ? name : quote(name)));
  const named = (columns: readonly number[]): string => brief(columns.map((column) => names[column]));
  const { objectives, maximize, variables, constraints, feasible, generation, runColumn } = layout;
  const directed = objectives.map((c) => `${names[c]} (${maximize.includes(c) ? 'maximised' : 'minimised'})`);
  const declared = !feasible && constraints.some((column) => shape.columns[column].feasible);
  const met = declared ? 'as the file declares' : FEASIBLE[feasible ?? 'nonpositive'];
  const carried = rolesOf(layout, names.length).flatMap((role, column) => (role === 'carried' ? [column] : []));
  return [
    objectives.length > 0 &&
      `Objectives: ${maximize.length ? listOf(directed, 'and') : `${named(objectives)}, minimised`}.`,
    variables.length > 0 && `Variables: ${named(variables)}.`,
    constraints.length > 0 && `Constraints: ${named(constraints)}, met ${met} (see the option "feasible").`,
    generation !== undefined && `Generations: ${names[generation]}.`,
    runColumn !== undefined && `Runs: ${names[runColumn]}.`,
    carried.length > 0 && `Carried along: ${named(carried)}.`,
  ].filter((sentence) => sentence !== false);
}

export function describeTally(tally: Tally, runs: number, { unit }: Shape, { run }: Layout): string[] {
  const { rows, skipped, infeasible, firstSkipped } = tally;
  const are = (count: number): string => `${plural(count, 'row')} ${count === 1 ? 'is' : 'are'}`;
  const first = `${skipped > 1 ? 'the first at ' : ''}${unit.toLowerCase()} ${firstSkipped}`;
  return [
    run === undefined ? `Read ${plural(rows, 'data row')}.` : `Read ${plural(rows, 'data row')} of run ${quote(run)}.`,
    run === undefined &&
      runs > 1 &&
      `${runs > MOST_RUNS ? 'Very many' : formatCount(runs)} runs are merged; the option "run" chooses one.`,
    skipped > 0 && `${are(skipped)} skipped for an empty, nan or infinite objective (${first}).`,
    infeasible > 0 && `${are(infeasible)} infeasible.`,
    skipped + infeasible === rows && 'No row is both complete and feasible.',
  ].filter((sentence) => sentence !== false);
}

/** All that there is to say of a table: its syntax, its columns' roles and, given its dataset, its counts. */
export function describeTable(table: Table, layout: Layout, outcomes?: Outcomes): string[] {
  const sentences = [...table.notes, ...describeLayout(table, layout)];
  if (!outcomes) return sentences;
  const tally = emptyTally();
  usableRows(table, outcomes, tally);
  return [...sentences, ...describeTally(tally, runsOf(table, layout).length, table, layout)];
}

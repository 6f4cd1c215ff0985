/** The runs of a file: its run column, or else the sets that blank lines separate. */
import { InputError } from '../../../engine/messages/errors.ts';
import { listOf, quote } from '../../../engine/messages/text.ts';
import { range } from '../../../engine/points/points.ts';
import type { Layout } from '../roles/layout.ts';
import type { Table } from './table.ts';

/** "1.0" and "1" are the same run. */
export function runReader(table: Table, { runColumn }: Layout): (row: number) => string | number {
  if (runColumn === undefined) return (row) => table.sets[row];
  const { numbers, texts } = table.cells[runColumn];
  return (row) => texts?.[row].trim() || (Number.isNaN(numbers[row]) ? '' : numbers[row]);
}

/** How many of the table's rows, from the first, are solutions. The rest sum them up. */
export const solutionCount = ({ rowCount, summaries = 0 }: Table, { keepSummaries }: Layout): number =>
  keepSummaries ? rowCount : Math.max(0, rowCount - summaries);

/** The runs' names, in order of appearance. */
export function runsOf(table: Table, layout: Layout): string[] {
  const count = solutionCount(table, layout);
  // Sets only ever rise.
  if (layout.runColumn === undefined && count > 0 && table.sets[0] === table.sets[count - 1])
    return [String(table.sets[0])];
  const runAt = runReader(table, layout);
  const runs = new Set<string | number>();
  let last: string | number | undefined;
  for (let row = 0; row < count; row++) {
    const run = runAt(row);
    if (run !== last) runs.add((last = run));
  }
  return Array.from(runs, String);
}

/** The rows of the chosen run, or all if none is chosen. */
export function rowsOfRun(table: Table, layout: Layout): Int32Array {
  const rows = range(solutionCount(table, layout));
  const { run } = layout;
  if (run === undefined) return rows;
  const runAt = runReader(table, layout);
  const number = run.trim() === '' ? NaN : Number(run);
  return rows.filter((row) => runAt(row) === run || runAt(row) === number);
}

const LISTED_RUNS = 12;

export function unknownRun(run: string | undefined, runs: readonly string[]): InputError {
  const shown = runs.length > LISTED_RUNS ? [...runs.slice(0, 3), '...', ...runs.slice(-1)] : runs;
  return new InputError(`${quote(run)} is not a run of this file; use ${listOf(shown, 'or')}`, ['run']);
}

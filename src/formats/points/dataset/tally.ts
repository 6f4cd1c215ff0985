/** Accounts for every row of a file. */
import { formatCount, plural } from '../../../engine/messages/text.ts';
import { UNFINISHED, type Outcomes } from './interpret.ts';
import type { Table } from './table.ts';

/** Rows are usable unless counted here. A row counts once: as unfinished, else as skipped, else as infeasible. */
export interface Tally {
  /** The solutions of the chosen run, usable or not. */
  rows: number;
  unfinished: number;
  /** These lack an objective. */
  skipped: number;
  infeasible: number;
  /** These are feasible, but fail the layout's conditions. */
  outside?: number;
  /** These two are not among `rows`. */
  summaries: number;
  otherRuns: number;
  /** Where the first skipped row is in the file. */
  firstSkipped?: number;
}

/** How many rows may enter an archive. */
export const usableCount = ({ rows, infeasible, unfinished, skipped, outside = 0 }: Tally): number =>
  rows - infeasible - unfinished - skipped - outside;

export const emptyTally = (): Tally => ({
  rows: 0,
  unfinished: 0,
  skipped: 0,
  infeasible: 0,
  summaries: 0,
  otherRuns: 0,
});

/** The positions in `outcomes` of the rows that may enter an archive. The others are added to `tally`. */
export function usableRows(table: Table, outcomes: Outcomes, tally: Tally = emptyTally()): Int32Array {
  const { rows, violation, endings, outside, summaries } = outcomes;
  const { data, dimension } = outcomes.objectives;
  const usable = new Int32Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    let finite = true;
    for (let m = 0; m < dimension; m++) finite &&= !Number.isNaN(data[i * dimension + m]);
    if (endings?.[i] === UNFINISHED) tally.unfinished++;
    else if (!finite) {
      tally.skipped++;
      tally.firstSkipped ??= table.lines[rows[i]];
    } else if (outside?.[i]) tally.outside = (tally.outside ?? 0) + 1;
    else if (violation[i] > 0) tally.infeasible++;
    else usable[count++] = i;
  }
  tally.rows += rows.length;
  tally.summaries += summaries;
  tally.otherRuns += table.rowCount - summaries - rows.length;
  return usable.subarray(0, count);
}

export const tallyOf = (table: Table, outcomes: Outcomes): Tally => {
  const tally = emptyTally();
  usableRows(table, outcomes, tally);
  return tally;
};

/** What became of some rows: "193 kept". */
export type Share = [count: number, fate: string];

/** `fates` are those of some of the usable rows, and `rest` is that of the others. The shares add up to the file's rows. */
export function sharesOf(tally: Tally, fates: readonly Share[], rest: string): { total: number; shares: Share[] } {
  const { rows, infeasible, unfinished, skipped, outside = 0, summaries, otherRuns } = tally;
  const left = fates.reduce((usable, [count]) => usable - count, usableCount(tally));
  const all: Share[] = [
    ...fates.slice(0, 1),
    [left, rest],
    ...fates.slice(1),
    [outside, 'outside the limits'],
    [infeasible, 'infeasible'],
    [unfinished, 'unfinished'],
    [skipped, 'missing'],
    [summaries, summaries === 1 ? 'summary' : 'summaries'],
    [otherRuns, 'of other runs'],
  ];
  return { total: rows + summaries + otherRuns, shares: all.filter(([count], i) => i === 0 || count > 0) };
}

export function describeShares(tally: Tally, fates: readonly Share[], rest: string): string {
  const { total, shares } = sharesOf(tally, fates, rest);
  return `${plural(total, 'row')}: ${shares.map(([count, fate]) => `${formatCount(count)} ${fate}`).join(', ')}.`;
}

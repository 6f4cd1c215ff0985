/** A report's cells, and the sentences that explain them, as the page and the exports word them. */
import { formatCount, formatNumber, plural } from '../../engine/messages/text.ts';
import {
  describeSeeds,
  joinSettings,
  tablesOf,
  type Mark,
  type Report,
  type SettingLine,
  type Table,
  type TableCell,
  type TableRow,
  type Tally,
} from '../../engine/study/report/model.ts';
import type { Statistics } from '../../engine/study/spec.ts';
import { EXACT_RUNS } from '../../engine/study/statistics/limits.ts';

export interface CellText {
  /** "0.0529 ± 0.0011", "0.0529 (0.0014)", or why there is no value. */
  value: string;
  best?: boolean;
  mark?: Mark;
  /** "A=0.91" */
  effect?: string;
  /** Which runs the value lacks: "2 failed". */
  remark?: string;
  published?: string;
}

export const cellText = ({ value, best, mark, effect, remark, published }: CellText): string =>
  [value + (best ? '*' : ''), mark, effect, remark && `{${remark}}`, published && `[${published}]`]
    .filter(Boolean)
    .join(' ');

const MOST_DIGITS = 7;

/** Significant digits for a row: four, or more where close values with a small spread would otherwise look alike. */
export function digitsOf({ cells }: TableRow): number {
  const summaries = cells.flatMap(({ summary }) => summary ?? []);
  const centres = [...new Set(summaries.map(({ centre }) => centre))].sort((a, b) => a - b);
  if (centres.length < 2) return 4;
  const closest = Math.min(...centres.slice(1).map((centre, i) => centre - centres[i]));
  const resolution = Math.max(closest, Math.min(...summaries.map(({ spread }) => spread)));
  const needed = Math.floor(Math.log10(Math.max(...centres.map(Math.abs)) / resolution)) + 2;
  return Math.min(MOST_DIGITS, Math.max(4, needed));
}

/** A file is final, so it calls a run that has not been done missing; the page, which may yet do it, calls it pending. */
type Undone = 'missing' | 'pending';

export function formatCell(cell: TableCell, statistics: Statistics, digits = 4, undone: Undone = 'missing'): CellText {
  const { summary, runs, best, mark } = cell;
  const lacking = {
    failed: runs.failed,
    'timed out': runs.timeout,
    [undone]: runs.missing,
    undefined: cell.undefinedRuns,
  };
  const remarks = Object.entries(lacking).flatMap(([why, count]) => (count > 0 ? `${formatCount(count)} ${why}` : []));
  const remark = [...(cell.estimated ? ['estimated'] : []), ...remarks].join(', ') || undefined;
  const published = cell.published && String(cell.published.value);
  if (!summary) return { value: '–', remark, published };
  const [centre, spread] = [formatNumber(summary.centre, digits), formatNumber(summary.spread, 2)];
  const effect = statistics.effect && cell.effect !== undefined ? `A=${cell.effect.toFixed(2)}` : undefined;
  const both = statistics.statistic === 'mean' ? `${centre} ± ${spread}` : `${centre} (${spread})`;
  return { value: cell.samples.length > 1 ? both : centre, best, mark, effect, remark, published };
}

export const formatTally = (tally: Tally | undefined): string | undefined =>
  tally && `${tally.wins}/${tally.ties}/${tally.losses}`;

/** What follows the words "Friedman test". */
export function describeFriedman({ rows, statistic, p, approximate }: NonNullable<Table['friedman']>): string {
  const value = approximate ? `≈ ${formatNumber(p, 2)} (from the χ² distribution)` : `= ${formatNumber(p, 3)} (exact)`;
  return `over ${plural(rows, 'row')}: χ² = ${formatNumber(statistic, 3)}, p ${value}.`;
}

const LONGEST_SETTINGS = 400;

/** The sentence for a caption; absent where there is nothing to say, or too much. */
export function describeSettings(lines: readonly SettingLine[]): string | undefined {
  const text = joinSettings(lines);
  return text && text.length <= LONGEST_SETTINGS ? `Settings for ${text}.` : undefined;
}

/** A sentence is empty where the report has no such thing. */
export function legendOf(report: Report): Record<'values' | 'marks' | 'effect' | 'source', string> {
  const {
    statistics: { statistic, alpha, holm, test: kind, effect },
    citation,
  } = report;
  const cells = tablesOf(report).flatMap(({ rows }) => rows.flatMap((row) => row.cells));
  const [which, counted] =
    kind === 'rank-sum' ? ['rank-sum test', 'runs a cell'] : ['signed-rank test, paired by seed', 'pairs'];
  const name = cells.some(({ approximate }) => approximate)
    ? `two-sided ${which}, by the normal approximation above ${EXACT_RUNS} ${counted}`
    : `exact two-sided ${which}`;
  const test = `${name}, p < ${alpha}${holm ? ", with Holm's correction in each row" : ''}`;
  const share =
    kind === 'rank-sum'
      ? "pairs of runs in which a column beats the baseline (Vargha and Delaney's effect size)"
      : 'seeds on which a column beats the baseline';
  return {
    values: `Cells show the ${statistic === 'mean' ? 'mean ± standard deviation' : 'median (interquartile range)'} over the seeds.`,
    marks: `+, − and ≈ mean better than the baseline, worse, and no significant difference (${test}).`,
    effect: effect ? `A is the share of ${share}, a tie counting half.` : '',
    source: citation ? `Figures in square brackets are from ${citation}.` : '',
  };
}

/** A sentence that counts the runs, then a line for each of the first `most` gaps, failures first. */
export function describeGaps({ runs, gaps }: Report, most = 20, undone: Undone = 'missing'): string[] {
  const words = { failed: 'failed', timeout: 'timed out', missing: undone };
  const others = (['failed', 'timeout', 'missing'] as const).filter((status) => runs[status] > 0);
  const total = others.reduce((sum, status) => sum + runs[status], runs.done);
  const counts = others.map((status) => `, ${formatCount(runs[status])} ${words[status]}`).join('');
  // A plug-in can fail in a run that is done.
  const lines = (['failed', 'timeout', 'missing'] as const)
    .flatMap((status) => gaps.filter((gap) => gap.status === status))
    .slice(0, most)
    .map(({ cell, status, seeds, message }) =>
      `${cell}: ${seeds.length === 1 ? 'seed' : 'seeds'} ${describeSeeds(seeds)} ${words[status]}. ${message ?? ''}`.trim(),
    );
  const rest =
    gaps.length > most && most > 0 ? [`And ${formatCount(gaps.length - most)} more, which the JSON export lists.`] : [];
  return [`${formatCount(runs.done)} of ${plural(total, 'run')} done${counts}.`, ...lines, ...rest];
}

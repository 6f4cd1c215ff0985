/**
 * Two tidy tables, with every digit, for pandas, R or a spreadsheet.
 *
 *   reportCsv(report)          a line for each cell of the report's tables
 *   runsCsv(plan, results)     a line for each set of each run, in pieces
 */
import { readMetric } from '../../engine/study/metrics.ts';
import type { StudyPlan } from '../../engine/study/plan.ts';
import { joinSettings, type Report, type Table } from '../../engine/study/report/model.ts';
import { Remarks } from '../../engine/study/report/remarks.ts';
import type { TaskResult } from '../../engine/study/result.ts';
import { csvChunks, toCsv, type CsvCell } from '../csv.ts';
import { tablesOf } from './grid.ts';

/** Words, since a spreadsheet takes "+" for a formula. */
const OUTCOMES = { '+': 'better', '−': 'worse', '≈': 'tie' };

function cellLines({ title, where, compare, rowKeys, columns, rows }: Table, keys: string[]): CsvCell[][] {
  const baseline = columns.find((column) => column.baseline)?.label;
  return rows.flatMap(({ labels, cells }) =>
    cells.map(({ summary, samples, runs, best, mark, p, approximate, estimated, published, settings }, i) => {
      const { label, tally, meanRank } = columns[i];
      const levelOf = (key: string): string => (key === compare ? label : (labels[rowKeys.indexOf(key)] ?? where[key]));
      return [
        ...[title, ...keys.map(levelOf), summary?.centre, summary?.spread, samples.length],
        ...[runs.failed, runs.timeout, runs.missing, Number(estimated), Number(best)],
        ...[baseline, mark && OUTCOMES[mark], p, tally?.wins, tally?.ties, tally?.losses, meanRank],
        ...[published?.value, published?.deviation, p === undefined ? undefined : Number(!approximate), settings],
      ];
    }),
  );
}

export function reportCsv(report: Report): string {
  const keys = report.factors.slice(1).map(({ key }) => key);
  const header = [
    ...['table', ...keys, ...(report.statistics.statistic === 'mean' ? ['mean', 'sd'] : ['median', 'iqr']), 'runs'],
    ...['failed', 'timed_out', 'missing', 'estimated', 'best'],
    ...['baseline', 'outcome', 'p', 'wins', 'ties', 'losses', 'mean_rank'],
    ...['published', 'published_sd', 'p_exact', 'settings'],
  ];
  return toCsv([header, ...tablesOf(report).flatMap((table) => cellLines(table, keys))]);
}

export function runsCsv(plan: StudyPlan, results: Iterable<TaskResult>): Iterable<string> {
  const { factors, sets, metrics } = plan;
  const ordered = [...results].sort((a, b) => a.task - b.task);
  const grid = factors.slice(1, -2);
  const header = [...grid.map(({ key }) => key), 'seed', 'status', 'set', ...metrics.map(({ label }) => label)];
  const remarks = new Remarks(plan);
  const settings = plan.cells.map((_, cell) =>
    sets.map((_, set) => joinSettings(remarks.on(metrics.map(({ indicator }) => ({ cell, set, indicator }))))),
  );
  return csvChunks([...header, 'settings'], ordered.length * sets.length, (line) => {
    const [result, set] = [ordered[Math.floor(line / sets.length)], line % sets.length];
    const { cell, spec } = plan.tasks[result.task];
    const labels = grid.map(({ levels }, i) => levels[plan.cells[cell].levels[i + 1]].label);
    const values = metrics.map((metric) =>
      result.status === 'done' ? readMetric(metric, result.sets[set], result.timing.sets[set]) : null,
    );
    return [...labels, spec.seed, result.status, sets[set].label, ...values, settings[cell][set]];
  });
}

/**
 * Two tidy tables, with every digit, for pandas, R or a spreadsheet.
 *
 *   reportCsv(report)          a line for each cell of the report's tables
 *   runsCsv(plan, results)     a line for each set of each run, in pieces
 */
import { AS_LOGGED } from '../../engine/study/logs/repeats.ts';
import { readMetric } from '../../engine/study/metrics.ts';
import type { StudyPlan } from '../../engine/study/plan.ts';
import { joinSettings, tablesOf, type Report, type Table } from '../../engine/study/report/model.ts';
import { Remarks } from '../../engine/study/report/remarks.ts';
import type { TaskResult } from '../../engine/study/result.ts';
import type { Ruling } from '../../engine/study/verdict/model.ts';
import { csvChunks, toCsv, type CsvCell } from '../csv.ts';
import { wholeVerdict } from './verdict.ts';

/** Words, since a spreadsheet takes "+" for a formula. */
const OUTCOMES = { '+': 'better', '−': 'worse', '≈': 'tie' };

/** A row of a table: what it compares, and the levels of the other factors. */
const rowName = (compare: string, columns: string[], keys: string[], levelOf: (key: string) => string): string =>
  JSON.stringify(keys.map((key) => (key === compare ? columns : levelOf(key))));

function cellLines(table: Table, keys: string[], test: string, rulings: Map<string, Ruling>): CsvCell[][] {
  const { title, where, compare, rowKeys, columns, rows } = table;
  const names = columns.map(({ label }) => label);
  const baseline = columns.find((column) => column.baseline)?.label;
  return rows.flatMap(({ labels, cells }) =>
    cells.map(
      ({ summary, samples, runs, best, mark, p, approximate, estimated, published, settings, effect, pairs }, i) => {
        const { label, tally, meanRank } = columns[i];
        const levelOf = (key: string): string =>
          key === compare ? label : (labels[rowKeys.indexOf(key)] ?? where[key]);
        const ruling = rulings.get(rowName(compare, names, keys, levelOf));
        const standing = ruling?.standing === 'best' && !ruling.leaders.includes(label) ? 'beaten' : ruling?.standing;
        return [
          ...[title, ...keys.map(levelOf), summary?.centre, summary?.spread, samples.length],
          ...[runs.failed, runs.timeout, runs.missing, Number(estimated), Number(best)],
          ...[baseline, mark && OUTCOMES[mark], p, tally?.wins, tally?.ties, tally?.losses, meanRank],
          ...[published?.value, published?.deviation, p === undefined ? undefined : Number(!approximate), settings],
          ...[p === undefined ? undefined : test, pairs, effect, summary ? standing : undefined, table.label],
        ];
      },
    ),
  );
}

/** With `only`, a position in `tablesOf`, just that table. */
export function reportCsv(report: Report, only?: number): string {
  const keys = report.factors.slice(1).map(({ key }) => key);
  const header = [
    ...['table', ...keys, ...(report.statistics.statistic === 'mean' ? ['mean', 'sd'] : ['median', 'iqr']), 'runs'],
    ...['failed', 'timed_out', 'missing', 'estimated', 'best'],
    ...['baseline', 'outcome', 'p', 'wins', 'ties', 'losses', 'mean_rank'],
    ...['published', 'published_sd', 'p_exact', 'settings'],
    ...['test', 'pairs', 'effect', 'verdict', 'label'],
  ];
  const rulings = wholeVerdict(report).answers.flatMap(({ compare, columns, findings }) =>
    findings
      .flatMap((finding) => finding.rulings)
      .map((ruling) => [rowName(compare, columns, keys, (key) => ruling.where[key]), ruling] as const),
  );
  const [byRow, tables] = [new Map(rulings), tablesOf(report).filter((_, i) => (only ?? i) === i)];
  return toCsv([header, ...tables.flatMap((table) => cellLines(table, keys, report.statistics.test, byRow))]);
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
    const labels = grid.map(({ key, levels }, i) =>
      key === 'algorithm' && plan.cells[cell].log ? AS_LOGGED : levels[plan.cells[cell].levels[i + 1]].label,
    );
    const status = result.status === 'done' && result.sets[set].failed !== undefined ? 'failed' : result.status;
    const values = metrics.map((metric) =>
      result.status === 'done' && status === 'done'
        ? readMetric(metric, result.sets[set], result.timing.sets[set])
        : null,
    );
    return [...labels, spec.seed, status, sets[set].label, ...values, settings[cell][set]];
  });
}

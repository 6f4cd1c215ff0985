/**
 * A report as plain data, ready to draw: no part of it needs the engine to be understood.
 * `formatCell` (formats/study/grid.ts) words a cell as the exports do.
 */
import type { Scale } from '../../run/yardstick.ts';
import type { Factor } from '../factors.ts';
import type { Metric } from '../metrics.ts';
import type { Statistics } from '../spec.ts';
import type { Summary } from '../statistics/summary.ts';
import type { Verdict } from '../verdict/model.ts';

/** Significantly better than the baseline, significantly worse, or neither. */
export type Mark = '+' | '−' | '≈';

export interface RunCounts {
  done: number;
  failed: number;
  timeout: number;
  missing: number;
}

export interface Tally {
  wins: number;
  ties: number;
  losses: number;
}

/** A line with a band. A point is null where no run has a value. */
export interface Curve {
  x: number[];
  points: (Summary | null)[];
}

/** Parameters that are not at their defaults, and whose they are: "NSGA-II" has "populationSize 50". */
export interface SettingLine {
  label: string;
  text: string;
}

export const joinSettings = (lines: readonly SettingLine[]): string =>
  lines.map(({ label, text }) => `${label}: ${text}`).join('; ');

/** "1-4, 7" */
export function describeSeeds(seeds: readonly number[]): string {
  const spans: number[][] = [];
  for (const seed of seeds) {
    const span = spans.at(-1);
    if (span?.[1] === seed - 1) span[1] = seed;
    else spans.push([seed, seed]);
  }
  const texts = spans.map(([first, last]) => (first === last ? first : `${first}-${last}`));
  return texts.join(', ');
}

export interface TableCell {
  /** Null while no run has a value: `runs` says why, and if all are done the metric does not apply to this set. */
  summary: Summary | null;
  /** For a box plot: the finished runs' values in seed order, and the task of each. */
  samples: number[];
  tasks: number[];
  /** The task with the median value, the lower of two. `labSpecOf` (task.ts) opens it in the Lab. */
  medianTask?: number;
  runs: RunCounts;
  /** Finished runs in which the metric is undefined, as the distance of an empty set is. They are not in `samples`. */
  undefinedRuns: number;
  /** Some value is a seeded estimate. */
  estimated: boolean;
  /** False for all cells of a row in which they are equal. */
  best: boolean;
  /** Against the baseline. `p` is Holm-adjusted where that is asked for. */
  mark?: Mark;
  p?: number;
  /** `p` rests on the normal approximation. */
  approximate?: true;
  /** The share of comparisons with the baseline that it wins (statistics/duel.ts). */
  effect?: number;
  /** For the signed-rank test, the seeds that it shares with the baseline. */
  pairs?: number;
  published?: { value: number; deviation?: number };
  /** Those of the table's settings that hold here, in one line. */
  settings?: string;
  /** Against evaluations, where the study has checkpoints and the metric is an indicator or Δ. */
  curve?: Curve;
}

/** One box plot, and one chart of curves, with a series for each column. */
export interface TableRow {
  /** One for each of the table's `rowHeads`. */
  labels: string[];
  /** Absent where the columns are different metrics. */
  metric?: Metric;
  cells: TableCell[];
  /** Those of the table's that hold in this row. */
  settings: SettingLine[];
}

export interface TableColumn {
  label: string;
  baseline: boolean;
  /** This column's marks against the baseline, counted over the rows. */
  tally?: Tally;
  publishedTally?: Tally;
  /** Friedman's, over the rows in which every cell has a value; 1 is best. */
  meanRank?: number;
}

export interface Table {
  /** "Hypervolume: DTLZ2, NSGA-II" */
  title: string;
  /** For LaTeX: unique in the report, and the same however many results there are. */
  label: string;
  /** The position of its view among those shown. */
  view: number;
  /** The label of each factor that is the same in the whole table, by key. */
  where: Record<string, string>;
  /** The key of the factor in the columns. */
  compare: string;
  /** The keys and the labels of the factors that differ from row to row. */
  rowKeys: string[];
  rowHeads: string[];
  columns: TableColumn[];
  rows: TableRow[];
  /** All that its labels do not say already. */
  settings: SettingLine[];
  /** `p` is exact, or else `approximate`, from the χ² distribution. */
  friedman?: { rows: number; statistic: number; p: number; approximate?: true };
}

/** For a study with a list of checkpoints: each table's best-ranked column at each of them. */
export interface Winners {
  title: string;
  label: string;
  rowHeads: string[];
  evaluations: number[];
  rows: { labels: string[]; winners: (string | null)[]; published?: string[] }[];
}

/** One metric against the archive's size, for log axes. */
export interface SizeChart {
  /** "DTLZ2, NSGA-II". The charts of one subject belong side by side. */
  subject: string;
  metric: Metric;
  /** `set` is the position of the line's first set among the plan's, which gives it its colour. */
  series: { label: string; set: number; curve: Curve }[];
  /** The final population's value, for a horizontal line. */
  population?: Summary;
  settings: SettingLine[];
}

/** A cell of the grid with runs that are not done. */
export interface Gap {
  cell: string;
  status: 'failed' | 'timeout' | 'missing';
  seeds: number[];
  message?: string;
}

export interface Report {
  name: string;
  verdict: Verdict;
  /** Every setting, with the defaults. */
  setup: SettingLine[];
  /** Sentences to show above the tables. */
  notes: string[];
  /** The source of the published figures, if there are any. */
  citation?: string;
  statistics: Statistics;
  /** What can be compared, split by or filtered. Metrics that no result has are left out. */
  factors: Factor[];
  runs: RunCounts;
  gaps: Gap[];
  /** How each problem was measured; several cells only where the study varies that. */
  scales: (Scale & { label: string })[];
  tables: Table[];
  winners: Winners[];
  sizeCharts: SizeChart[];
  /** All that rests on clock readings. */
  timing: { seconds: number; tables: Table[]; sizeCharts: SizeChart[] } & Pick<Verdict, 'answers' | 'claims'>;
}

/** All tables, in the order of the study's views. */
export const tablesOf = ({ tables, timing }: Report): Table[] =>
  [...tables, ...timing.tables].sort((a, b) => a.view - b.view);

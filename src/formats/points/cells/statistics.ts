/** What the numbers of a row say about its label: is "Max" the maximum of the rows above it, or someone's name? */
import type { Entry } from './grid.ts';
import { plainSpelling } from './numbers.ts';

type Statistic = (ascending: readonly number[]) => number;

const sum: Statistic = (values) => values.reduce((total, value) => total + value, 0);
const mean: Statistic = (values) => sum(values) / values.length;
const median: Statistic = (values) => (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;

/** A solution in the middle of the others may equal these by chance. */
const CENTRAL = [mean, median];

const STATISTICS: [RegExp, Statistic[]][] = [
  [/^min(?:imum)?$/i, [(values) => values[0]]],
  [/^max(?:imum)?$/i, [(values) => values[values.length - 1]]],
  [/^(?:mean|average|avg|overall)$/i, [mean]],
  [/^median$/i, [median]],
  // A row of totals holds the mean where a sum would make no sense.
  [/^(?:sum|total)$/i, [sum, mean]],
];

/** Of a column's range. It allows for rounding, and for a row that was added after the summary. */
const TOLERANCE = 0.03;

interface Column {
  own: number;
  /** Of the rows above, ascending. */
  values: number[];
}

/** The columns of numbers under either decimal mark, which is not known yet. */
function readingsOf({ cells }: Entry, above: readonly Entry[]): Column[][] {
  return (['point', 'comma'] as const).map((decimal) => {
    const numberOf = (cell = ''): number => Number(plainSpelling(cell, { decimal, grouping: true }));
    return above[0].cells.flatMap((_, c) => {
      const values = above.map((row) => numberOf(row.cells[c])).filter(Number.isFinite);
      return 2 * values.length > above.length ? { own: numberOf(cells[c]), values: values.sort((a, b) => a - b) } : [];
    });
  });
}

function holds({ own, values }: Column, statistics: readonly Statistic[]): boolean {
  const slack = TOLERANCE * (values[values.length - 1] - values[0]);
  return statistics.some((statistic) => {
    const value = statistic(values);
    return Math.abs(own - value) <= slack || (CENTRAL.includes(statistic) && own === Math.round(value));
  });
}

/** Undefined where the numbers do not settle it. `above` must be all the rows above. */
export function judgeByNumbers(label: string, row: Entry, above: readonly Entry[]): 'summary' | 'solution' | undefined {
  const statistics = STATISTICS.find(([pattern]) => pattern.test(label))?.[1];
  if (!statistics || above.length === 0) return undefined;
  const readings = readingsOf(row, above).filter(({ length }) => length > 1);
  const telling = statistics.filter((statistic) => !CENTRAL.includes(statistic));
  const filled = readings.map((columns) => columns.filter(({ own }) => Number.isFinite(own)));
  if (filled.some((columns) => columns.length > 1 && columns.every((column) => holds(column, telling))))
    return 'summary';

  const maySumUp = (columns: Column[]): boolean =>
    2 * columns.filter((column) => holds(column, statistics)).length > columns.length ||
    columns.every(({ own, values }) => own <= values[0]) ||
    columns.every(({ own, values }) => own >= values[values.length - 1]);
  const complete = filled.some(({ length }, i) => length === readings[i].length);
  return complete && !readings.some(maySumUp) ? 'solution' : undefined;
}

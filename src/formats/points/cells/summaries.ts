/** Closing rows such as "Min" and "Total", which sum up the solutions and are none. */
import type { Entry, Row } from './grid.ts';
import { isNumberInAnyStyle } from './numbers.ts';

const STATISTIC =
  String.raw`min(?:imum)?|max(?:imum)?|(?:geo(?:metric)?[ _-]?)?mean|average|avg|median|sum|(?:grand |sub)?totals?|count|` +
  String.raw`st(?:an)?d(?:ard)?\.?[ _]?(?:dev(?:iation)?|err(?:or)?)?|stdev|sd|sem|var(?:iance)?|iqr|range|overall|` +
  String.raw`(?:25|50|75)%|summe|gesamt|mittelwert|moyenne|promedio|合計|合计|平均`;
const SUMMARY = new RegExp(String.raw`^(?:(?:column|overall) )?(?:${STATISTIC})(?: values?)?\.?:?$`, 'i');

/** Also a state, a model or a method, so these are summaries only beside one that leaves no doubt. */
const AMBIGUOUS = /^(?:sd|sem|var|iqr|range|count|standard|\d+%)$/i;

/** In such a column "max" and "mean" are settings. */
const SETTING =
  /^(?:params?[_. ]|config[/._]|in:|var:)|pool|aggr|\bagg|reduc|combin|strategy|imput|fusion|readout|\b(?:mode|op|operator)\b/i;

/** A file does not end with more. */
const MOST = 20;

export interface SummaryRule {
  /** The label, if the row is labelled as a summary is. */
  labelOf(cells: readonly string[]): string | undefined;
  /** How many of `rows`, at their end, are such rows. */
  closing(rows: readonly Pick<Entry, 'cells'>[]): number;
  /** Whether those rows are summaries, if no other follows them. */
  confirms(closing: readonly Pick<Entry, 'cells'>[]): boolean;
}

/** A row's label is its first word. */
const labelColumn = (cells: readonly string[]): number =>
  cells.findIndex((cell) => cell.trim() !== '' && !isNumberInAnyStyle(cell));

function closingBy(labelOf: SummaryRule['labelOf'], rows: readonly Pick<Entry, 'cells'>[]): number {
  let count = 0;
  while (count < Math.min(rows.length, MOST) && labelOf(rows[rows.length - 1 - count].cells)) count++;
  return count;
}

export function summaryRule(sample: readonly Entry[], headers: readonly string[] = []): SummaryRule {
  const settings = new Set(headers.flatMap((header, column) => (SETTING.test(header) ? [column] : [])));
  const labelOf = (cells: readonly string[]): string | undefined => {
    const column = labelColumn(cells);
    const label = cells[column]?.trim() ?? '';
    return SUMMARY.test(label) && !settings.has(column) ? label : undefined;
  };
  // A column holds settings too if the closing labels recur in it, or are all that it holds.
  const body = sample.length - closingBy(labelOf, sample);
  const closing = sample.slice(body).map(({ cells }) => labelOf(cells)?.toLowerCase());
  const recurs = ({ cells }: Entry, row: number): boolean => {
    const label = labelOf(cells)?.toLowerCase();
    return label !== undefined && (body === 0 || closing.lastIndexOf(label) > Math.max(row - body, -1));
  };
  for (const { cells } of sample.filter(recurs)) settings.add(labelColumn(cells));
  return {
    labelOf,
    closing: (rows) => closingBy(labelOf, rows),
    confirms: (rows) => rows.some(({ cells }) => !AMBIGUOUS.test(labelOf(cells) ?? '')),
  };
}

/** Holds such rows back until it is known that no solution follows them. */
export async function* withSummaries(blocks: AsyncIterable<Row[]>, rule: SummaryRule): AsyncGenerator<Row[]> {
  let held: Row[] = [];
  let set = 1;
  for await (const block of blocks) {
    const rows = held.length > 0 ? [...held, ...block] : block;
    held = rows.splice(rows.length - rule.closing(rows));
    if (rows.length === 0) continue;
    ({ set } = rows[rows.length - 1]);
    yield rows;
  }
  // The blank line above summaries starts no run.
  if (held.length > 0) yield rule.confirms(held) ? held.map((row) => ({ ...row, set, summary: true })) : held;
}

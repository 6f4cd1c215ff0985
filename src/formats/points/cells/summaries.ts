/** Closing rows such as "Min" and "Total", which sum up the solutions and are none. */
import { quote } from '../../../engine/messages/text.ts';
import { isBlank, type Entry, type Row } from './grid.ts';
import { isNumberInAnyStyle } from './numbers.ts';
import { PlainRows, rowsIn, type Block } from './plain-rows.ts';
import { judgeByNumbers } from './statistics.ts';

const STATISTIC =
  String.raw`min(?:imum)?|max(?:imum)?|(?:geo(?:metric)?[ _-]?)?mean|average|avg|median|sum|(?:grand |sub)?totals?|` +
  String.raw`st(?:an)?d(?:ard)?\.?[ _]?(?:dev(?:iation)?|err(?:or)?)?|stdev|variance|overall|` +
  String.raw`summe|gesamt|mittelwert|standardabweichung|moyenne|écart[ -]type|promedio|合計|合计|平均`;

/** Also a state, a model or a method, so these are summaries only beside one that leaves no doubt. */
const DOUBTFUL =
  String.raw`sd|sem|var|iqr|range|count|standard|n|best|worst|ideal|nadir|mode|skew(?:ness)?|kurtosis|` +
  String.raw`(?:25|50|75)%|p(?:25|50|75|9[059])|q[13]|(?:1st|3rd) qu(?:artile)?|\d+th percentile`;

/** As in "Total (all)" and "Mean ± SD". */
const REMARK = String.raw` ?\((?:all\b[^()]*|n ?=[^()]*|sd|std)\)| ?(?:±|\+/-) ?\w+`;

const labelled = (words: string): RegExp =>
  new RegExp(String.raw`^(?:(?:column|overall) )?(?:${words})(?: values?|${REMARK})?\.?:?$`, 'i');
const [SUMMARY, AMBIGUOUS] = [`${STATISTIC}|${DOUBTFUL}`, DOUBTFUL].map(labelled);

/** In such a column "max" and "mean" are settings. */
const SETTING =
  /^(?:params?[_. ]|config[/._]|in:|var:)|pool|aggr|\bagg|reduc|combin|strategy|imput|fusion|readout|\b(?:mode|op|operator)\b/i;

/** A file does not end with more. */
const MOST = 20;

type Rows = Pick<readonly Pick<Entry, 'cells'>[], 'length' | 'at'>;

export interface SummaryRule {
  /** The label, if the row is labelled as a summary is. */
  labelOf(cells: readonly string[]): string | undefined;
  /** How many of `rows`, at their end, are such rows. */
  closing(rows: Rows): number;
  /** Whether those rows are summaries, if no other follows them. */
  confirms(closing: readonly Pick<Entry, 'cells' | 'line'>[]): boolean;
}

/** A row's label is its first word. */
const labelColumn = (cells: readonly string[]): number =>
  cells.findIndex((cell) => cell.trim() !== '' && !isNumberInAnyStyle(cell));

/** A footnote such as "Source: own tests" may stand below them. */
function closingBy(labelOf: SummaryRule['labelOf'], rows: Rows): number {
  let count = 0;
  for (let back = 1; back <= Math.min(rows.length, MOST); back++) {
    const cells = rows.at(rows.length - back)?.cells ?? [];
    if (labelOf(cells)) count = back;
    else if (!isBlank(cells.slice(labelColumn(cells) + 1)) || cells.some(isNumberInAnyStyle)) break;
  }
  return count;
}

/** `sample` is the first data rows, without their units. */
export function summaryRule(sample: readonly Entry[], headers: readonly string[], notes: string[]): SummaryRule {
  const settings = new Set<number>();
  const labelOf = (cells: readonly string[]): string | undefined => {
    const column = labelColumn(cells);
    const label = cells[column]?.trim() ?? '';
    return label !== '' && SUMMARY.test(label) && !settings.has(column) ? label : undefined;
  };
  // A column holds settings too if the closing labels recur in it, or are all that it holds.
  const body = sample.length - closingBy(labelOf, sample);
  const closing = sample.slice(body).map(({ cells }) => labelOf(cells)?.toLowerCase());
  const verdicts = closing.map((label = '', i) => judgeByNumbers(label, sample[body + i], sample.slice(0, body)));
  const recurs = ({ cells }: Entry, row: number): boolean => {
    const label = labelOf(cells)?.toLowerCase();
    return label !== undefined && (body === 0 || closing.lastIndexOf(label) > Math.max(row - body, -1));
  };
  for (const { cells } of closing.length > 0 ? sample.filter(recurs) : []) settings.add(labelColumn(cells));
  for (const [column, header] of headers.entries()) {
    if (SETTING.test(header) && !verdicts.includes('summary')) settings.add(column);
  }

  // Several such labels, or a blank line above one, outweigh its numbers.
  const alone = closing.length === 1 && verdicts[0] === 'solution' && sample[body].line === sample[body - 1].line + 1;
  const namesake = alone && labelOf(sample[body].cells);
  if (namesake) notes.push(`${quote(namesake)} is read as a solution, as its numbers do not sum up the rows above it.`);
  const leavesNoDoubt = ({ cells, line }: Pick<Entry, 'cells' | 'line'>): boolean => {
    const label = labelOf(cells);
    return label !== undefined && !AMBIGUOUS.test(label) && !(namesake && line === sample[body].line);
  };
  return {
    labelOf,
    closing: (rows) => closingBy(labelOf, rows),
    confirms: (rows) => rows.some(leavesNoDoubt),
  };
}

/** Holds such rows back until it is known that no solution follows them. */
export async function* withSummaries(blocks: AsyncIterable<Block>, rule: SummaryRule): AsyncGenerator<Block> {
  let held: Row[] = [];
  let set = 1;
  for await (const block of blocks) {
    if (block instanceof PlainRows && held.length === 0 && rule.closing(block) === 0) {
      ({ set } = block);
      yield block;
      continue;
    }
    const rows = [...held, ...rowsIn(block)];
    held = rows.splice(rows.length - rule.closing(rows));
    if (rows.length === 0) continue;
    ({ set } = rows[rows.length - 1]);
    yield rows;
  }
  // The blank line above summaries starts no run.
  if (held.length > 0) yield rule.confirms(held) ? held.map((row) => ({ ...row, set, summary: true })) : held;
}

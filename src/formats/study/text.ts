/** `reportText(report)`: the verdict and the tables for a terminal. `verdictText(report)`: the whole verdict alone. */
import { plural } from '../../engine/messages/text.ts';
import type { Report } from '../../engine/study/report/model.ts';
import { fit, GUTTER, wrap, type Block } from './fit.ts';
import { gridsOf, type Grid } from './grid.ts';
import { briefly, passagesOf, wholeVerdict, type Passage } from './verdict.ts';
import { cellText, describeGaps, legendOf } from './wording.ts';

const WIDTH = 110;

/** Control characters in a label would break the columns, or steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

const paragraph = (text: string): string[] => wrap(printable(text), WIDTH);

function blockLines({ heads, body, footer, widths }: Block): string[] {
  const join = (cells: string[]): string => cells.join(' '.repeat(GUTTER)).trimEnd();
  const linesOf = (row: string[]): string[] => {
    const cells = row.map((text, i) => wrap(printable(text), Math.max(1, widths[i])));
    const length = Math.max(...cells.map((lines) => lines.length));
    return Array.from({ length }, (_, line) => join(cells.map((lines, i) => (lines[line] ?? '').padEnd(widths[i]))));
  };
  const rule = join(widths.map((width) => '-'.repeat(width)));
  const [values, sums] = [body, footer].map((rows) => rows.flatMap((row) => linesOf(row.map(cellText))));
  return [...linesOf(heads), rule, ...values, ...(sums.length > 0 ? [rule, ...sums] : [])];
}

function gridLines(grid: Grid): string[] {
  const { blocks, turned } = fit(grid, WIDTH);
  const title = turned ? `${grid.title} (turned: compare down each column)` : grid.title;
  const lines = blocks.flatMap((block, i) => [...(i > 0 ? [''] : []), ...blockLines(block)]);
  return ['', ...paragraph(title), ...lines, ...(grid.remark ? paragraph(grid.remark) : [])];
}

function passageLines({ lead, text, item }: Passage): string[] {
  const whole = lead ? `${lead}: ${text}` : text;
  return item
    ? wrap(printable(whole), WIDTH - 4).map((line, i) => (i === 0 ? '  - ' : '    ') + line)
    : paragraph(whole);
}

const textOf = (lines: string[]): string => `${lines.join('\n')}\n`;

export function verdictText(report: Report): string {
  const verdict = wholeVerdict(report);
  return textOf([
    ...paragraph(report.name),
    '',
    ...passagesOf(verdict, report).flatMap(passageLines),
    '',
    ...paragraph(verdict.method),
  ]);
}

export function reportText(report: Report): string {
  const { verdict, omitted } = briefly(wholeVerdict(report));
  const [count, ...gaps] = describeGaps(report);
  return textOf([
    ...[report.name, count, ''].flatMap(paragraph),
    ...passagesOf(verdict, report).flatMap(passageLines),
    ...(omitted > 0 ? [`"report --format verdict" gives ${plural(omitted, 'more finding')}.`] : []),
    ...[
      '',
      ...gaps,
      ...report.notes,
      ...Object.values(legendOf(report)).filter(Boolean),
      "* marks a row's best.",
    ].flatMap(paragraph),
    ...gridsOf(report).flatMap(gridLines),
  ]);
}

/** `reportLatex(report)`: the verdict and `table` environments, to `\input` into a document that loads `booktabs` and `graphicx`. */
import { tablesOf, type Report } from '../../engine/study/report/model.ts';
import { fit, wrap, type Block } from './fit.ts';
import { gridsOf, setupGrid, type Grid } from './grid.ts';
import { escape, LETTER } from './latex-text.ts';
import { printable } from './text.ts';
import { briefly, passagesOf, wholeVerdict } from './verdict.ts';
import { cellText, describeGaps, legendOf, type CellText } from './wording.ts';

/** In characters: what the standard classes' line holds when the table is shrunk to two thirds. */
const WIDTH = 105;
const PROSE_WIDTH = 85;
/** A float cannot break across pages. */
const LINES_PER_PAGE = 36;
const EMS_PER_CHARACTER = 0.46;

function cellLatex({ value, best, mark, effect, remark, published }: CellText): string {
  const parts = [
    best ? `\\textbf{${escape(value)}}` : escape(value),
    mark && (mark === '+' ? '$+$' : escape(mark)),
    effect && `{\\footnotesize ${escape(effect)}}`,
    remark && `\\textit{${escape(remark)}}`,
    published && escape(`[${published}]`),
  ];
  return parts.filter(Boolean).join(' ');
}

const heightOf = (row: CellText[], widths: number[]): number =>
  Math.max(...row.map((cell, i) => wrap(cellText(cell), Math.max(1, widths[i])).length));

/** The blocks of each float, cut between rows where a page is full. */
function pagesOf(blocks: Block[]): Block[][] {
  const pages: Block[][] = [[]];
  let used = 0;
  for (const block of blocks) {
    const heights = block.body.map((row) => heightOf(row, block.widths));
    const frame = 2 + block.footer.length;
    // A block that would fit on a page is not cut.
    const whole = heights.reduce((sum, height) => sum + height, frame);
    let part: Block | undefined;
    block.body.forEach((row, i) => {
      if (used > 0 && used + (i === 0 ? Math.min(whole, LINES_PER_PAGE) : heights[i]) > LINES_PER_PAGE) {
        pages.push([]);
        [used, part] = [0, undefined];
      }
      if (!part) {
        part = { ...block, body: [], footer: [] };
        pages[pages.length - 1].push(part);
        used += frame;
      }
      part.body.push(row);
      if (i === block.body.length - 1) part.footer = block.footer;
      used += heights[i];
    });
  }
  return pages;
}

function tabularLines({ heads, labelColumns, body, footer, widths }: Block): string[] {
  const boxed = (cell: CellText, i: number): string =>
    cellText(cell).length > widths[i]
      ? `\\parbox[t]{${(EMS_PER_CHARACTER * widths[i]).toFixed(1)}em}{\\raggedright ${cellLatex(cell)}\\strut}`
      : cellLatex(cell);
  const lines = (rows: CellText[][]): string[] => rows.map((row) => `      ${row.map(boxed).join(' & ')} \\\\`);
  return [
    `    \\begin{tabular}{${heads.map((_, i) => (i < labelColumns ? 'l' : 'c')).join('')}}`,
    '      \\toprule',
    ...lines([heads.map((value) => ({ value }))]),
    '      \\midrule',
    ...lines(body),
    ...(footer.length > 0 ? ['      \\midrule', ...lines(footer)] : []),
    '      \\bottomrule',
    '    \\end{tabular}%',
  ];
}

/** A table goes into a paper by itself, so its caption explains only what it has. */
function captionOf({ body }: Grid, report: Report, turned: boolean): string[] {
  const { values, marks, effect, source } = legendOf(report);
  const has = (part: keyof CellText): boolean => body.some((row) => row.some((cell) => cell[part]));
  const best = `A ${turned ? 'column' : 'row'}'s best is in bold.`;
  return [
    values,
    has('mark') && marks,
    has('effect') && effect,
    has('published') && source,
    has('best') && best,
  ].flatMap((sentence) => sentence || []);
}

function gridLines(grid: Grid, report: Report, pointer?: string): string[] {
  const { title, label, remark, statistical } = grid;
  const { blocks, turned } = fit(grid, grid.prose ? PROSE_WIDTH : WIDTH);
  return pagesOf(blocks).flatMap((page, i) => {
    const legend = statistical ? captionOf(grid, report, turned) : [];
    const caption = escape(i > 0 ? `${title}, continued.` : [`${title}.`, ...legend, remark].filter(Boolean).join(' '));
    // Stacked in one box, so that all blocks shrink alike.
    const stack = page.flatMap((block, j) => [
      ...(j > 0 ? ['    \\\\ \\addlinespace[1em]'] : []),
      ...tabularLines(block),
    ]);
    return [
      '',
      '\\begin{table}[htbp]',
      '  \\centering',
      `  \\caption[${escape(title)}]{${caption}${statistical && pointer && i === 0 ? ` ${pointer}` : ''}}`,
      `  \\label{${label}${i > 0 ? `:part-${i + 1}` : ''}}`,
      '  \\smallskip',
      '  \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%',
      ...(page.length > 1 ? ['    \\begin{tabular}{@{}l@{}}', ...stack, '    \\end{tabular}%'] : stack),
      '  }',
      '\\end{table}',
    ];
  });
}

function verdictLines(report: Report): string[] {
  const { verdict } = briefly(wholeVerdict(report));
  const passages = [...passagesOf(verdict, report), ...(verdict.answers.length > 0 ? [{ text: verdict.method }] : [])];
  return passages.flatMap(({ lead, text, item }, i) => {
    const words = `${lead ? `\\emph{${escape(lead)}:} ` : ''}${escape(text)}`;
    if (!item) return ['', `${i === 0 ? '\\paragraph{Verdict.}' : '\\noindent'} ${words}`];
    const [first, last] = [i - 1, i + 1].map((neighbour) => !passages[neighbour]?.item);
    return [...(first ? ['\\begin{itemize}'] : []), `  \\item ${words}`, ...(last ? ['\\end{itemize}'] : [])];
  });
}

/** LaTeX holds only so many floats that wait for their page. */
const FLOATS_AT_ONCE = 12;

/** With `only`, a position in `tablesOf`, just that table, and the study's settings as comments. */
export function reportLatex(report: Report, only?: number): string {
  const setup = setupGrid(report);
  const floats = (grids: Grid[], pointer?: string): string[] => {
    let count = 0;
    const lines = grids.flatMap((grid) => gridLines(grid, report, pointer));
    return lines.flatMap((line) =>
      line === '\\end{table}' && ++count % FLOATS_AT_ONCE === 0 ? [line, '\\clearpage'] : line,
    );
  };
  const body =
    only === undefined
      ? [...verdictLines(report), ...floats(gridsOf(report), `Table~\\ref{${setup.label}} has every setting.`)]
      : floats(gridsOf(report, [tablesOf(report)[only]]));
  const comments = [
    ...[report.name, 'Needs \\usepackage{booktabs,graphicx}.', ...describeGaps(report), ...report.notes],
    ...(only === undefined ? [] : report.setup.map(({ label, text }) => `${label}: ${text}`)),
  ];
  const lines = [
    ...comments.flatMap((comment) => wrap(printable(comment), WIDTH)).map((line) => `% ${line}`),
    ...(body.some((line) => line.includes(LETTER.name)) ? [LETTER.definition] : []),
    ...body,
  ];
  return `${lines.join('\n')}\n`;
}

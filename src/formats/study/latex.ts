/** `reportLatex(report)`: `table` environments to `\input` into a document that loads `booktabs` and `graphicx`. */
import type { Report } from '../../engine/study/report/model.ts';
import { describeGaps, gridsOf, legendOf, type CellText, type Grid } from './grid.ts';
import { printable } from './text.ts';

const MATH: Record<string, string> = {
  '±': '\\pm',
  '≈': '\\approx',
  '−': '-',
  '→': '\\rightarrow',
  '·': '\\cdot',
  '∞': '\\infty',
  '²': '^2',
  '⁺': '^+',
  '₊': '_+',
  '₂': '_2',
  ₚ: '_p',
  Δ: '\\Delta',
  Θ: '\\Theta',
  α: '\\alpha',
  ε: '\\varepsilon',
  η: '\\eta',
  θ: '\\theta',
  κ: '\\kappa',
  μ: '\\mu',
  χ: '\\chi',
  '<': '<',
  '>': '>',
  '|': '|',
};

const TEXT: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '`': '\\textasciigrave{}',
  '–': '--',
  // At the start of a row, these would be read as arguments of the line break before it.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
};

/** Other letters pass as they are: those beyond Latin need XeLaTeX or LuaLaTeX. */
const escape = (text: string): string =>
  Array.from(printable(text), (letter) => {
    if (letter in MATH) return `$${MATH[letter]}$`;
    return TEXT[letter] ?? ('#$%&_{}'.includes(letter) ? `\\${letter}` : letter);
  }).join('');

function cellLatex({ value, best, mark, remark, published }: CellText): string {
  const parts = [
    best ? `\\textbf{${escape(value)}}` : escape(value),
    mark && `$${MATH[mark] ?? mark}$`,
    remark && `\\textit{${escape(remark)}}`,
    published && escape(`[${published}]`),
  ];
  return parts.filter(Boolean).join(' ');
}

/** A float cannot break across pages. */
const ROWS_PER_PAGE = 40;

function gridLines({ title, heads, labelColumns, body, footer, remark }: Grid, legend: string): string[] {
  const line = (cells: string[]): string => `      ${cells.join(' & ')} \\\\`;
  const lines = (rows: CellText[][]): string[] => rows.map((row) => line(row.map(cellLatex)));
  const pages = Math.ceil(body.length / ROWS_PER_PAGE);
  return Array.from({ length: pages }, (_, page) => {
    const last = page === pages - 1;
    const caption = page > 0 ? [`${title}, continued.`] : [`${title}.`, legend];
    return [
      '',
      '\\begin{table}[htbp]',
      '  \\centering',
      `  \\caption{${escape([...caption, last && remark].filter(Boolean).join(' '))}}`,
      '  \\smallskip',
      '  \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%',
      `    \\begin{tabular}{${heads.map((_, i) => (i < labelColumns ? 'l' : 'c')).join('')}}`,
      '      \\toprule',
      line(heads.map(escape)),
      '      \\midrule',
      ...lines(body.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE)),
      ...(last && footer.length > 0 ? ['      \\midrule', ...lines(footer)] : []),
      '      \\bottomrule',
      '    \\end{tabular}}',
      '\\end{table}',
    ];
  }).flat();
}

/** A table goes into a paper by itself, so its caption explains only what it has. */
function captionOf({ body }: Grid, [values, marks, source]: string[]): string {
  const has = (part: keyof CellText): boolean => body.some((row) => row.some((cell) => cell[part]));
  return [values, has('mark') && marks, has('published') && source, has('best') && "A row's best is in bold."]
    .filter(Boolean)
    .join(' ');
}

export function reportLatex(report: Report): string {
  const legend = legendOf(report);
  const comments = [report.name, 'Needs \\usepackage{booktabs,graphicx}.', ...describeGaps(report), ...report.notes];
  const lines = [
    ...comments.map((comment) => `% ${printable(comment)}`),
    ...gridsOf(report).flatMap((grid) => gridLines(grid, grid.statistical ? captionOf(grid, legend) : '')),
  ];
  return `${lines.join('\n')}\n`;
}

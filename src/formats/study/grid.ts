/** A report's tables as grids of text, which the text and LaTeX exports lay out. */
import { formatCount, formatNumber, plural } from '../../engine/messages/text.ts';
import { labelOf } from '../../engine/study/report/labels.ts';
import { tablesOf, type Report, type Table, type TableRow, type Winners } from '../../engine/study/report/model.ts';
import { describeFriedman, describeSettings, digitsOf, formatCell, formatTally, type CellText } from './wording.ts';

export interface Grid {
  title: string;
  label: string;
  heads: string[];
  /** How many of the columns name the row. */
  labelColumns: number;
  /** What the other columns are levels of, if the table may be turned. */
  columnsHead?: string;
  /** A name and a text in each row. */
  prose?: boolean;
  body: CellText[][];
  footer: CellText[][];
  /** Whether the legend applies. */
  statistical?: boolean;
  /** A sentence below the table. */
  remark?: string;
}

const isBegun = ({ cells }: TableRow): boolean => cells.some(({ runs }) => runs.done + runs.failed + runs.timeout > 0);

const plain = (value: string): CellText => ({ value });

export const SETUP = 'Every setting of the study';

export const setupGrid = ({ name, setup: lines }: Report): Grid => ({
  title: SETUP,
  label: `${labelOf(name, 'study')}:settings`,
  heads: ['Of', 'Settings'],
  labelColumns: 2,
  prose: true,
  body: lines.flatMap(({ label, text }, i) =>
    // In pieces, since a row cannot break across pages.
    (text.match(/.{1,800}(?: |$)|.{800}/gsu) ?? []).map((piece, j) => [
      plain(j > 0 || label === lines[i - 1]?.label ? '' : label),
      plain(piece.trim()),
    ]),
  ),
  footer: [],
});

function tableGrid(table: Table, { statistics, factors }: Report): Grid {
  const { title, label, compare, rowHeads, columns, rows, friedman, settings } = table;
  const columnsHead = factors.find(({ key }) => key === compare)?.label;
  const begun = rows.filter(isBegun);
  const summing = (name: string, cells: CellText[]): CellText[][] =>
    cells.some(({ value }) => value) ? [[...rowHeads.map((_, i) => plain(i === 0 ? name : '')), ...cells]] : [];
  const tallies = columns.map(({ tally, publishedTally }) => ({
    value: formatTally(tally) ?? '',
    published: formatTally(publishedTally),
  }));
  const remarks = [
    columns.every((column) => /^\d/.test(column.label)) && `Compared: ${columnsHead}.`,
    friedman && `Friedman test ${describeFriedman(friedman)}`,
    describeSettings(settings) ?? (settings.length > 0 && 'Many of its settings are not the defaults.'),
    begun.length < rows.length && `Not shown: ${plural(rows.length - begun.length, 'row')} with no run yet.`,
  ];
  return {
    title,
    label,
    columnsHead,
    heads: [...rowHeads, ...columns.map(({ label, baseline }) => (baseline ? `${label} (baseline)` : label))],
    labelColumns: rowHeads.length,
    body: begun.map((row) => [
      ...row.labels.map(plain),
      ...row.cells.map((cell) => formatCell(cell, statistics, digitsOf(row))),
    ]),
    footer: [
      ...summing('+/≈/−', tallies),
      ...summing(
        'Mean rank',
        columns.map(({ meanRank }) => plain(meanRank?.toFixed(2) ?? '')),
      ),
    ],
    statistical: true,
    remark: remarks.filter(Boolean).join(' ') || undefined,
  };
}

function winnersGrid({ title, label, rowHeads, evaluations, rows }: Winners): Grid {
  return {
    title: `${title}, by evaluations`,
    label,
    heads: [...rowHeads, ...evaluations.map(formatCount)],
    labelColumns: rowHeads.length,
    body: rows
      .filter(({ winners }) => winners.some(Boolean))
      .map(({ labels, winners, published }) => [
        ...labels.map(plain),
        ...winners.map((winner, i) => ({ value: winner ?? '–', published: published?.[i] })),
      ]),
    footer: [],
  };
}

export function scalesGrid({ name, scales }: Report): Grid {
  const vector = (values: number[]): string =>
    new Set(values).size === 1
      ? `all ${formatNumber(values[0])}`
      : values.map((value) => formatNumber(value)).join('; ');
  const heads = ['Problem', 'Front', 'Objectives', 'Ideal', 'Nadir', 'Hypervolume reference'];
  const body = scales.map(({ label, front, normalized, ideal, nadir, referencePoint }) =>
    [
      label,
      front.replace('-', ' '),
      normalized ? 'normalised' : 'own units',
      ...[ideal, nadir, referencePoint].map(vector),
    ].map(plain),
  );
  return {
    title: 'How the sets were measured',
    label: `${labelOf(name, 'study')}:scales`,
    heads,
    labelColumns: heads.length,
    body,
    footer: [],
  };
}

/** All of the report, or else only `tables`. */
export function gridsOf(report: Report, tables?: Table[]): Grid[] {
  const own = (tables ?? tablesOf(report)).map((table) => tableGrid(table, report));
  const grids = tables ? own : [...report.winners.map(winnersGrid), ...own, scalesGrid(report), setupGrid(report)];
  return grids.filter(({ body }) => body.length > 0);
}

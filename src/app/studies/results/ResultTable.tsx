import { Download } from 'lucide-react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import type { Table, TableColumn } from '../../../engine/study/report/model.ts';
import { describeFriedman, digitsOf, formatTally } from '../../../formats/study/wording.ts';
import { Mark } from '../../plots/Mark.tsx';
import { usePalette } from '../../plots/palette.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { Term } from '../../ui/Tip.tsx';
import { useSize } from '../../ui/useSize.ts';
import { exportStudy } from '../state/exporting.ts';
import { optionsOf } from '../state/outlook.ts';
import { Cell, Published } from './Cell.tsx';
import type { PlacedTable } from './Controls.tsx';
import {
  metricCalled,
  MetricName,
  parameterOf,
  Settings,
  styleOfColumn,
  TableTitle,
  usePaged,
  type ResultsProps,
} from './parts.tsx';
import './tables.css';

const MEANINGS = {
  baseline: 'The other columns are tested against this one.',
  tally: 'In how many rows this column is significantly better than the baseline, not shown to differ, and worse.',
  rank: "The column's rank within a row, averaged over the rows that are complete; 1 is best.",
  friedman: "Friedman's test of whether the columns' ranks differ at all. A small p says that they do.",
};

const STEPS: Record<string, number[] | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
};

/** A table's cells are one stop for Tab, and the arrows move among them. */
function moveFocus(event: KeyboardEvent<HTMLTableSectionElement>): void {
  const [step, from] = [STEPS[event.key], (event.target as Element).closest('td')];
  if (!step || !from || event.altKey || event.metaKey) return;
  const { sectionRowIndex } = from.parentElement as HTMLTableRowElement;
  const to = event.currentTarget.rows[sectionRowIndex + step[0]]?.cells[from.cellIndex + step[1]];
  to?.querySelector<HTMLElement>('.cell')?.focus();
  event.preventDefault();
}

function Footer({ table: { rowHeads, columns } }: { table: Table }): ReactElement {
  const line = (name: string, means: string, cellOf: (column: TableColumn) => ReactNode): ReactNode =>
    columns.some((column) => cellOf(column)) && (
      <tr>
        <th scope="row" className="text" colSpan={rowHeads.length}>
          <Term means={means}>{name}</Term>
        </th>
        {columns.map((column) => (
          <td key={column.label}>{cellOf(column)}</td>
        ))}
      </tr>
    );
  const tallyOf = ({ tally, publishedTally }: TableColumn): ReactNode =>
    tally && (
      <>
        {formatTally(tally)} <Published text={formatTally(publishedTally)} />
      </>
    );
  return (
    <tfoot>
      {line('+ / ≈ / −', MEANINGS.tally, tallyOf)}
      {line('Mean rank', MEANINGS.rank, ({ meanRank }) => meanRank?.toFixed(2))}
    </tfoot>
  );
}

/** A longer name may take several lines, so that it pushes no column out of sight. */
const isLong = (name: string): boolean => name.length > 16;

/** The pixels, at the usual size of type, in which a value and its spread fit on one line. */
export const widthOf = ({ rowHeads, rows, columns }: Table): number =>
  rowHeads.reduce((sum, _, i) => sum + (rows.some(({ labels }) => isLong(labels[i])) ? 224 : 96), 168 * columns.length);

export function ResultTable({ position, ...props }: ResultsProps & PlacedTable): ReactElement {
  const { study, report, table } = props;
  const { title, where, compare, rowKeys, rowHeads, columns, friedman } = table;
  const palette = usePalette();
  const [ref, size] = useSize();
  const parameter = parameterOf(props, table);
  const [rows, more] = usePaged(table.rows, 30, 'row');
  const nameOf = (key: string, label: string): ReactNode => {
    const metric = key === 'metric' && metricCalled(study, label);
    return metric ? <MetricName metric={metric} /> : label;
  };
  const exports = (['latex', 'csv'] as const).map((format) => ({
    label: format === 'latex' ? 'Save as LaTeX' : 'Save as CSV',
    onSelect: () => void exportStudy(study, format, optionsOf(study), { position, title }),
  }));
  return (
    <section
      ref={ref}
      className={size && size.width < widthOf(table) * palette.textScale ? 'result stacked' : 'result'}
    >
      <header>
        <TableTitle {...props} />
        <Menu items={exports}>
          <Button
            tone="quiet"
            className="icon-only"
            icon={Download}
            aria-label={`Save table: ${title}`}
            title="Save table"
          />
        </Menu>
      </header>
      <div className="scrolling">
        <table className="table" aria-label={title}>
          <thead>
            {parameter && (
              <tr className="spanning">
                <td colSpan={rowHeads.length} />
                <th scope="colgroup" colSpan={columns.length}>
                  {parameter}
                </th>
              </tr>
            )}
            <tr>
              {rowHeads.map((head, i) => (
                <th key={i} scope="col" className="text">
                  {head}
                </th>
              ))}
              {columns.map(({ label, baseline }, c) => (
                <th key={label} scope="col" className={isLong(label) ? 'long' : undefined}>
                  <span className="set-name">
                    <Mark {...styleOfColumn(palette, props, table, c)} /> {nameOf(compare, label)}
                  </span>{' '}
                  {baseline && (
                    <small>
                      <Term means={MEANINGS.baseline}>baseline</Term>
                    </small>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody onKeyDown={moveFocus}>
            {rows.map((row, r) => (
              <tr key={r}>
                {row.labels.map((label, i) => (
                  <th key={i} scope="row" className={isLong(label) ? 'text long' : 'text'}>
                    {nameOf(rowKeys[i], label)}
                  </th>
                ))}
                {row.cells.map((cell, c) => {
                  const levelOf = (key: string): string =>
                    key === compare ? columns[c].label : (row.labels[rowKeys.indexOf(key)] ?? where[key]);
                  const place = { set: levelOf('set'), metric: levelOf('metric') };
                  return (
                    <td key={c}>
                      <Cell {...{ study, report, cell, ...place }} digits={digitsOf(row)} first={r + c === 0} />
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
          <Footer table={table} />
        </table>
      </div>
      {more}
      {friedman && (
        <p className="hint">
          <Term means={MEANINGS.friedman}>Friedman test</Term> {describeFriedman(friedman)}
        </p>
      )}
      <Settings lines={table.settings} />
    </section>
  );
}

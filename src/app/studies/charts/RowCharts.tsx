/** A plot for each row of the tables: its values by seed, or its curves against evaluations. */
import { useState, type ReactElement } from 'react';
import { joinSettings, type Table, type TableRow } from '../../../engine/study/report/model.ts';
import { usePalette } from '../../plots/palette.ts';
import { Segmented } from '../../ui/Segmented.tsx';
import { Controls, StatisticChoice, useTables } from '../results/Controls.tsx';
import { parameterOf, Settings, styleOfColumn, TableTitle, usePaged, type ResultsProps } from '../results/parts.tsx';
import { BANDS, FigureCard, Legend } from './FigureCard.tsx';
import { bandFigure, boxFigure } from './figures.ts';

type ChartsProps = ResultsProps & { kind: 'boxes' | 'curves' };

const BOXES = 'A box spans the quartiles, with a line at the median. Each point is one seed.';
const BOX_PIXELS = { each: 34, axis: 56 };

const AXES = [
  { value: 'auto', label: 'Auto' },
  { value: 'linear', label: 'Linear' },
  { value: 'log', label: 'Log' },
];

/** A distance that falls by orders of magnitude is only readable on a log axis. */
function suitsLog({ metric, cells }: TableRow): boolean {
  const values = cells.flatMap(({ curve }) => curve?.points.flatMap((point) => point?.centre ?? []) ?? []);
  return metric?.better !== 'higher' && Math.min(...values) > 0 && Math.max(...values) > 10 * Math.min(...values);
}

function Group({
  table,
  rows,
  axis,
  ...props
}: ChartsProps & { table: Table; rows: TableRow[]; axis: string }): ReactElement {
  const { study, report, kind } = props;
  const palette = usePalette();
  const { seeds } = study.outline;
  const parameter = parameterOf(props, table);
  const columns = table.columns.map(({ label }, c) => ({
    name: parameter ? `${parameter} ${label}` : label,
    ...styleOfColumn(palette, props, table, c),
  }));
  const cardOf = (row: TableRow, i: number): ReactElement => {
    const { labels, metric, cells } = row;
    const heading = labels.map((label, f) => (/^\d/.test(label) ? `${table.rowHeads[f]} ${label}` : label)).join(', ');
    const estimated = cells.some((cell) => cell.estimated);
    const shown = kind === 'boxes' ? 'by seed' : 'against evaluations';
    const subject = table.where.metric ? `${table.where.metric} ${shown}: ${heading}` : `${heading}, ${shown}`;
    const card = {
      name: `${table.title}, ${heading}`,
      title: `${table.title}, ${heading}, ${shown}`,
      heading: estimated ? `${subject} (estimated)` : subject,
      note: [
        kind === 'boxes' ? BOXES : BANDS[report.statistics.statistic],
        estimated && 'Some values are seeded estimates.',
        joinSettings(row.settings),
      ]
        .filter(Boolean)
        .join(' '),
    };
    if (kind === 'curves') {
      const bands = cells.flatMap(({ curve }, c) => (curve ? { ...columns[c], curve } : []));
      const title = metric?.label ?? bands.map(({ name }) => name).join(', ');
      const axes = { x: { title: 'Evaluations' }, y: { title, log: axis === 'auto' ? suitsLog(row) : axis === 'log' } };
      return <FigureCard key={i} {...card} draw={bands[0] && ((size) => bandFigure(palette, size, bands, axes))} />;
    }
    const boxes = cells.map(({ samples, tasks }, c) => ({
      ...columns[c],
      values: samples,
      seeds: tasks.map((task) => seeds[task % seeds.length]),
    }));
    const drawn = cells.some(({ summary }) => summary);
    return (
      <FigureCard
        key={i}
        {...card}
        height={BOX_PIXELS.axis + BOX_PIXELS.each * Math.max(3, cells.length)}
        draw={drawn ? (size) => boxFigure(palette, size, boxes, metric?.label) : undefined}
      />
    );
  };
  return (
    <section className="figure-group">
      <header>
        <TableTitle study={study} table={table} />
        {kind === 'curves' && <Legend entries={columns.filter((_, c) => rows.some(({ cells }) => cells[c].curve))} />}
      </header>
      <Settings lines={table.settings} />
      <div className="figures">{rows.map(cardOf)}</div>
    </section>
  );
}

export function RowCharts(props: ChartsProps): ReactElement {
  const { study, report, kind } = props;
  const [axis, setAxis] = useState('auto');
  const tables = useTables(props).filter(
    ({ table }) => kind === 'boxes' || table.rows.some(({ cells }) => cells.some(({ curve }) => curve)),
  );
  const [shown, more] = usePaged(
    tables.flatMap(({ table }) => table.rows),
    12,
    'plot',
  );
  return (
    <>
      <Controls study={study} report={report}>
        {kind === 'curves' && tables.length > 0 && (
          <>
            <StatisticChoice {...props} />
            <span className="choice">
              <span aria-hidden>Axis</span>
              <Segmented label="Vertical axis" value={axis} options={AXES} onChange={setAxis} />
            </span>
          </>
        )}
      </Controls>
      {tables.length === 0 ? (
        <p className="empty">Only indicators and Δ have curves. Choose one above.</p>
      ) : (
        <div className="study-body">
          <p className="hint">{kind === 'boxes' ? BOXES : BANDS[report.statistics.statistic]}</p>
          {tables.map(({ table, position }) => {
            const rows = table.rows.filter((row) => shown.includes(row));
            return rows.length > 0 && <Group key={position} {...props} {...{ table, rows, axis }} />;
          })}
          {more}
        </div>
      )}
    </>
  );
}

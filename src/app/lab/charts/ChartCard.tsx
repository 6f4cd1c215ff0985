import type { Data } from 'plotly.js';
import { useMemo, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import type { Chart, ChartRequest } from '../../../workers/lab/views/results-protocol.ts';
import type { Figure } from '../../plots/figure.ts';
import { LINE_MARGIN, lineFigure, type Line } from '../../plots/lines.ts';
import { Mark } from '../../plots/Mark.tsx';
import { usePalette } from '../../plots/palette.ts';
import { Plot } from '../../plots/Plot.tsx';
import { SaveFigure } from '../../plots/SaveFigure.tsx';
import { useSize } from '../../ui/useSize.ts';
import { EnlargeButton } from '../EnlargeButton.tsx';
import { scrub } from '../state/playback.ts';
import { useRunQuery, type Query } from '../state/query.ts';
import { useRun } from '../state/run.ts';
import { useView, type Range } from '../state/view.ts';

const chartQuery = (part: string): Query<ChartRequest, Chart> => ({
  name: `chart-${part}`,
  card: 'charts',
  ask: (lab, request) => lab.chart(request),
  intervalMs: 300,
  isPartial: (chart) => chart.incomplete,
});

const CHARTS = { size: chartQuery('size'), middle: chartQuery('middle'), quality: chartQuery('quality') };

export const useChart = (part: keyof typeof CHARTS, request: ChartRequest): Chart | undefined =>
  useRunQuery(
    CHARTS[part],
    request,
    useRun((state) => state.latest),
  );

export interface Drawn {
  lines: Line[];
  /** Generations marked along the foot. */
  ticks?: { name: string; colour: string; x: number[] }[];
  log?: boolean;
  fromZero?: boolean;
  range?: Range;
}

interface ChartCardProps {
  part: 'size' | 'middle' | 'quality';
  /** What the vertical axis shows. */
  name: string;
  heading: ReactNode;
  legend?: ReactNode;
  generations: number;
  drawn?: Drawn;
  /** Shown in place of a chart with nothing in it, or else below the heading. */
  note?: string;
  /** The curves have not yet caught up with the run. */
  measuring?: boolean;
  /** What the chart will show. */
  placeholder: string;
}

const { l, r, t, b } = LINE_MARGIN;

function Cursor({ generations }: { generations: number }): ReactElement {
  const fraction = (useRun((state) => state.generation) - 1) / Math.max(1, generations - 1);
  return (
    <div className="cursor" style={{ left: `calc(${l}px + ${fraction} * (100% - ${l + r}px))`, top: t, bottom: b }} />
  );
}

export function ChartCard({
  part,
  name,
  heading,
  legend,
  generations,
  drawn,
  note,
  measuring,
  placeholder,
}: ChartCardProps): ReactElement {
  const palette = usePalette();
  const [ref, size] = useSize();
  const enlarged = useView((view) => view.enlarged === part);
  const figure = useMemo((): Figure | undefined => {
    if (!size || !drawn?.lines.some(({ y }) => y.some((value) => value !== null))) return undefined;
    const { lines, ticks = [], log, fromZero } = drawn;
    const marks = ticks.map(({ name: label, colour, x }): Data => {
      const marker = { symbol: 'line-ns-open', size: 9, color: colour, line: { width: 1.2 } } as const;
      return {
        type: 'scatter',
        mode: 'markers',
        name: label,
        x,
        y: x.map(() => 0.04),
        yaxis: 'y2',
        marker,
        hovertemplate: 'Δ was reset in generation %{x}<extra></extra>',
      };
    });
    const range: [number, number] = generations > 1 ? [1, generations] : [0, 2];
    const { data, layout } = lineFigure(
      palette,
      size,
      lines,
      { x: { title: 'Generation', range }, y: { log, fromZero, range: drawn.range } },
      marks,
    );
    return {
      data,
      layout: {
        ...layout,
        yaxis2: { overlaying: 'y', range: [0, 1], visible: false, fixedrange: true },
      },
    };
  }, [palette, size, drawn, generations]);

  const seek = ({ clientX, currentTarget }: MouseEvent<HTMLElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (figure) scrub(Math.round(1 + ((clientX - left - l) / (width - l - r)) * (generations - 1)));
  };
  return (
    <section className={enlarged ? 'chart card enlarged' : 'chart card'} aria-label={name} aria-busy={measuring}>
      <header>
        {heading}
        <span className="spacer" />
        <SaveFigure name={name} figure={figure} titles={['Generation', name]} />
        <EnlargeButton part={part} name={name} />
      </header>
      {enlarged && !legend && (
        <div className="legend">
          {drawn?.lines
            .filter(({ faint }) => !faint)
            .map((line) => (
              <span key={line.name} className="chip">
                <Mark {...line} /> {line.name}
              </span>
            ))}
        </div>
      )}
      {figure && (legend ?? (note && <p className="hint">{note}</p>))}
      <div ref={ref} className="plot-area" onClick={seek}>
        {figure ? (
          <Plot label={`${name}, by generation`} figure={figure} />
        ) : (
          <p className="empty">{note ?? (measuring ? 'Measuring…' : placeholder)}</p>
        )}
        {figure && measuring && <span className="measuring hint">Measuring…</span>}
        {figure && generations > 1 && <Cursor generations={generations} />}
      </div>
    </section>
  );
}

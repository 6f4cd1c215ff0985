import type { Data } from 'plotly.js';
import { useMemo, useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Chart, ChartRequest } from '../../../workers/lab/views/results-protocol.ts';
import type { Figure } from '../../plots/figure.ts';
import { LINE_MARGIN, lineFigure, type Line } from '../../plots/lines.ts';
import { Mark } from '../../plots/Mark.tsx';
import { usePalette } from '../../plots/palette.ts';
import { Plot } from '../../plots/Plot.tsx';
import { SaveFigure } from '../../plots/SaveFigure.tsx';
import { Term } from '../../ui/Tip.tsx';
import { useSize } from '../../ui/useSize.ts';
import { EnlargeButton } from '../EnlargeButton.tsx';
import { isStopped } from '../life/machine.ts';
import { scrub } from '../state/playback.ts';
import { useRunQuery, type Query } from '../state/query.ts';
import { useRun } from '../state/run.ts';
import { useClaimedGeneration, useShownInfo } from '../state/shown.ts';
import { useView, type Range } from '../state/view.ts';
import './charts.css';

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
  /** What `drawn` was made from. Its note stands in for a chart with nothing in it, or else below the heading. */
  chart?: Chart;
  /** What the chart will show. */
  placeholder: string;
}

const { l, r, t } = LINE_MARGIN;
/** Pixels. A lower chart has its axis's title before the labels, where it takes no height from the curves. */
const ROOMY_HEIGHT = 130;
/** With fewer generations, a label stands at the axis's very start. */
const FEW_GENERATIONS = 20;
/** Pixels. With less, the labels of a low chart run into each other. */
const TICK_HEIGHT = 12;

const ESTIMATES =
  'Exact values at every generation would take too long, so from here on some curves are seeded estimates. Each ends at the final value in the table. More effort, under Measures, keeps them exact for longer.';

function firstEstimate(lines: Line[]): number | undefined {
  const starts = lines.flatMap(({ x, estimated }) => (estimated ? x[estimated.indexOf(true)] : []));
  return starts.length > 0 ? Math.min(...starts) : undefined;
}

function Cursor({ generations, bottom }: { generations: number; bottom?: number }): ReactElement {
  const fraction = (useClaimedGeneration() - 1) / Math.max(1, generations - 1);
  return (
    <div className="cursor" style={{ left: `calc(${l}px + ${fraction} * (100% - ${l + r}px))`, top: t, bottom }} />
  );
}

export function ChartCard({
  part,
  name,
  heading,
  legend,
  generations,
  drawn,
  chart,
  placeholder,
}: ChartCardProps): ReactElement {
  const palette = usePalette();
  const [ref, size] = useSize();
  const enlarged = useView((view) => view.enlarged === part);
  const note = chart?.note;
  const isBehind = useRun(
    ({ latest }) => chart !== undefined && (chart.incomplete || (chart.latest ?? latest) < latest),
  );
  const isGrowing = useRun(({ playing, life }) => playing && life.latest < life.end);
  // While a log grows, a chart keeps its last whole curves, and new rows alone do not redraw it.
  const isWatching = useRun(({ life }) => life.stage === 'watching' && !isStopped(life));
  const unfinished = isWatching ? (chart?.incomplete ?? false) : isBehind || isGrowing;
  // Painting may lag behind the answer, so this is of the figure that is on screen.
  const [painted, setPainted] = useState<{ unfinished: boolean; latest?: number }>();
  const estimatedFrom = firstEstimate(drawn?.lines ?? []);
  const isLow = (size?.height ?? 0) < ROOMY_HEIGHT && generations >= FEW_GENERATIONS && estimatedFrom === undefined;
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
      lines.map((line) => ({ ...line, unfinished })),
      { x: { title: isLow ? '' : 'Generation', range }, y: { log, fromZero, range: drawn.range } },
      marks,
    );
    return {
      data,
      layout: {
        ...layout,
        yaxis: {
          ...layout.yaxis,
          nticks: Math.min(6, Math.max(3, Math.floor((size.height - t - (layout.margin?.b ?? 0)) / TICK_HEIGHT))),
        },
        yaxis2: { overlaying: 'y', range: [0, 1], visible: false, fixedrange: true },
      },
    };
  }, [palette, size, drawn, generations, unfinished, isLow]);
  const isWhole = !unfinished && (!figure || painted?.unfinished === false);
  const measuring = isWatching ? !figure && chart?.incomplete : isGrowing ? chart?.incomplete : !isWhole;

  const progress = useRun(({ life }) => (isStopped(life) ? 'Incomplete' : 'Measuring…'));
  const info = useShownInfo();
  const caveats = [
    estimatedFrom && `Holds estimates from generation ${formatCount(estimatedFrom)} on.`,
    isBehind && 'Not yet measured to its end.',
  ];

  const seek = ({ clientX, currentTarget }: MouseEvent<HTMLElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (figure) scrub(Math.round(1 + ((clientX - left - l) / (width - l - r)) * (generations - 1)));
  };
  return (
    <section
      className={enlarged ? 'chart card enlarged' : 'chart card'}
      aria-label={name}
      aria-busy={!isWhole}
      data-latest={isWhole ? painted?.latest : undefined}
    >
      <header>
        {heading}
        <span className="spacer" />
        <SaveFigure
          name={name}
          title={info && `${name}: ${info.title}`}
          note={caveats.filter(Boolean).join(' ') || undefined}
          figure={figure}
          titles={['Generation', name]}
        />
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
          <Plot
            label={`${name}, by generation`}
            figure={figure}
            onDrawn={() => setPainted({ unfinished, latest: chart?.latest })}
          />
        ) : (
          <p className="empty">{note ?? (measuring ? progress : placeholder)}</p>
        )}
        {figure && isLow && <span className="chart-foot axis-name hint">Generation</span>}
        {figure && estimatedFrom && (
          <span className="chart-foot hint">
            <Term means={ESTIMATES}>≈ from generation {formatCount(estimatedFrom)}</Term>
          </span>
        )}
        {figure && measuring && (
          <span className="chart-foot measuring hint" data-raised={isLow || undefined}>
            {progress}
          </span>
        )}
        {figure && generations > 1 && <Cursor generations={generations} bottom={figure.layout.margin?.b} />}
      </div>
    </section>
  );
}

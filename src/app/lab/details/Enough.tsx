import type { Data } from 'plotly.js';
import { useMemo, type MouseEvent, type ReactElement } from 'react';
import { scoreText } from '../../../engine/explain/scores.ts';
import type { Viewpoint } from '../../../workers/lab/protocol.ts';
import type { Enough as Answer, LossCurve } from '../../../workers/lab/views/results-protocol.ts';
import type { Figure } from '../../plots/figure.ts';
import { LINE_MARGIN, lineFigure, type LineAxes } from '../../plots/lines.ts';
import { styleOfSet, usePalette, type Palette } from '../../plots/palette.ts';
import { Plot } from '../../plots/Plot.tsx';
import { SaveFigure } from '../../plots/SaveFigure.tsx';
import { Select } from '../../ui/choices.tsx';
import { useSize, type Size } from '../../ui/useSize.ts';
import { takeCover } from '../state/final-set.ts';
import { useRunQuery, useViewpoint, type Query } from '../state/query.ts';
import { useRun } from '../state/run.ts';
import { useFormIsShown, useShownInfo } from '../state/shown.ts';
import { useView } from '../state/view.ts';
import './enough.css';
import { Outliers } from './Outliers.tsx';

const CURVES: Query<Viewpoint, Answer> = {
  name: 'enough',
  card: 'results',
  ask: (lab, viewpoint) => lab.enough(viewpoint),
  intervalMs: 0,
  isPartial: ({ incomplete }) => incomplete,
};

const NAME = 'How many are enough?';
const TITLES: [string, string] = ['Solutions kept, k', 'Loss, % of range'];
/** The ends of the k axis, as powers of ten. */
const SPAN: [number, number] = [-0.04, 2.04];

function lossAxisOf(losses: number[]): LineAxes['y'] {
  const [least, most] = [Math.min(...losses), Math.max(...losses)];
  // A loss of 0, which keeping everything has, has no place on a log axis.
  if (least <= 0) return { fromZero: true };
  // With many objectives the first few k lose much the same, which a tight axis would show as a cliff.
  return { log: true, ...(most < 1.8 * least && { range: [Math.log10(most / 2), Math.log10(1.1 * most)] }) };
}

function figureOf(palette: Palette, size: Size, labels: string[], source: number, answer: Answer): Figure {
  const { curves, taken, incomplete } = answer;
  const percent = (loss: number): number => 100 * loss;
  const lines = curves
    .toSorted((a, b) => Number(a.set === source) - Number(b.set === source))
    .map(({ set, k, loss }) => ({
      name: labels[set - 1] ?? 'Population',
      x: k,
      y: loss.map(percent),
      width: set === source ? 2.4 : 1.2,
      unfinished: incomplete,
      ...styleOfSet(palette, set),
    }));
  const { data, layout } = lineFigure(palette, size, lines, {
    x: { title: TITLES[0], log: true, range: SPAN },
    y: { title: TITLES[1], ...lossAxisOf(lines.flatMap(({ y }) => y)) },
  });
  const mark: Data[] = [taken ?? []].flat().map(({ k, loss }) => ({
    type: 'scatter',
    mode: 'text+markers',
    name: 'Final set',
    x: [k],
    y: [percent(loss)],
    text: [`k = ${k}`],
    textposition: k > 50 ? 'top left' : 'top right',
    marker: { symbol: 'circle-open', size: 12, color: palette.ink, line: { width: 2 } },
    cliponaxis: false,
    hoverinfo: 'skip',
  }));
  const tickvals = [1, 2, 3, 5, 10, 20, 30, 50, 100];
  return {
    data: [...data, ...mark],
    // Fixed margins, since a click is turned into k by them.
    layout: {
      ...layout,
      margin: { ...layout.margin, autoexpand: false },
      xaxis: { ...layout.xaxis, tickvals, ticktext: tickvals.map(String) },
    },
  };
}

function nearestSize({ k }: LossCurve, { clientX, currentTarget }: MouseEvent<HTMLElement>): number | undefined {
  const { left, width } = currentTarget.getBoundingClientRect();
  const share = (clientX - left - LINE_MARGIN.l) / (width - LINE_MARGIN.l - LINE_MARGIN.r);
  const offBy = (size: number): number => Math.abs(Math.log10(size) - SPAN[0] - share * (SPAN[1] - SPAN[0]));
  return k.toSorted((a, b) => offBy(a) - offBy(b)).at(0);
}

/** The loss of k members of each set. A click takes that many from the archive that final sets come from. */
export function Enough(): ReactElement {
  const palette = usePalette();
  const { labels = [], title = '' } = useShownInfo() ?? {};
  const viewpoint = useViewpoint();
  const { source } = viewpoint;
  const playing = useRun((state) => state.playing);
  const hidden = useView((view) => view.hidden);
  const canTake = useFormIsShown();
  // It takes seconds, and a moving run would never let it finish.
  const answer = useRunQuery(CURVES, playing ? undefined : viewpoint);
  const [ref, size] = useSize();
  const figure = useMemo(() => {
    const curves = answer?.curves.filter(({ set, k }) => k.length > 0 && !hidden.includes(`set-${set}`)) ?? [];
    if (!size || !answer || playing || curves.length === 0) return undefined;
    return figureOf(palette, size, labels, source, { ...answer, curves });
  }, [palette, size, labels, source, answer, hidden, playing]);

  const own = answer?.curves.find(({ set }) => set === source);
  const taken = answer?.taken;
  const options = (own?.k ?? []).map((k, i) => ({
    value: String(k),
    label: `${k}, with a loss of ${scoreText('loss', { value: own?.loss[i] ?? null })}`,
  }));
  const isListed = options.some(({ value }) => value === String(taken?.k));
  const take = (k?: number): void => void (canTake && k && takeCover(k, answer?.alpha));
  const waiting = answer && !answer.incomplete ? 'Every set is hidden or empty.' : 'Measuring…';
  return (
    <div className="enough" aria-busy={!answer || answer.incomplete}>
      <div ref={ref} className="plot-area" onClick={(event) => figure && own && take(nearestSize(own, event))}>
        {figure ? (
          <Plot label={`${NAME} Loss against the number of solutions kept`} figure={figure} />
        ) : (
          <p className="empty">{playing ? 'This is measured once the run rests.' : (answer?.note ?? waiting)}</p>
        )}
      </div>
      <div className="enough-words">
        <div className="field-row">
          {canTake && options.length > 0 && !playing && (
            <Select
              label="Solutions to take"
              value={isListed ? String(taken?.k) : ''}
              options={isListed ? options : [{ value: '', label: 'Take a final set of…', disabled: true }, ...options]}
              onChange={(k) => take(Number(k))}
            />
          )}
          <span className="spacer" />
          <SaveFigure name={NAME} title={`${NAME} ${title}`} figure={figure} titles={TITLES} />
        </div>
        {taken && !playing && <p>{taken.text}</p>}
        {!playing && <Outliers offer={answer?.outliers} />}
        <p className="hint">
          Each line is what k of a set's members, chosen by Cover, lose against everything found
          {answer?.alpha ? ', outliers aside' : ''}.{' '}
          {!canTake
            ? 'The set-up has another problem now, so no final set can be taken.'
            : labels.length === 0
              ? 'Add an archiver to take a final set from it.'
              : `Click the chart to take that many from the ${labels[source - 1]} archive.`}
        </p>
      </div>
    </div>
  );
}

import { useMemo, type ReactElement } from 'react';
import { scoreText } from '../../../engine/explain/scores.ts';
import type { Viewpoint } from '../../../workers/lab/protocol.ts';
import type { Enough as Answer } from '../../../workers/lab/views/results-protocol.ts';
import type { Figure } from '../../plots/figure.ts';
import { ENOUGH, lossFigure, sizeAt } from '../../plots/loss-chart.ts';
import { styleOfSet, usePalette, type Palette } from '../../plots/palette.ts';
import { Plot } from '../../plots/Plot.tsx';
import { SaveFigure } from '../../plots/SaveFigure.tsx';
import { Select } from '../../ui/choices.tsx';
import { LossText } from '../../ui/LossText.tsx';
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

function figureOf(palette: Palette, size: Size, labels: string[], source: number, answer: Answer): Figure {
  const { curves, taken, incomplete } = answer;
  const lines = curves
    .toSorted((a, b) => Number(a.set === source) - Number(b.set === source))
    .map(({ set, k, loss }) => ({
      name: labels[set - 1] ?? 'Population',
      x: k,
      y: loss,
      width: set === source ? 2.4 : 1.2,
      unfinished: incomplete,
      ...styleOfSet(palette, set),
    }));
  return lossFigure(palette, size, lines, taken && { ...taken, name: 'Final set' });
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
      <div ref={ref} className="plot-area" onClick={(event) => figure && own && take(sizeAt(event, own.k))}>
        {figure ? (
          <Plot label={`${ENOUGH.name} Loss against the number of solutions kept`} figure={figure} />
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
          <SaveFigure name={ENOUGH.name} title={`${ENOUGH.name} ${title}`} figure={figure} titles={ENOUGH.titles} />
        </div>
        {taken && !playing && (
          <p>
            <LossText text={taken.text} />
          </p>
        )}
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

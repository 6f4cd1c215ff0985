import { useEffect, useState, type ReactElement } from 'react';
import { formatCount } from '../../engine/messages/text.ts';
import { Mark } from '../plots/Mark.tsx';
import { Plot } from '../plots/Plot.tsx';
import { SaveFigure } from '../plots/SaveFigure.tsx';
import { usePalette } from '../plots/palette.ts';
import { Button } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { Select } from '../ui/choices.tsx';
import { useSize } from '../ui/useSize.ts';
import { MOST_LINES, parallelFigure, planeFigure } from './front-figures.ts';
import { titlesOf, type Showing } from './looks.ts';
import { canShare, panelsOf, type Panel } from './panels.ts';
import { Pattern } from './Pattern.tsx';
import { keyOf, readFrontsOf, useReadings } from './reading.ts';
import type { ShelvedRun } from '../storage/shelf.ts';

const LAYOUTS = [
  { value: 'apart', label: 'Side by side' },
  { value: 'together', label: 'Together' },
];
const VIEWS = [
  { value: 'all', label: 'All objectives' },
  { value: 'pair', label: 'Two' },
];

/** `pair` holds the objectives to draw against each other; without it, more than two go on parallel axes. */
function FrontPanel({ panel: { title, clouds, axes }, pair }: { panel: Panel; pair?: number[] }): ReactElement {
  const palette = usePalette();
  const [ref, size] = useSize();
  const plane = pair?.every((m) => m < axes.length) ? pair : axes.length === 2 ? [0, 1] : undefined;
  const figure =
    size && (plane ? planeFigure(palette, size, clouds, axes, plane) : parallelFigure(palette, size, clouds, axes));
  const name = `Final sets of ${title}`;
  return (
    <div className="front">
      <header>
        <h4 className="clipped" title={title}>
          {title}
        </h4>
        <SaveFigure name={name} figure={figure} />
      </header>
      <div ref={ref} className="plot-area">
        {figure && <Plot label={name} figure={figure} />}
      </div>
      <div className="legend">
        {clouds.map(({ name: label, colour, shape, pattern, points, size: count }) => {
          const drawn = plane ? points.length : Math.min(points.length, MOST_LINES);
          return (
            <span key={label} className="chip">
              {plane ? <Mark colour={colour} shape={shape} /> : <Pattern colour={colour} pattern={pattern} />} {label}
              {count !== undefined && (
                <span className="muted">
                  {drawn < count && `${formatCount(drawn)} of `}
                  {formatCount(count)}
                </span>
              )}
            </span>
          );
        })}
      </div>
    </div>
  );
}

/** The final sets of several runs. */
export function Fronts({ runs, showing }: { runs: ShelvedRun[]; showing: Showing }): ReactElement {
  const palette = usePalette();
  const readings = useReadings();
  const [{ layout, view, pair }, setWanted] = useState({ layout: 'apart', view: 'all', pair: [0, 1] });
  const want = (changes: object): void => setWanted({ layout, view, pair, ...changes });
  useEffect(() => {
    for (const run of runs) if (!useReadings.getState()[keyOf(run)]) readFrontsOf(run);
  }, [runs]);

  const titles = titlesOf(runs);
  const read = runs.flatMap((run, position) => {
    const fronts = readings[keyOf(run)]?.fronts;
    return fronts ? { ...run, name: titles[position], position, fronts } : [];
  });
  const panels = panelsOf(palette, read, showing, layout === 'together');
  const [names = []] = read.map(({ fronts }) => fronts.objectives).sort((a, b) => b.length - a.length);
  const paired = names.length > 2 && view === 'pair' ? pair.map((m, i) => (m < names.length ? m : i)) : undefined;
  return (
    <section className="fronts" aria-label="Fronts">
      <header className="toolbar">
        <h3>Fronts</h3>
        {canShare(read) && (
          <Segmented label="Layout" value={layout} options={LAYOUTS} onChange={(chosen) => want({ layout: chosen })} />
        )}
        {names.length > 2 && (
          <Segmented label="Objectives" value={view} options={VIEWS} onChange={(chosen) => want({ view: chosen })} />
        )}
        {paired?.map((m, i) => (
          <Select
            key={i}
            label={i === 0 ? 'Horizontal axis' : 'Vertical axis'}
            value={String(m)}
            options={names.map((label, position) => ({ value: String(position), label }))}
            onChange={(chosen) => want({ pair: paired.with(i, Number(chosen)) })}
          />
        ))}
      </header>
      {runs.map((run) => {
        const { fronts, failure } = readings[keyOf(run)] ?? {};
        if (fronts) return null;
        return failure ? (
          <p key={run.id} className="field-error" role="alert">
            The fronts of “{run.name}” could not be read: {failure}{' '}
            <Button tone="link" onClick={() => readFrontsOf(run)}>
              Try again
            </Button>
          </p>
        ) : (
          <p key={run.id} className="hint soon">
            Reading the fronts of “{run.name}”…
          </p>
        );
      })}
      <div className="panels-of-fronts">
        {panels.map((panel) => (
          <FrontPanel key={panel.key} panel={panel} pair={paired} />
        ))}
      </div>
    </section>
  );
}

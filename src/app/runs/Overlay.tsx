import { useState, type ReactElement } from 'react';
import { plural } from '../../engine/messages/text.ts';
import { Stroke } from '../plots/Mark.tsx';
import { Plot } from '../plots/Plot.tsx';
import { SaveFigure } from '../plots/SaveFigure.tsx';
import { lineFigure } from '../plots/lines.ts';
import { styleOfSet, usePalette } from '../plots/palette.ts';
import { Checkbox, Select } from '../ui/choices.tsx';
import { useSize } from '../ui/useSize.ts';
import { linesOf, measures, quantitiesOf } from './curves.ts';
import type { ShelvedRun } from './shelf.ts';

const ALL = '';

/** The curves of several runs in one chart. */
export function Overlay({ runs }: { runs: ShelvedRun[] }): ReactElement {
  const palette = usePalette();
  const [ref, size] = useSize();
  const [wanted, setWanted] = useState<{ key?: string; set: string; log: boolean }>({ set: ALL, log: false });
  const quantities = quantitiesOf(runs);
  const labels = [...new Set(runs.flatMap(({ summary }) => summary.sets.map(({ label }) => label)))];
  const quantity = quantities.find(({ key }) => key === wanted.key) ?? quantities.at(0);
  const set = labels.includes(wanted.set) ? wanted.set : ALL;

  const lines = quantity ? linesOf(runs, quantity.key, set || undefined, (i) => styleOfSet(palette, i + 1)) : [];
  const lacking = runs.filter((run) => quantity && !measures(run, quantity.key)).length;
  const axes = { x: { title: 'Evaluations' }, y: { title: quantity?.label, log: wanted.log } };
  const figure = size && lines.length > 0 ? lineFigure(palette, size, lines, axes) : undefined;
  const problems = new Set(runs.map(({ summary }) => `${summary.problem} ${summary.objectives}`));
  return (
    <section className="card overlay" aria-label="Overlay">
      <header className="toolbar">
        <h2>Overlay</h2>
        {quantity && (
          <>
            <Select
              label="Quantity"
              value={quantity.key}
              options={quantities.map(({ key, label }) => ({ value: key, label }))}
              onChange={(key) => setWanted({ ...wanted, key })}
            />
            <Select
              label="Sets"
              value={set}
              options={[ALL, ...labels].map((value) => ({ value, label: value || 'All sets' }))}
              onChange={(chosen) => setWanted({ ...wanted, set: chosen })}
            />
            <Checkbox checked={wanted.log} onChange={(log) => setWanted({ ...wanted, log })}>
              Log scale
            </Checkbox>
            <span className="hint">
              {lacking > 0 && `${plural(lacking, 'run')} did not measure ${quantity.label}. `}
              {problems.size > 1
                ? 'These runs are of different problems.'
                : 'Where no true front is known, each run is measured against its own best known one.'}
            </span>
          </>
        )}
        <span className="spacer" />
        <SaveFigure name="Overlay" figure={figure} />
      </header>
      <div className="legend">
        {lines.map(({ name, colour, dash }, i) => (
          <span key={i} className="chip">
            <Stroke colour={colour} dash={dash} /> {name}
          </span>
        ))}
      </div>
      <div ref={ref} className="plot-area">
        {figure ? (
          <Plot label={`${quantity?.label} against evaluations`} figure={figure} />
        ) : (
          <p className="empty">Tick runs above to compare their curves.</p>
        )}
      </div>
    </section>
  );
}

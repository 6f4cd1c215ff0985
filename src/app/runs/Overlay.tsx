import { memo, useState, type ReactElement } from 'react';
import { Segmented } from '../ui/Segmented.tsx';
import { Select } from '../ui/choices.tsx';
import { Curves } from './Curves.tsx';
import { Fronts } from './Fronts.tsx';
import { DISTINCT_RUNS, type Showing } from './looks.ts';
import type { ShelvedRun } from '../storage/shelf.ts';

const COLOURS = [
  { value: 'set', label: 'Colour by set' },
  { value: 'run', label: 'Colour by run' },
] as const;

/** The curves and the final sets of the ticked runs. They are not drawn again for a tick under Delete. */
export const Overlay = memo(function Overlay({ runs }: { runs: ShelvedRun[] }): ReactElement {
  const [wanted, setWanted] = useState<Showing>({ colourBy: 'set' });
  const labels = [...new Set(runs.flatMap(({ summary }) => summary.sets.map(({ label }) => label)))];
  const showing = {
    label: labels.find((label) => label === wanted.label),
    colourBy: runs.length > 1 ? wanted.colourBy : 'set',
  };
  return (
    <section className="card overlays" aria-label="Overlay">
      <header className="toolbar">
        <h2>Overlay</h2>
        {runs.length > 0 && (
          <Select
            label="Sets"
            value={showing.label ?? ''}
            options={['', ...labels].map((value) => ({ value, label: value || 'All sets' }))}
            onChange={(label) => setWanted({ ...wanted, label })}
          />
        )}
        {runs.length > 1 && (
          <Segmented
            label="Colours"
            value={showing.colourBy}
            options={COLOURS}
            onChange={(colourBy) => setWanted({ ...wanted, colourBy })}
          />
        )}
        {runs.length > DISTINCT_RUNS && (
          <span className="hint">Beyond {DISTINCT_RUNS} runs, some look alike. Point at a line for its name.</span>
        )}
      </header>
      {runs.length > 0 ? (
        <div className="overlay-plots">
          <Curves runs={runs} showing={showing} />
          <Fronts runs={runs} showing={showing} />
        </div>
      ) : (
        <p className="empty">Tick runs above to compare their curves and fronts.</p>
      )}
    </section>
  );
});

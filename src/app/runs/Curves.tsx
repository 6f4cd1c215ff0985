import type { Data } from 'plotly.js';
import { useState, type ReactElement } from 'react';
import { listOf, plural } from '../../engine/messages/text.ts';
import { handover } from '../handover.ts';
import { Mark } from '../plots/Mark.tsx';
import { Plot } from '../plots/Plot.tsx';
import { SaveFigure } from '../plots/SaveFigure.tsx';
import { asText, type Figure } from '../plots/figure.ts';
import { lineFigure, type Line } from '../plots/lines.ts';
import { usePalette } from '../plots/palette.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox, Select } from '../ui/choices.tsx';
import { useSize } from '../ui/useSize.ts';
import { awaits, linesOf, measures, quantitiesOf } from './curves.ts';
import { dashOf, setsShown, type Look, type Showing } from './looks.ts';
import { Pattern } from './Pattern.tsx';
import { keyOf, useReadings } from './reading.ts';
import type { ShelvedRun } from '../storage/shelf.ts';

/** There are more runs than the dashes that other charts need. */
function patterned({ data, layout }: Figure, lines: (Line & Look)[]): Figure {
  const withPattern = (trace: Data): Data => {
    const pattern = lines.find(({ name }) => asText(name) === trace.name)?.pattern ?? [];
    return 'line' in trace ? ({ ...trace, line: { ...trace.line, dash: dashOf(pattern) } } as Data) : trace;
  };
  return { data: data.map(withPattern), layout };
}

/** The curves of several runs in one chart. */
export function Curves({ runs, showing }: { runs: ShelvedRun[]; showing: Showing }): ReactElement {
  const palette = usePalette();
  const [ref, size] = useSize();
  const [wanted, setWanted] = useState<{ key?: string; log: boolean }>({ log: false });
  const quantities = quantitiesOf(runs);
  const { key, label } = quantities.find((quantity) => quantity.key === wanted.key) ?? quantities[0];

  const lines = linesOf(palette, runs, key, showing);
  const lacking = runs.filter((run) => !measures(run, key)).length;
  const readings = useReadings();
  const estimated = runs.filter((run) =>
    readings[keyOf(run)]?.fronts?.sets.some(
      (stored) => stored.estimated.includes(key) && setsShown(run, showing).some(({ set }) => set === stored.set),
    ),
  );
  const caveat =
    estimated.length > 0
      ? `Some values of ${listOf(
          estimated.map((run) => `“${run.name}”`),
          'and',
        )} are estimates. `
      : undefined;
  const axes = { x: { title: 'Evaluations' }, y: { title: label, log: wanted.log } };
  const figure = size && lines.length > 0 ? patterned(lineFigure(palette, size, lines, axes), lines) : undefined;
  const problems = [...new Set(runs.map(({ summary }) => `${summary.problem} with ${summary.objectives} objectives`))];
  const name = `${label} against evaluations`;
  return (
    <section className="overlay" aria-label="Curves">
      <header className="toolbar">
        <h3>Curves</h3>
        <Select
          label="Quantity"
          value={key}
          options={quantities.map((quantity) => ({ value: quantity.key, label: quantity.label }))}
          onChange={(chosen) => setWanted({ ...wanted, key: chosen })}
        />
        <Checkbox checked={wanted.log} onChange={(log) => setWanted({ ...wanted, log })}>
          Log scale
        </Checkbox>
        <span className="spacer" />
        <SaveFigure name={`${name}, ${listOf(problems, 'and')}`} note={caveat} figure={figure} />
      </header>
      <div className="legend">
        {lines.map((line) => (
          <span key={line.name} className="chip">
            <Pattern {...line} />
            <Mark {...line} /> {line.name}
          </span>
        ))}
      </div>
      <div ref={ref} className="plot-area">
        {figure ? (
          <Plot label={name} figure={figure} />
        ) : (
          <p className="empty">There is no curve of {label} to show.</p>
        )}
      </div>
      {runs
        .filter((run) => awaits(run, key))
        .map((run) => (
          <p key={run.id} className="hint">
            The curves of “{run.name}” are not measured yet.{' '}
            <Button tone="link" onClick={() => void handover.openKept(run)}>
              Open it to measure them
            </Button>
          </p>
        ))}
      <p className="hint">
        {caveat}
        {lacking > 0 && `${plural(lacking, 'run')} did not measure ${label}. `}
        {problems.length > 1 && 'These runs are of different problems. '}
        {key !== 'size' && 'Where no true front is known, each run is measured against its own best known one.'}
      </p>
    </section>
  );
}

/** The Hausdorff archiver's estimates beside the distance that they estimate. */
import type { ReactElement } from 'react';
import type { RunInfo } from '../../../workers/lab/protocol.ts';
import type { Curve } from '../../../workers/lab/views/results-protocol.ts';
import { Stroke, type Dash } from '../../plots/Mark.tsx';
import { styleOfSet, usePalette, type Palette } from '../../plots/palette.ts';
import { Term } from '../../ui/Tip.tsx';
import type { Drawn } from './ChartCard.tsx';

const DASHES: Partial<Record<Curve['role'], Dash>> = { truth: 'solid', delta: 'dash', estimate: 'dot' };

export function estimatesOf(palette: Palette, { labels }: RunInfo, curves: Curve[]): Drawn {
  const alone = new Set(curves.map(({ set }) => set)).size === 1;
  const averaged = !curves.some(({ role }) => role === 'delta');
  const names: Record<string, string> = {
    truth: 'True distance',
    delta: 'Δ',
    estimate: averaged ? 'd2' : 'h',
    resets: 'Reset',
  };
  const named = curves
    .filter(({ y }) => y.some((value) => value !== null))
    .map(({ set, role, x, y }) => {
      const style = styleOfSet(palette, set);
      const colour =
        alone && role === 'truth' ? palette.ink : alone && role === 'estimate' ? palette.series[4] : style.colour;
      return {
        ...style,
        colour,
        x,
        y,
        dash: DASHES[role],
        width: role === 'truth' ? 1.3 : 1.8,
        name: alone ? names[role] : `${names[role]}, ${labels[set - 1]}`,
      };
    });
  return { lines: named.filter(({ dash }) => dash), ticks: named.filter(({ dash }) => !dash), log: true };
}

const MEANINGS = {
  truth:
    "The distance between the archive and the front, in the objectives' own units. Where no true front is known, the best known one stands in.",
  Δ: "The archiver's spacing. In the limit it estimates the Hausdorff distance, without knowing the front; before that it can be far off.",
  h: 'Half the largest gap between neighbours within a piece of the front: a second estimate, for two objectives.',
  d2: 'An estimate of the averaged Hausdorff distance Δ₂ from the mean gap between neighbours, for two objectives.',
  resets:
    'A much better point was found, so Δ started again from its least value. Just after a reset it means nothing.',
};

export function EstimateLegend({ drawn, averaged }: { drawn: Drawn; averaged: boolean }): ReactElement {
  const { muted } = usePalette();
  const estimate = averaged ? 'd2' : 'h';
  const entries = [
    { dash: 'solid', label: averaged ? 'True Δ₂, unscaled' : 'True distance, unscaled', means: MEANINGS.truth },
    { dash: 'dash', label: 'Δ', means: MEANINGS.Δ },
    { dash: 'dot', label: estimate, means: MEANINGS[estimate] },
  ] as const;
  return (
    <p className="chart-legend">
      {entries.map(({ dash, label, means }) => {
        const lines = drawn.lines.filter((line) => line.dash === dash);
        return (
          lines.length > 0 && (
            <span key={dash}>
              <Stroke colour={lines.length === 1 ? lines[0].colour : muted} dash={dash} />{' '}
              <Term means={means}>{label}</Term>
            </span>
          )
        );
      })}
      {drawn.ticks?.at(0) && (
        <span>
          <i className="reset-mark" style={{ background: drawn.ticks.length === 1 ? drawn.ticks[0].colour : muted }} />{' '}
          <Term means={MEANINGS.resets}>Reset</Term>
        </span>
      )}
    </p>
  );
}

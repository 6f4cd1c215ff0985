/** What a certified archive proves of its loss, beside that loss. */
import type { ReactElement } from 'react';
import type { RunInfo } from '../../../workers/lab/protocol.ts';
import type { Curve } from '../../../workers/lab/views/results-protocol.ts';
import { Stroke } from '../../plots/Mark.tsx';
import { styleOfSet, usePalette, type Palette } from '../../plots/palette.ts';
import { Term } from '../../ui/Tip.tsx';
import type { Drawn } from './ChartCard.tsx';

const TRUTH = {
  name: 'True loss',
  dash: 'solid',
  width: 1.3,
  means:
    "Whichever solution so far you prefer, a member is worse by at most this percentage of each objective's range. Measuring it takes every solution.",
} as const;
const CERTIFICATE = {
  name: 'Certificate',
  dash: 'dash',
  width: 2.2,
  means:
    'What the archive proves from its corners alone, in the objective where that is the largest percentage. It is never below the true loss. Both are 0 until the first thinning, and rise in the last generation, when the archive is cut to its size.',
} as const;

export function certificatesOf(palette: Palette, { labels }: RunInfo, curves: Curve[]): Drawn {
  const alone = new Set(curves.map(({ set }) => set)).size === 1;
  const lines = curves.map(({ set, role, x, y }) => {
    const { name, dash, width } = role === 'truth' ? TRUTH : CERTIFICATE;
    const style = styleOfSet(palette, set);
    return {
      ...style,
      colour: alone && role === 'truth' ? palette.ink : style.colour,
      name: alone ? name : `${name}, ${labels[set - 1]}`,
      x,
      y: y.map((share) => (share === null ? null : 100 * share)),
      dash,
      width,
    };
  });
  return { lines, fromZero: true, range: lines.every(({ y }) => !y.some(Boolean)) ? [0, 1] : undefined };
}

export function CertificateLegend({ drawn }: { drawn: Drawn }): ReactElement {
  const { muted } = usePalette();
  return (
    <p className="chart-legend">
      {[TRUTH, CERTIFICATE].map(({ name, dash, means }) => {
        const lines = drawn.lines.filter((line) => line.dash === dash);
        return (
          <span key={name}>
            <Stroke colour={lines.length === 1 ? lines[0].colour : muted} dash={dash} />{' '}
            <Term means={means}>{name}</Term>
          </span>
        );
      })}
    </p>
  );
}

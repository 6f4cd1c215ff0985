/** Chooses a plot's ranges, and the margins that their labels need. */
import type { Frame } from '../../../workers/lab/views/frame-protocol.ts';
import type { Margin } from '../../plots/figure.ts';
import { labelWidth } from '../../plots/ticks.ts';
import type { Size } from '../../ui/useSize.ts';
import type { Range } from '../state/view.ts';
import { axisLengths } from './geometry.ts';
import { homeRange, including, rangeOfRegions, withEqualScales } from './ranges.ts';
import { titleLines, type Contents, type Framing } from './scene.ts';

/** Only where distances add up the axes' own units. Scaled ones would stretch an axis for nothing. */
export function wantsEqualScales({ preference, axes, projection }: Contents): boolean {
  const radii = axes.map((m) => preference?.trueRegion?.semiAxes[m] ?? NaN);
  return projection !== 'parallel' && radii.every((radius) => Math.abs(radius / radii[0] - 1) < 1e-3);
}

function marginFor([across, up]: Range[], contents: Contents, size: Size): Margin {
  const [below, beside] = [0, 1].map((a) => 16 * (titleLines(contents, a, size).length - 1));
  const [l, r, b] = [28 + beside + labelWidth(up), labelWidth(across) / 2, 40 + below].map((pixels) =>
    Math.round(pixels * contents.palette.textScale),
  );
  return { l, r, t: 8, b };
}

/** `chosen` are the user's ranges, by objective. */
export function framingOf(frame: Frame, contents: Contents, chosen: Record<number, Range>, size: Size): Framing {
  const { axes, projection, preference, closeUp } = contents;
  const framed = axes.map(
    (m) => chosen[m] ?? (closeUp ? rangeOfRegions([preference?.trueRegion], m) : homeRange(frame, m)),
  );
  const withGoal = (ranges: Range[]): Range[] =>
    ranges.map((range, a) => (chosen[axes[a]] ? range : including(range, preference?.point[axes[a]])));
  const margin = marginFor(withGoal(framed), contents, size);
  const lengths = projection === '2d' ? axisLengths({ size, margin }) : [1, 1, 1];
  const even = (ranges: Range[]): Range[] => (wantsEqualScales(contents) ? withEqualScales(ranges, lengths) : ranges);
  return { size, margin, ranges: even(withGoal(even(framed))) };
}

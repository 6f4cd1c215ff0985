/** Quality against what it cost, with a point for each archive size. */
import type { Data } from 'plotly.js';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Summary } from '../../../engine/study/statistics/summary.ts';
import { asText, type Figure } from '../../plots/figure.ts';
import type { LineAxes } from '../../plots/lines.ts';
import type { Palette } from '../../plots/palette.ts';
import type { Size } from '../../ui/useSize.ts';
import { bandFigure, type Band } from './figures.ts';

interface Trail extends Band {
  /** The archive size at each point; none for the population's level. */
  sizes?: number[];
}

const withoutSpread = (point: Summary): Summary => ({ ...point, low: point.centre, high: point.centre });

/** A band's points placed at their costs, in order of size. A trail can turn back, so it has no band. */
function trailOf(quality: Band, cost: Band): Trail {
  const steps = quality.curve.points.flatMap((point, i) => {
    const spent = cost.curve.points[i]?.centre ?? 0;
    if (!point || spent <= 0) return [];
    return { spent, size: quality.curve.x[i], point: withoutSpread(point) };
  });
  const curve = { x: steps.map(({ spent }) => spent), points: steps.map(({ point }) => point) };
  return { ...quality, curve, sizes: steps.map(({ size }) => size) };
}

/** Both lists are against the size. A band of `qualities` that has no cost is a level across the plane. */
export function planeFigure(palette: Palette, size: Size, qualities: Band[], costs: Band[], axes: LineAxes): Figure {
  const costOf = ({ name }: Band): Band | undefined => costs.find((cost) => cost.name === name);
  const trails = qualities.flatMap((band) => {
    const cost = costOf(band);
    return cost ? trailOf(band, cost) : [];
  });
  const spent = trails.flatMap(({ curve }) => curve.x);
  const x = [Math.min(...spent), Math.max(...spent)];
  // A level's band alone would set the axis, and flatten the trails.
  const levels = qualities
    .filter((band) => !costOf(band))
    .map((band) => ({
      ...band,
      curve: { x, points: band.curve.points.map((point) => point && withoutSpread(point)) },
    }));
  const { data, layout } = bandFigure(palette, size, [...levels, ...trails], axes);
  const values = `${asText(axes.y.title ?? '')}: %{y:.4~g}<br>${asText(axes.x.title)}: %{x:,.3~r}`;
  const told = data.map((trace) => {
    const trail = trails.find(({ name }) => asText(name) === trace.name);
    if (!trail) return trace;
    const hovertemplate = `${asText(trail.name)}, size %{text}<br>${values}<extra></extra>`;
    return { ...trace, text: trail.sizes?.map((count) => formatCount(count)), hovertemplate } as Data;
  });
  return { data: told, layout };
}

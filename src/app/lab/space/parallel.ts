/**
 * Parallel coordinates, from plain lines. Plotly's own trace has one colour scale for all sets, cannot be clicked,
 * takes no bands and needs WebGL.
 */
import type { Data, Layout } from 'plotly.js';
import { asText, baseLayout, type Figure } from '../../plots/figure.ts';
import { plotlyDash } from '../../plots/keys.ts';
import { labelWidth, ticksOf, type Span } from '../../plots/ticks.ts';
import type { Range } from '../state/view.ts';
import { cloudsOf, hoverEnd, hoverTexts, hoverTitle, type Cloud } from './clouds.ts';
import { goalsOf, regionsOf } from './keys.ts';
import { titlesOf } from './parallel-titles.ts';
import type { Scene } from './scene.ts';

const FRONT_LINES = 200;
/** A browser draws many short paths far faster than one long one that crosses itself, and overlaps then show. */
const LINES_PER_TRACE = 50;
/** The sizes of number that are written in full where a label would otherwise reach the next axis. */
const SHORT_PLAIN: Span = [1e-2, 1e4];

const heightOf = (value: number, [low, high]: Range): number => (value - low) / (high - low);

function lookOf({ role, opacity = 1, depth = 0 }: Cloud, count: number): { width: number; opacity: number } {
  if (role === 'front') return { width: 1, opacity: 0.3 };
  // A line that another set shares shows on both sides of it.
  if (role === 'set' && count <= 40) return { width: 1.2 + Math.min(depth, 3), opacity: opacity * 0.8 };
  if (role === 'set') return { width: 1, opacity: opacity * (count > 150 ? 0.18 : 0.4) };
  return { width: count === 1 ? 3.5 : count > 30 ? 1 : 1.8, opacity: opacity * (count > 30 ? 0.7 : 1) };
}

function linesOf({ ranges }: Scene, cloud: Cloud): Data[] {
  const { name, values, rows, colour, dash, role } = cloud;
  const texts = hoverTexts(cloud);
  const count = values.length / ranges.length;
  const drawn = role === 'front' ? Math.min(count, FRONT_LINES) : count;
  const members = Array.from({ length: drawn }, (_, i) => Math.floor((i * count) / drawn));
  const { width, opacity } = lookOf(cloud, count);
  return Array.from({ length: Math.ceil(drawn / LINES_PER_TRACE) }, (_, part): Data => {
    const own = members.slice(part * LINES_PER_TRACE, (part + 1) * LINES_PER_TRACE);
    const along = <T>(valueOf: (i: number, m: number) => T): (T | null)[] =>
      own.flatMap((i) => [...ranges.map((_, m) => valueOf(i, m)), null]);
    return {
      type: 'scatter',
      mode: 'lines',
      name: asText(name),
      x: along((_, m) => m),
      y: along((i, m) => heightOf(values[i * ranges.length + m], ranges[m])),
      line: { color: colour, width, dash: plotlyDash(dash), simplify: false },
      opacity,
      ...(rows
        ? {
            customdata: along((i) => rows[i]),
            ...(texts && { hovertext: along((i) => texts[i]).map((text) => text ?? '') }),
            // An axis's tick is its objective's name.
            text: along((i, m) => String(values[i * ranges.length + m])).map((text) => text ?? ''),
            hovertemplate: `${hoverTitle(cloud)}<br>%{x} = %{text:.6~g}${hoverEnd(cloud)}`,
          }
        : { hoverinfo: 'skip' }),
    };
  });
}

function preferenceTraces(scene: Scene): Data[] {
  const { preference, axes, ranges } = scene;
  if (!preference) return [];
  const bands = regionsOf(scene).map(({ name, centre, semiAxes, colour, dash }): Data => {
    const edge = (sign: number): number[] => axes.map((m) => heightOf(centre[m] + sign * semiAxes[m], ranges[m]));
    return {
      type: 'scatter',
      mode: 'lines',
      name,
      x: [...axes, ...axes.toReversed(), 0],
      y: [...edge(-1), ...edge(1).reverse(), edge(-1)[0]],
      fill: dash ? 'none' : 'toself',
      fillcolor: `${colour}22`,
      line: { color: colour, width: 1.2, dash: plotlyDash(dash) },
      hoverinfo: 'skip',
    };
  });
  const goals = goalsOf(scene).map(({ name, colour, shape, point }): Data => {
    const y = axes.map((m) => heightOf(point[m], ranges[m]));
    const line = { color: colour, width: shape === 'star' ? 2 : 1, dash: plotlyDash('dash') };
    return {
      type: 'scatter',
      mode: 'lines+markers',
      name,
      x: axes,
      y,
      line,
      marker: { symbol: shape, size: 11 },
      hoverinfo: 'skip',
    };
  });
  return [...bands, ...goals];
}

export function parallelFigure(scene: Scene): Figure {
  const { palette, axes, ranges, size } = scene;
  const { textScale } = palette;
  // The first axis has only half a spacing to its left for its labels.
  const left = Math.max(4, Math.ceil(6 + textScale * labelWidth(ranges[0]) - size.width / axes.length / 2));
  const spacing = (size.width - left) / axes.length;
  const titles = titlesOf(scene, spacing);
  // Axes with one scale share the first one's labels, which leaves the lines clear.
  const isShared = ranges.every((range) =>
    range.every((end, i) => Math.abs(heightOf(end, ranges[0]) - i) * size.height < 1),
  );
  const plainOf = (m: number): Span | undefined =>
    m > 0 && textScale * labelWidth(ranges[m]) > spacing - 8 ? SHORT_PLAIN : undefined;
  const labels = (isShared ? [0] : axes).flatMap((m) =>
    ticksOf(ranges[m], spacing < 60 || size.height < 260 ? 4 : 6, plainOf(m)).map(({ value, text }) => ({
      x: m,
      y: heightOf(value, ranges[m]),
      text,
      xanchor: 'right',
      xshift: -2,
      showarrow: false,
      borderpad: 0,
      bgcolor: `${palette.paper}cc`,
      font: { size: 10 * textScale, color: palette.ink },
    })),
  );
  const line = { color: palette.muted, width: 1 };
  return {
    data: [...cloudsOf(scene).flatMap((cloud) => linesOf(scene, cloud)), ...preferenceTraces(scene)],
    layout: {
      ...baseLayout(palette, size, { l: left, r: 4, t: 10, b: 14 + titles.height }),
      dragmode: false,
      annotations: labels as Layout['annotations'],
      shapes: axes.map((m) => ({ type: 'line', x0: m, x1: m, y0: 0, y1: 1, line })),
      xaxis: {
        range: [-0.5, axes.length - 0.5],
        tickvals: axes,
        ticktext: titles.texts,
        tickangle: titles.angle,
        ticklabeloverflow: 'allow',
        tickfont: { size: titles.size, color: palette.ink },
        showgrid: false,
        zeroline: false,
        fixedrange: true,
      },
      yaxis: { range: [-0.01, 1.01], visible: false, fixedrange: true },
    },
  };
}

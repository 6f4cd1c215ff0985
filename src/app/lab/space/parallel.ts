/**
 * Parallel coordinates, from plain lines. Plotly's own trace has one colour scale for all sets, cannot be clicked,
 * takes no bands and needs WebGL.
 */
import type { Data, Layout } from 'plotly.js';
import { formatNumber } from '../../../engine/messages/text.ts';
import { asText, baseLayout, type Figure } from '../../plots/figure.ts';
import type { Range } from '../state/view.ts';
import { GOAL_NAME, regionsOf } from './regions.ts';
import { cloudsOf, titleOf, type Cloud, type Scene } from './scene.ts';

const FRONT_LINES = 200;
/** A browser draws many short paths far faster than one long one that crosses itself, and overlaps then show. */
const LINES_PER_TRACE = 50;
const CHARACTER_WIDTH = 6.6;

const heightOf = (value: number, [low, high]: Range): number => (value - low) / (high - low);

function ticksOf([low, high]: Range, most: number): number[] {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (factor * power) <= most) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}

function lookOf({ role, opacity = 1 }: Cloud, count: number): { width: number; opacity: number } {
  if (role === 'front') return { width: 1, opacity: 0.3 };
  if (role === 'set') return { width: 1, opacity: opacity * (count > 150 ? 0.18 : 0.5) };
  return { width: count === 1 ? 3.5 : count > 30 ? 1 : 1.8, opacity: count > 30 ? 0.7 : 1 };
}

function linesOf({ ranges }: Scene, cloud: Cloud): Data[] {
  const { name, values, rows, colour, role } = cloud;
  const count = values.length / ranges.length;
  const drawn = role === 'front' ? Math.min(count, FRONT_LINES) : count;
  const members = Array.from({ length: drawn }, (_, i) => Math.floor((i * count) / drawn));
  const { width, opacity } = lookOf(cloud, count);
  const parts = Array.from({ length: Math.ceil(drawn / LINES_PER_TRACE) }, (_, part): Data => {
    const own = members.slice(part * LINES_PER_TRACE, (part + 1) * LINES_PER_TRACE);
    const along = (valueOf: (i: number, m: number) => number): (number | null)[] =>
      own.flatMap((i) => [...ranges.map((_, m) => valueOf(i, m)), null]);
    return {
      type: 'scatter',
      mode: 'lines',
      name: asText(name),
      showlegend: false,
      x: along((_, m) => m),
      y: along((i, m) => heightOf(values[i * ranges.length + m], ranges[m])),
      line: { color: colour, width, simplify: false },
      opacity,
      ...(rows
        ? { customdata: along((i) => rows[i]), hovertemplate: `${asText(name)}, row %{customdata}<extra></extra>` }
        : { hoverinfo: 'skip' }),
    };
  });
  // One of these pale lines alone would be invisible in a saved figure's legend.
  return [
    ...parts,
    { type: 'scatter', mode: 'lines', name: asText(name), x: [null], y: [null], line: { color: colour } },
  ];
}

function preferenceTraces(scene: Scene): Data[] {
  const { preference, axes, ranges, palette } = scene;
  if (!preference) return [];
  const bands = regionsOf(scene).map(({ name, centre, semiAxes, dotted }): Data => {
    const edge = (sign: number): number[] => axes.map((m) => heightOf(centre[m] + sign * semiAxes[m], ranges[m]));
    return {
      type: 'scatter',
      mode: 'lines',
      name,
      x: [...axes, ...axes.toReversed(), 0],
      y: [...edge(-1), ...edge(1).reverse(), edge(-1)[0]],
      fill: dotted ? 'none' : 'toself',
      fillcolor: `${palette.goal}22`,
      line: { color: dotted ? palette.ink : palette.goal, width: 1.2, dash: dotted ? 'dot' : 'solid' },
      hoverinfo: 'skip',
    };
  });
  const y = axes.map((m) => heightOf(preference.point[m], ranges[m]));
  const look = { line: { color: palette.goal, width: 2, dash: 'dash' }, marker: { symbol: 'star', size: 11 } } as const;
  return [
    ...bands,
    { type: 'scatter', mode: 'lines+markers', name: GOAL_NAME, x: axes, y, ...look, hoverinfo: 'skip' },
  ];
}

/** Breaks a title into at most three lines of about `width` characters. */
function wrapped(title: string, width: number): string {
  const lines = title.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, 'gu')) ?? [];
  return (lines.length > 3 ? [...lines.slice(0, 2), `${lines[2]}…`] : lines).map(asText).join('<br>');
}

export function parallelFigure(scene: Scene): Figure {
  const { palette, columns, axes, ranges, size } = scene;
  const spacing = size.width / axes.length;
  const titles = axes.map((m) => wrapped(titleOf(columns, m), Math.max(4, Math.floor(spacing / CHARACTER_WIDTH) - 1)));
  const titleLines = Math.max(...titles.map((title) => title.split('<br>').length));
  const labels = axes.flatMap((m) =>
    ticksOf(ranges[m], spacing < 60 || size.height < 260 ? 3 : 6).map((value) => ({
      x: m,
      y: heightOf(value, ranges[m]),
      text: formatNumber(value, 6).replace(/(\.\d*?[1-9])0+$/, '$1'),
      xanchor: 'right',
      xshift: -2,
      showarrow: false,
      borderpad: 0,
      bgcolor: `${palette.paper}cc`,
      font: { size: 10 },
    })),
  );
  const line = { color: palette.muted, width: 1 };
  return {
    data: [...cloudsOf(scene).flatMap((cloud) => linesOf(scene, cloud)), ...preferenceTraces(scene)],
    layout: {
      ...baseLayout(palette, size, { l: 4, r: 4, t: 10, b: 14 + 15 * titleLines }),
      dragmode: false,
      annotations: labels as Layout['annotations'],
      shapes: axes.map((m) => ({ type: 'line', x0: m, x1: m, y0: 0, y1: 1, line })),
      xaxis: {
        range: [-0.5, axes.length - 0.5],
        tickvals: axes,
        ticktext: titles,
        tickangle: 0,
        tickfont: { size: 12, color: palette.ink },
        showgrid: false,
        zeroline: false,
        fixedrange: true,
      },
      yaxis: { range: [-0.01, 1.01], visible: false, fixedrange: true },
    },
  };
}

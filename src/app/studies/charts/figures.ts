/** A study's two kinds of figure: boxes over the seeds, and lines with a band. */
import type { Data } from 'plotly.js';
import type { Curve } from '../../../engine/study/report/model.ts';
import type { Summary } from '../../../engine/study/statistics/summary.ts';
import { asText, axisOf, baseLayout, type Figure } from '../../plots/figure.ts';
import { lineFigure, type Line, type LineAxes } from '../../plots/lines.ts';
import type { Palette } from '../../plots/palette.ts';
import type { Size } from '../../ui/useSize.ts';
import type { LevelStyle } from '../results/parts.tsx';

export interface Box extends LevelStyle {
  name: string;
  values: number[];
  seeds: number[];
}

export interface Band extends LevelStyle {
  name: string;
  curve: Curve;
}

const WASH = '26';
/** Bands that lie on one another are together no darker than this many. */
const MOST_WASHES = 3;
const LONGEST_TICK = 26;

const shortened = (name: string): string =>
  name.length > LONGEST_TICK ? `${name.slice(0, LONGEST_TICK / 2)}…${name.slice(1 - LONGEST_TICK / 2)}` : name;

/** The boxes lie flat, which leaves room for their names. */
export function boxFigure(palette: Palette, size: Size, boxes: Box[], title?: string): Figure {
  const data = boxes.map(({ name, values, seeds, colour, shape }, i) => ({
    type: 'box',
    orientation: 'h',
    name: asText(name),
    x: values,
    y: values.map(() => i),
    text: seeds.map(String),
    // For an odd number of seeds, these are the tables' quartiles.
    quartilemethod: 'inclusive',
    boxpoints: 'all',
    pointpos: 0,
    jitter: 0.5,
    width: 0.62,
    hoveron: 'points',
    hovertemplate: `${asText(name)}<br>%{x:.6~g} with seed %{text}<extra></extra>`,
    marker: { color: colour, symbol: shape, size: 4.5, opacity: 0.8 },
    line: { color: colour, width: 1.3 },
    fillcolor: colour + WASH,
    showlegend: false,
  }));
  const layout = baseLayout(palette, size, { l: 12, r: 22, t: 4, b: 42 });
  return {
    data: data as Data[],
    layout: {
      ...layout,
      margin: { ...layout.margin, autoexpand: true },
      dragmode: false,
      xaxis: { ...axisOf(palette, title), fixedrange: true, nticks: 5, tickangle: 0 },
      yaxis: {
        ...axisOf(palette),
        tickvals: boxes.map((_, i) => i),
        ticktext: boxes.map(({ name }) => asText(shortened(name))),
        tickfont: { color: palette.ink },
        range: [boxes.length - 0.5, -0.5],
        automargin: true,
        fixedrange: true,
        showgrid: false,
      },
    },
  };
}

const isDrawn = (point: Summary | null, log = false): point is Summary => point !== null && (!log || point.centre > 0);

/** On a log axis, a band that would reach zero ends at its line. */
function shadeOf({ curve: { x, points }, colour }: Band, opacity: number, log = false): Data {
  const known = points.flatMap((point, i) => (isDrawn(point, log) ? { ...point, at: x[i] } : []));
  const back = known.toReversed();
  return {
    type: 'scatter',
    mode: 'lines',
    x: [...known, ...back].map(({ at }) => at),
    y: [...known.map(({ high }) => high), ...back.map(({ low, centre }) => (log && low <= 0 ? centre : low))],
    fill: 'toself',
    fillcolor: colour + WASH,
    opacity,
    line: { width: 0 },
    hoverinfo: 'skip',
    showlegend: false,
  };
}

/** Up to this many points, each has its marker. */
const MARKED = 25;

export function bandFigure(palette: Palette, size: Size, bands: Band[], axes: LineAxes): Figure {
  const lines = bands.map(({ curve: { x, points }, ...style }): Line => ({
    ...style,
    x,
    y: points.map((point) => (isDrawn(point, axes.y.log) ? point.centre : null)),
  }));
  const shades = bands.map((band) => shadeOf(band, Math.min(1, MOST_WASHES / bands.length), axes.y.log));
  const { data, layout } = lineFigure(palette, size, lines, axes, shades);
  // Markers go on the lines' own traces, so that a saved figure's legend shows them too.
  const marked = data.map((trace) => {
    const line = lines.find(({ name, x }) => asText(name) === trace.name && x.length <= MARKED);
    const marker = { color: line?.colour, symbol: line?.shape, size: 5.5 };
    return line ? ({ ...trace, mode: 'lines+markers', marker } as Data) : trace;
  });
  const margin = { ...layout.margin, b: 42, autoexpand: true };
  return {
    data: marked,
    layout: {
      ...layout,
      margin,
      xaxis: { ...layout.xaxis, tickformat: ',~f' },
      yaxis: { ...layout.yaxis, automargin: true },
    },
  };
}

/** Final sets against two objectives, or against all on parallel axes. They are SVG, so any number can be shown. */
import type { Data } from 'plotly.js';
import { formatNumber } from '../../engine/messages/text.ts';
import { asText, axisOf, baseLayout, type Figure } from '../plots/figure.ts';
import type { Palette } from '../plots/palette.ts';
import { notationOf } from '../plots/ticks.ts';
import { abridged } from '../ui/abridged.ts';
import type { Size } from '../ui/useSize.ts';
import { dashOf, type Look } from './looks.ts';

export interface Cloud extends Look {
  name: string;
  points: number[][];
  /** The true front, which lies behind the sets. */
  backdrop?: boolean;
}

export interface Axis {
  title: string;
  low: number;
  high: number;
}

/** On parallel axes, more lines of one set are a solid band. */
export const MOST_LINES = 150;

/** Axes that hold all of `clouds`, so that panels side by side can be compared. */
export const axesOf = (titles: string[], clouds: Cloud[]): Axis[] =>
  titles.map((title, m) => {
    let [low, high] = [Infinity, -Infinity];
    for (const { points } of clouds)
      for (const point of points) [low, high] = [Math.min(low, point[m]), Math.max(high, point[m])];
    if (low < high) return { title, low, high };
    const [centre, reach] = low === high ? [low, Math.abs(low) / 10 || 1] : [0, 1];
    return { title, low: centre - reach, high: centre + reach };
  });

/** A small set must not be hidden by a large one. */
const layered = (clouds: Cloud[]): Cloud[] =>
  clouds.toSorted((a, b) => Number(!a.backdrop) - Number(!b.backdrop) || b.points.length - a.points.length);

/** Its margins grow for long names and numbers. */
function layoutOf(palette: Palette, size: Size): Figure['layout'] {
  const layout = baseLayout(palette, size, { l: 40, r: 12, t: 6, b: 42 });
  return { ...layout, margin: { ...layout.margin, autoexpand: true } };
}

/** An open marker shows around a filled one at the same place. */
const ringOf = (shape: string): number => (shape.endsWith('-open') ? 4 : 0);

const LONGEST_AXIS_TITLE = 40;

export function planeFigure(palette: Palette, size: Size, clouds: Cloud[], axes: Axis[], [x, y]: number[]): Figure {
  const data = layered(clouds).map(({ name, points, colour, shape, backdrop }) => ({
    type: 'scatter',
    mode: 'markers',
    name: asText(name),
    x: points.map((point) => point[x]),
    y: points.map((point) => point[y]),
    marker: { color: colour, symbol: shape, size: backdrop ? 2.5 : (points.length > 400 ? 3.5 : 5.5) + ringOf(shape) },
    hovertemplate: `${asText(name)}<br>%{x:.5~g}, %{y:.5~g}<extra></extra>`,
  }));
  const axis = ({ title, low, high }: Axis): object => {
    const margin = (high - low) / 25;
    return {
      ...axisOf(palette, abridged(title, LONGEST_AXIS_TITLE)),
      ...notationOf([low, high], [1e-4, 1e6]),
      range: [low - margin, high + margin],
      nticks: 6,
      automargin: true,
    };
  };
  return {
    data: data as Data[],
    layout: { ...layoutOf(palette, size), xaxis: axis(axes[x]), yaxis: axis(axes[y]) },
  };
}

const LONGEST_TITLE = 18;

const briefly = (value: number): string =>
  Math.abs(value) >= 1e5 ? value.toExponential(1).replace('+', '') : formatNumber(value, 2);

/** Each axis runs from its own least value to its greatest, which stand at its ends. */
export function parallelFigure(palette: Palette, size: Size, clouds: Cloud[], axes: Axis[]): Figure {
  const data = layered(clouds).map(({ name, points, colour, pattern, backdrop }) => {
    const count = Math.min(points.length, MOST_LINES);
    const few = !backdrop && count <= MOST_LINES / 5;
    const drawn = Array.from({ length: count }, (_, i) => points[Math.floor((i * points.length) / count)]);
    return {
      type: 'scatter',
      mode: 'lines',
      name: asText(name),
      x: drawn.flatMap(() => [...axes.keys(), null]),
      y: drawn.flatMap((point) => [...axes.map(({ low, high }, m) => (point[m] - low) / (high - low)), null]),
      line: { color: colour, width: few ? 1.3 : 0.7, dash: dashOf(pattern) },
      opacity: few ? 0.9 : 0.45,
      hoverinfo: 'skip',
    };
  });
  const longest = Math.max(...axes.flatMap(({ low, high }) => [briefly(low).length, briefly(high).length]));
  const textangle = (size.width - 50) / axes.length < 6.5 * longest ? -90 : 0;
  const ends = axes.flatMap(({ low, high }, x) =>
    [low, high].map((value, y) => ({
      ...({ x, y, textangle, yanchor: y ? 'bottom' : 'top', showarrow: false } as const),
      text: briefly(value),
      font: { size: 10 },
      bgcolor: palette.paper,
      yshift: y ? 2 : -2,
    })),
  );
  const room = textangle === 0 ? 0.14 : 0.3;
  return {
    data: data as Data[],
    layout: {
      ...layoutOf(palette, size),
      dragmode: false,
      annotations: ends,
      xaxis: {
        ...axisOf(palette, 'Objective'),
        tickvals: [...axes.keys()],
        ticktext: axes.map(({ title }) => asText(abridged(title, LONGEST_TITLE))),
        ticklabeloverflow: 'allow',
        range: [-0.4, axes.length - 0.6],
        gridcolor: palette.axis,
        automargin: true,
        fixedrange: true,
      },
      yaxis: {
        ...axisOf(palette, 'Least to greatest'),
        range: [-room, 1 + room],
        tickvals: [],
        fixedrange: true,
      },
    },
  };
}

/** Line charts. They are SVG, so they take no WebGL context and save as vectors. */
import type { Data } from 'plotly.js';
import { formatCount } from '../../engine/messages/text.ts';
import type { Size } from '../ui/useSize.ts';
import { asText, axisOf, baseLayout, type Figure, type Margin } from './figure.ts';
import { plotlyDash, type Dash } from './keys.ts';
import type { Palette, Style } from './palette.ts';
import { notationOf, wholeSteps, type Span } from './ticks.ts';

export interface Line extends Style {
  name: string;
  x: number[];
  y: (number | null)[];
  dash?: Dash;
  width?: number;
  /** A pale backdrop to another line of the same name. */
  faint?: boolean;
  /** More is to come, so it has no end marker. */
  unfinished?: boolean;
  /** Which points are estimates. */
  estimated?: boolean[];
}

export interface LineAxes {
  x: { title: string; range?: [number, number]; log?: boolean };
  y: { title?: string; range?: [number, number]; log?: boolean; fromZero?: boolean };
}

export const LINE_MARGIN: Omit<Margin, 'b'> = { l: 54, r: 16, t: 6 };
/** Beneath the axis, at the usual size of type. */
const FOOT = { labels: 20, title: 14 };
const WIDTH = 1.6;
/** The sizes of number whose digits fit into the left margin. */
const NARROW_PLAIN: Span = [1e-3, 1e6];

/** A solid line ends in its set's marker, which tells it from the others without colour. */
function tracesOf(source: Line): Data[] {
  const { name, x, y, colour, shape, dash = 'solid', width = WIDTH, faint, unfinished, estimated } = source;
  const hoverOf = (sign: string): string => `${asText(name)}<br>${sign}%{y:.4~g} at %{x:,}<extra></extra>`;
  const [exact, rough] = [hoverOf(''), hoverOf('≈ ')];
  const hovers = y.map((_, i) => (estimated?.[i] ? rough : exact));
  const line = { color: colour, width, dash: plotlyDash(dash) };
  const last = y.findLastIndex((value) => value !== null);
  const stroke: Data = { type: 'scatter', mode: 'lines', name: asText(name), x, y, line, hovertemplate: hovers };
  if (faint) return [{ ...stroke, opacity: 0.15, showlegend: false }];
  if (last < 0 || unfinished || (dash !== 'solid' && x.length > 1)) return [stroke];
  const marker = { color: colour, symbol: shape, size: 7 };
  return [
    stroke,
    {
      type: 'scatter',
      mode: 'markers',
      x: [x[last]],
      y: [y[last]],
      marker,
      cliponaxis: false,
      showlegend: false,
      hovertemplate: hovers[last],
    },
  ];
}

/** A line that later ones cover exactly is drawn wider, so that it shows on both sides of them. */
function showingAround(line: Line, index: number, lines: Line[]): Line {
  const { x, y, width = WIDTH, faint } = line;
  const covers = (other: Line): boolean =>
    !other.faint && other.y.length === y.length && y.every((value, i) => value === other.y[i] && x[i] === other.x[i]);
  return faint ? line : { ...line, width: width + 2 * Math.min(3, lines.slice(index + 1).filter(covers).length) };
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function tickText(digit: number, decade: number): string {
  if (decade >= -4 && decade <= 4) return formatCount(Number(`${digit}e${decade}`));
  const power = String(decade)
    .replace('-', '⁻')
    .replace(/\d/g, (figure) => SUPERSCRIPTS[Number(figure)]);
  return `${digit > 1 ? `${digit}·` : ''}10${power}`;
}

/** Between two powers of ten, Plotly's own ticks are bare digits. */
function logTicks(values: number[], cramped: boolean): { tickvals?: number[]; ticktext?: string[] } {
  const logs = values.filter((value) => value > 0).map(Math.log10);
  const [low, high] = [
    logs.reduce((a, b) => Math.min(a, b), Infinity),
    logs.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  if (!(high - low >= 0.8)) return {};
  const stride = Math.ceil((high - low) / (cramped ? 4 : 5));
  const decades = Array.from({ length: 8 }, (_, i) => stride * (Math.floor(low / stride) + i - 1));
  const digits = high - low > 2 ? [1] : cramped ? [1, 3] : [1, 2, 5];
  const ticks = decades.flatMap((decade) => digits.map((digit) => [digit, decade]));
  return {
    tickvals: ticks.map(([digit, decade]) => Number(`${digit}e${decade}`)),
    ticktext: ticks.map(([digit, decade]) => tickText(digit, decade)),
  };
}

/** `extras` are drawn beneath the lines: bands, say. */
export function lineFigure(
  palette: Palette,
  size: Size,
  lines: Line[],
  { x, y }: LineAxes,
  extras: Data[] = [],
): Figure {
  const cramped = size.height < 130;
  const scaleOf = (axis: LineAxes['y'], values: (number | null)[], steps: number, plain?: Span): object => {
    const known = values.filter((value) => value !== null);
    if (axis.log) return { type: 'log', ...logTicks(known, cramped) };
    const ends = axis.range ?? (axis.fromZero ? [0] : []);
    return { ...notationOf(axis.range ?? known, plain), ...wholeSteps(known.concat(ends), steps) };
  };
  const b = Math.round((FOOT.labels + (x.title ? FOOT.title : 0)) * palette.textScale);
  const layout = baseLayout(palette, size, { ...LINE_MARGIN, b });
  return {
    data: [...extras, ...lines.map(showingAround).flatMap(tracesOf)],
    layout: {
      ...layout,
      // A title needs room beside labels of any length.
      margin: { ...layout.margin, autoexpand: Boolean(y.title) },
      dragmode: false,
      xaxis: {
        ...axisOf(palette),
        title: { text: asText(x.title), standoff: 2, font: { size: 11 * palette.textScale } },
        ...scaleOf(
          x,
          lines.flatMap((line) => line.x),
          10,
        ),
        range: x.range,
        fixedrange: true,
        showgrid: false,
        tickangle: 0,
        nticks: size.width < 260 ? 4 : undefined,
      },
      yaxis: {
        ...axisOf(palette, y.title),
        ...scaleOf(
          y,
          lines.flatMap((line) => line.y),
          5,
          NARROW_PLAIN,
        ),
        range: y.range,
        rangemode: y.fromZero ? 'tozero' : 'normal',
        fixedrange: true,
        automargin: Boolean(y.title),
        nticks: size.height < 90 ? 3 : cramped ? 5 : 6,
      },
    },
  };
}

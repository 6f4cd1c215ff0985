/** A column's attainment surfaces, and the difference between two columns. */
import type { Data } from 'plotly.js';
import { formatCount } from '../../../../engine/messages/text.ts';
import { SHADES, type Attained, type Surfaces } from '../../../../workers/study/attainment-protocol.ts';
import { asText, axisOf, baseLayout, wrapped, type Figure } from '../../../plots/figure.ts';
import { plotlyDash, type Key } from '../../../plots/keys.ts';
import type { Palette } from '../../../plots/palette.ts';
import { labelWidth, notationOf } from '../../../plots/ticks.ts';
import type { Size } from '../../../ui/useSize.ts';

/** Traces, and what a legend says of them. */
export interface Drawing {
  data: Data[];
  keys: Key[];
}

export interface Side {
  name: string;
  colour: string;
}

const tinted = (colour: string, opacity: number): string =>
  `rgba(${[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)).join(',')},${opacity})`;

function lineOf(path: number[][], { name, colour, dash, width }: Key): Data {
  return {
    type: 'scatter',
    mode: 'lines',
    name: asText(name),
    x: path.map(([x]) => x),
    y: path.map(([, y]) => y),
    line: { color: colour, width, dash: plotlyDash(dash) },
    hovertemplate: `${asText(name)}<br>%{x}, %{y}<extra></extra>`,
  };
}

const areaOf = (outline: (number | null)[][], { name, colour }: Key): Data => ({
  type: 'scatter',
  mode: 'none',
  name: asText(name),
  x: outline.map(([x]) => x),
  y: outline.map(([, y]) => y),
  fill: 'toself',
  fillcolor: colour,
  hoverinfo: 'skip',
});

export function surfacesDrawing({ runs, levels, paths }: Surfaces, { colour }: Side): Drawing {
  const share = (i: number): string => `${formatCount(levels[i])} of ${formatCount(runs)}`;
  const lines: [number, Key][] = [
    [0, { name: `Best (${share(0)})`, colour, dash: 'dot', width: 1.2 }],
    [2, { name: `Median (${share(2)})`, colour, width: 1.8 }],
    [4, { name: `Worst (${share(4)})`, colour, dash: 'dash', width: 1.2 }],
  ];
  const band: Key = {
    name: `Quartiles (${formatCount(levels[1])} to ${share(3)})`,
    colour: tinted(colour, 0.3),
    shape: 'square',
  };
  return {
    data: [areaOf([...paths[1], ...paths[3].toReversed()], band), ...lines.map(([i, key]) => lineOf(paths[i], key))],
    keys: [...lines.map(([, key]) => key), band],
  };
}

const OPACITY = { least: 0.24, most: 0.95 };

/** From the faintest to the strongest. `upTo` is in per cent of the runs. */
export const shadesOf = ({ colour }: Side): { colour: string; upTo: number }[] =>
  Array.from({ length: SHADES }, (_, i) => ({
    colour: tinted(colour, OPACITY.least + ((OPACITY.most - OPACITY.least) * i) / (SHADES - 1)),
    upTo: (100 * (i + 1)) / SHADES,
  }));

export const boundsKey = ({ front }: Palette): Key => ({ name: 'Best and worst of both', colour: front, width: 1 });

export function differenceDrawing({ patches, bounds }: Attained, sides: Side[], border: Key): Drawing {
  const layers = sides.flatMap((side, position) =>
    shadesOf(side).map(({ colour, upTo }, i) => {
      const key: Key = { name: `${side.name}, by up to ${upTo}%`, colour, shape: 'square' };
      const own = patches.filter(({ shade }) => shade === (position === 0 ? i + 1 : -i - 1));
      const outline = own.flatMap(({ corners: [x, y, u, v] }) => [
        [x, y],
        [u, y],
        [u, v],
        [x, v],
        [null, null],
      ]);
      return { key, trace: areaOf(outline, key) };
    }),
  );
  return {
    data: [...bounds.map((path) => lineOf(path, border)), ...layers.map(({ trace }) => trace)],
    keys: [...(patches.length > 0 ? layers.map(({ key }) => key) : []), border],
  };
}

/** In pixels at the usual size of type: a title's letter, the least gap between labels, and what the other axis takes. */
const ROOM = { letter: 6.6, gap: 24, margins: [110, 60] };

export function attainmentFigure(
  palette: Palette,
  size: Size,
  { names, maximize, frame }: Attained,
  { data }: Drawing,
): Figure {
  const layout = baseLayout(palette, size, { l: 54, r: 16, t: 6, b: 42 });
  const [xaxis, yaxis] = names.map((name, m) => {
    const range: [number, number] = [frame.lower[m], frame.upper[m]];
    const length = ([size.width, size.height][m] - ROOM.margins[m]) / palette.textScale;
    const lines = wrapped(maximize[m] ? `${name} (maximised)` : name, Math.max(12, Math.floor(length / ROOM.letter)));
    const axis = axisOf(palette);
    return {
      ...axis,
      ...notationOf(range),
      title: { ...axis.title, text: lines.join('<br>') },
      range,
      automargin: true,
      nticks: m === 0 ? Math.max(3, Math.min(7, Math.floor(length / (labelWidth(range) + ROOM.gap)) + 1)) : 7,
    };
  });
  return {
    data,
    layout: {
      ...layout,
      margin: { ...layout.margin, autoexpand: true },
      dragmode: 'zoom',
      xaxis: { ...xaxis, tickangle: 0 },
      yaxis,
    },
  };
}

/** Two objectives against each other. */
import type { Data } from 'plotly.js';
import { asText, axisOf, baseLayout, type Figure } from '../../plots/figure.ts';
import { plotlyDash, type MarkShape } from '../../plots/keys.ts';
import { labelWidth, notationOf } from '../../plots/ticks.ts';
import { styleOf } from '../styleOf.ts';
import { cloudsOf, coordinates, hoverOf, type Cloud } from './clouds.ts';
import { axisLengths } from './geometry.ts';
import { goalsOf, regionsOf, mechanismKey } from './keys.ts';
import { mechanismPaths } from './mechanisms.ts';
import { CIRCLE, joined } from './paths.ts';
import { titleLines, type Scene } from './scene.ts';

/** Above this many markers WebGL draws faster than SVG. */
const MOST_SVG_POINTS = 1200;
/** A step this many times the median lies between two pieces of a front. */
const GAP_FACTOR = 8;
/** A mechanism of more lines than this is drawn paler, so that the points stand out from it. */
const DENSE_PATHS = 120;
/** These reach further than a circle of the same size, and would cover the next larger one. */
const SHAPE_SCALE: Partial<Record<MarkShape, number>> = { square: 0.85, diamond: 0.9 };

function frontCurve({ axes, ranges }: Scene, { name, values, colour }: Cloud): Data {
  const points = Array.from({ length: values.length / 2 }, (_, i) => axes.map((m) => values[2 * i + m])).sort(
    (a, b) => a[0] - b[0],
  );
  const extents = [0, 1].map(
    (a) => Math.abs(points[points.length - 1][a] - points[0][a]) || ranges[a][1] - ranges[a][0],
  );
  const steps = points.map((point, i) =>
    i === 0 ? 0 : Math.hypot(...point.map((value, a) => (value - points[i - 1][a]) / extents[a])),
  );
  const longest = GAP_FACTOR * steps.toSorted((a, b) => a - b)[steps.length >> 1];
  const pieces: number[][][] = [[]];
  points.forEach((point, i) => (steps[i] > longest ? pieces.push([point]) : pieces[pieces.length - 1].push(point)));
  return {
    type: 'scatter',
    mode: 'lines',
    name,
    x: joined(pieces, 0),
    y: joined(pieces, 1),
    line: { color: colour, width: 1.5, simplify: false },
    hoverinfo: 'skip',
  };
}

function mechanismTraces(scene: Scene): Data[] {
  const { layers, axes, ranges, palette, mechanisms } = scene;
  if (!mechanisms) return [];
  const byObjective = [0, 1].map((m) => ranges[axes.indexOf(m)]);
  return layers.flatMap((layer): Data[] => {
    const paths = mechanismPaths(layer, byObjective);
    if (!paths?.length) return [];
    const line = { color: styleOf(palette, layer).colour, width: 1 };
    return [
      {
        type: 'scatter',
        mode: 'lines',
        name: mechanismKey(scene, layer)?.name,
        x: joined(paths, axes[0]),
        y: joined(paths, axes[1]),
        line,
        // A single line lies over nothing of its kind, and would be lost if it were as faint.
        opacity: paths.length > DENSE_PATHS ? 0.18 : paths.length > 1 ? 0.4 : 0.9,
        hoverinfo: 'skip',
      },
    ];
  });
}

function preferenceTraces(scene: Scene): Data[] {
  const { preference, axes } = scene;
  if (!preference) return [];
  const circles = regionsOf(scene).map(({ name, centre, semiAxes, colour, dash }): Data => {
    const [x, y] = axes.map((m, a) => CIRCLE.map((point) => centre[m] + semiAxes[m] * point[a]));
    const line = { color: colour, width: 1.5, dash: plotlyDash(dash) };
    return { type: 'scatter', mode: 'lines', name, x, y, line, hoverinfo: 'skip' };
  });
  const goals = goalsOf(scene).map(({ name, colour, shape, point }): Data => {
    const [x, y] = axes.map((m) => [point[m]]);
    const marker = { color: colour, symbol: shape, size: 13 };
    return { type: 'scatter', mode: 'markers', name, x, y, marker, hoverinfo: 'skip' };
  });
  return [...circles, ...goals];
}

export function planeFigure(scene: Scene): Figure {
  const { palette, columns, axes, ranges } = scene;
  const dimension = columns.objectives.length;
  const all = cloudsOf(scene);
  const clouds = all.filter(({ shape }) => shape);
  const count = clouds.reduce((sum, { values }) => sum + values.length / dimension, 0);
  const type = scene.webGl && !scene.small && count > MOST_SVG_POINTS ? 'scattergl' : 'scatter';
  const markers = clouds.map((cloud) => {
    const { name, colour, shape, size, opacity, role, values, nested } = cloud;
    // Pale outlines would wash out many markers, and eat into the one beneath.
    const outline = shape?.endsWith('-open')
      ? { width: role === 'mark' ? 1.6 : 1.1, color: colour }
      : { width: size > 5 && !nested && values.length <= 60 * dimension ? 0.6 : 0, color: palette.paper };
    return {
      type,
      mode: 'markers',
      name: asText(name),
      x: coordinates(cloud, dimension, axes[0]),
      y: coordinates(cloud, dimension, axes[1]),
      marker: {
        color: colour,
        symbol: shape,
        size: size * (SHAPE_SCALE[shape ?? 'circle'] ?? 1),
        opacity,
        line: outline,
      },
      ...hoverOf(scene, cloud),
    } as Data;
  });
  const pitches = [labelWidth(ranges[0]) + 14, 30].map((pixels) => pixels * palette.textScale);
  const axis = axisOf(palette);
  const [xaxis, yaxis] = axes.map((_, a) => ({
    ...axis,
    title: { ...axis.title, text: titleLines(scene, a, scene.size).join('<br>') },
    ...notationOf(ranges[a]),
    range: ranges[a],
    nticks: Math.max(3, Math.min(10, Math.floor(axisLengths(scene)[a] / pitches[a]) + 1)),
    tickangle: 0,
  }));
  return {
    data: [
      ...mechanismTraces(scene),
      ...all.filter(({ shape }) => !shape).map((front) => frontCurve(scene, front)),
      ...markers,
      ...preferenceTraces(scene),
    ],
    layout: { ...baseLayout(palette, scene.size, scene.margin), xaxis, yaxis, dragmode: 'zoom', hoverdistance: 6 },
  };
}

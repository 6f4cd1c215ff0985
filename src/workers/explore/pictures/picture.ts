/** Draws the designs of a plot. The page lays axes, brushes and names over them. */
import { range } from '../../../engine/points/points.ts';
import { placesOn } from '../placing.ts';
import type { Sheet } from '../sheet.ts';
import { markDots, project, radiusOf } from './dots.ts';
import { Ink, type Opacity } from './ink.ts';
import { backdropOf, layersOf, within, type Layer } from './layers.ts';
import { fillLines, markLines } from './lines.ts';
import type { Lines, Picture, PictureRequest } from './picture-protocol.ts';

const DOT_OPACITY: Record<Layer['name'], Opacity> = {
  outside: [0.14, 0.26],
  dominated: [0.3, 0.6],
  front: [0.88, 1],
};

function lineOpacity({ name, indices: { length } }: Layer): Opacity {
  if (name !== 'front') return name === 'outside' ? [0.06, 0.16] : [0.11, 0.4];
  return [length <= 40 ? 0.85 : length <= 400 ? 0.42 : 0.25, 0.92];
}

function drawLines(ink: Ink, layer: Layer, places: Float32Array[], lines: Lines, request: PictureRequest): void {
  const { ratio, hasty = false } = request;
  const [top, bottom] = [lines.top * ratio, lines.bottom * ratio];
  const xs = lines.xs.map((x) => Math.round(x * ratio));
  const thickness = ratio * (layer.name === 'front' && layer.indices.length <= 40 ? 1.5 : 1);
  for (let a = 1; a < xs.length; a++) {
    markLines(ink, layer, places[a - 1], places[a], { left: xs[a - 1], right: xs[a], top, bottom, thickness, hasty });
  }
  fillLines(ink);
}

export function pictureOf(sheet: Sheet, request: PictureRequest): Picture {
  const { geometry, colouring, shown, ratio } = request;
  const [width, height] = [request.width, request.height].map((length) => Math.round(length * ratio));
  const picture = { width, height, pixels: new Uint8ClampedArray(4 * width * height) };
  const { designs } = sheet.outline;
  const places = geometry.axes.map((axis) => placesOn(sheet, axis));
  const layers = shown
    ? layersOf(sheet, shown, colouring)
    : [backdropOf(within(sheet, geometry.axes, range(designs)), colouring)];
  for (const layer of layers.filter(({ indices }) => indices.length > 0)) {
    const ink = new Ink(width, height, layer.colours);
    if ('panels' in geometry) {
      const spots = geometry.panels.map((panel) => project(panel, places, layer.indices));
      markDots(ink, layer, spots, ratio, ratio * radiusOf(layer, designs, geometry));
    } else drawLines(ink, layer, places, geometry, request);
    ink.develop(picture, 'panels' in geometry ? DOT_OPACITY[layer.name] : lineOpacity(layer));
  }
  return picture;
}

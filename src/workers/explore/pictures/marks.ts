/** A scatter plot's dots as coordinates, for a figure that is saved. */
import { placesOn } from '../placing.ts';
import { OUTSIDE } from '../protocol.ts';
import { standingAtLeast, type Sheet } from '../sheet.ts';
import { project, radiusOf } from './dots.ts';
import { backdropOf, layersOf, within } from './layers.ts';
import type { Colouring, Dots, Marks, Shown } from './picture-protocol.ts';

/** Of the dots of one layer that all but cover each other, only one is written. */
export function marksOf(sheet: Sheet, request: { geometry: Dots; colouring: Colouring; shown: Shown }): Marks[] {
  const { geometry, colouring, shown } = request;
  const places = geometry.axes.map((axis) => placesOn(sheet, axis));
  const outside = within(sheet, geometry.axes, standingAtLeast(sheet.sift(shown.limits).standings, OUTSIDE, OUTSIDE));
  const layers = [...(shown.dominated ? [backdropOf(outside, colouring)] : []), ...layersOf(sheet, shown, colouring)];
  return layers.flatMap((layer) => {
    const radius = radiusOf(layer, sheet.outline.designs, geometry);
    const grain = layer.indices.length > 5000 ? radius : 0.25;
    const marks = layer.colours.map((colour): Marks => ({ layer: layer.name, colour, radius, places: [] }));
    const taken = new Set<number>();
    for (const panel of geometry.panels) {
      const spots = project(panel, places, layer.indices);
      layer.indices.forEach((index, i) => {
        const [x, y] = [spots[2 * i], spots[2 * i + 1]];
        const cell = Math.round(x / grain) * 0x8000 + Math.round(y / grain);
        if (!taken.has(cell)) marks[layer.shades?.[index] ?? 0].places.push(x, y);
        taken.add(cell);
      });
    }
    return marks.filter((own) => own.places.length > 0);
  });
}

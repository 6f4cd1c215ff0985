/** Every design's place on an axis. A brush changes no axis, so the places are kept. */
import { placer, type Axis } from './scale.ts';
import type { Sheet } from './sheet.ts';

const KEPT_VALUES = 30_000_000;
const kept = new WeakMap<Sheet, Map<string, Float32Array>>();

export function placesOn(sheet: Sheet, axis: Axis): Float32Array {
  const known = kept.get(sheet) ?? new Map<string, Float32Array>();
  kept.set(sheet, known);
  const key = JSON.stringify(axis);
  let places = known.get(key);
  if (!places) {
    const [{ values }, { ids }, place] = [sheet.columns[axis.column], sheet, placer(axis)];
    places = new Float32Array(values.length);
    for (let i = 0; i < values.length; i++) places[i] = place(values[i], ids[i]);
    if (known.size * values.length > KEPT_VALUES) known.clear();
    known.set(key, places);
  }
  return places;
}

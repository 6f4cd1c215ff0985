/** Which designs a picture has, from the faintest up, and the colour of each. */
import { placesOn } from '../placing.ts';
import { DOMINATED, FRONT, TIED } from '../protocol.ts';
import { GUTTER, type Axis } from '../scale.ts';
import { standingAtLeast, type Sheet } from '../sheet.ts';
import type { Colouring, Marks, Shown } from './picture-protocol.ts';

export interface Layer {
  name: Marks['layer'];
  indices: Int32Array;
  colours: string[];
  /** For each design of the table, a position in `colours`. Absent where there is only one. */
  shades?: Uint8Array;
}

/** Faint designs in their thousands would drown the front's colours, and one colour is far quicker to draw. */
const MOST_TINTED = 5000;

/** By the places that they come from, which last as long as their axis does. */
const shaded = new WeakMap<Float32Array, Uint8Array>();

function shadesOf(sheet: Sheet, axis: Axis, count: number): Uint8Array {
  const { values } = sheet.columns[axis.column];
  const places = placesOn(sheet, axis);
  const known = shaded.get(places);
  if (known) return known;
  const start = axis.gaps ? GUTTER : 0;
  const shades = new Uint8Array(values.length);
  for (let i = 0; i < shades.length; i++) {
    const step = Math.floor((count * (places[i] - start)) / (1 - start));
    shades[i] = Number.isNaN(values[i]) ? count : Math.max(0, Math.min(count - 1, step));
  }
  shaded.set(places, shades);
  return shades;
}

/** Zoomed axes hold all that passes, but not all of the backdrop. */
export function within(sheet: Sheet, axes: readonly Axis[], indices: Int32Array): Int32Array {
  return axes.reduce((kept, { column, low, high }) => {
    const { values, column: whole } = sheet.columns[column];
    return low <= whole.low && high >= whole.high ? kept : kept.filter((i) => !(values[i] < low || values[i] > high));
  }, indices);
}

export const backdropOf = (indices: Int32Array, { neutral }: Colouring): Layer => ({
  name: 'outside',
  indices,
  colours: [neutral],
});

export function layersOf(sheet: Sheet, { limits, dominated }: Shown, { axis, colours, neutral }: Colouring): Layer[] {
  const { standings } = sheet.sift(limits);
  const tinted = axis
    ? { colours: [...colours, neutral], shades: shadesOf(sheet, axis, colours.length) }
    : { colours: [colours[0]] };
  const front: Layer = { name: 'front', indices: standingAtLeast(standings, FRONT), ...tinted };
  if (!dominated) return [front];
  const faint = axis && standings.length > MOST_TINTED ? { colours: [neutral] } : tinted;
  return [{ name: 'dominated', indices: standingAtLeast(standings, DOMINATED, TIED), ...faint }, front];
}

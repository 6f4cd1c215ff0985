/** Parallel axes. No design is left out: where they are too many, those that run alike are drawn as one heavier line. */
import type { Ink } from './ink.ts';
import type { Layer } from './layers.ts';

/** In the picture's pixels. */
export interface Gap {
  left: number;
  right: number;
  top: number;
  bottom: number;
  thickness: number;
  hasty: boolean;
}

/** Up to `single`, each line is drawn by itself. Beyond that, those whose ends share one of `parts` are a bundle. */
const CAREFUL = { single: 1500, parts: 48 };
const HASTY = { single: 300, parts: 20 };
/** So few are seen one by one, and are worth smoothing. */
const MOST_SMOOTH = 500;

/** A bundle is its weight, the sums of its lines' two ends, and the colour of its last line. */
const FIELDS = 7;

function bundlesOf(ink: Ink, layer: Layer, from: Float32Array, to: Float32Array, parts?: number): Float64Array {
  const { indices, shades } = layer;
  const lasts = new Int32Array(parts ? parts * parts : indices.length);
  const bundles = new Float64Array(FIELDS * lasts.length);
  const scale = (parts ?? 0) - 1e-3;
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i];
    const start = from[index];
    const end = to[index];
    const bundle = parts ? ((start * scale) | 0) * parts + ((end * scale) | 0) : i;
    const at = FIELDS * bundle;
    bundles[at]++;
    bundles[at + 1] += start;
    bundles[at + 2] += end;
    lasts[bundle] = index;
  }
  if (shades) lasts.forEach((index, bundle) => ink.addColour(bundles, FIELDS * bundle + 3, shades[index], index));
  return bundles;
}

/** One edge of a line: it starts at `y`, and stops short of `least` and `most`. */
interface Edge {
  y: number;
  slope: number;
  least: number;
  most: number;
}

/** Notes `amount` in one channel of each column of pixels, shared between the two rows that the edge lies between. */
function markEdge(
  { data, width, channels }: Ink,
  { left, right }: Gap,
  edge: Edge,
  channel: number,
  amount: number,
): void {
  const { slope, least, most } = edge;
  const row = width * channels;
  for (let at = left * channels + channel, end = right * channels, y = edge.y; at < end; at += channels, y += slope) {
    const own = y < least ? least : y > most ? most : y;
    const whole = own | 0;
    const below = amount * (own - whole);
    data[whole * row + at] += amount - below;
    data[whole * row + at + row] += below;
  }
}

/**
 * Each line notes, in each column of pixels, only where its ink begins and where it ends, so a steep line costs no more
 * than a flat one. `fillLines` then sums the columns.
 */
export function markLines(ink: Ink, layer: Layer, from: Float32Array, to: Float32Array, gap: Gap): void {
  const { left, right, top, bottom, thickness, hasty } = gap;
  const { single, parts } = hasty ? HASTY : CAREFUL;
  const { length } = layer.indices;
  const bundles = bundlesOf(ink, layer, from, to, length > single ? parts : undefined);
  const samples = length <= MOST_SMOOTH && !hasty ? 3 : 1;
  const edge = { y: 0.5, slope: 0.5, least: 0.5, most: 0.5 };
  for (let at = 0; at < bundles.length; at += FIELDS) {
    const weight = bundles[at];
    if (weight === 0) continue;
    const start = bottom - ((bottom - top) * bundles[at + 1]) / weight;
    const end = bottom - ((bottom - top) * bundles[at + 2]) / weight;
    edge.slope = (end - start) / (right - left);
    edge.least = Math.min(start, end) - thickness / 2;
    edge.most = Math.max(start, end) + thickness / 2;
    const reach = (thickness / 2) * Math.sqrt(1 + edge.slope * edge.slope);
    for (let sample = 0; sample < samples; sample++) {
      for (let side = -1; side <= 1; side += 2) {
        edge.y = start + (edge.slope * (sample + 0.5)) / samples + side * reach;
        for (let c = 0; c < ink.channels; c++) {
          markEdge(ink, gap, edge, c, (-side * (c === 0 ? weight : bundles[at + 2 + c])) / samples);
        }
      }
    }
  }
}

export function fillLines({ data, width, channels }: Ink): void {
  for (let row = width * channels, at = row; at < data.length; at++) data[at] += data[at - row];
}

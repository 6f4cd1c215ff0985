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
}

/** Up to this many, every line is drawn by itself. */
const MOST_SINGLE = 1500;
/** Beyond that, lines whose ends fall into the same of this many parts of each axis are one bundle. */
const PARTS = 56;

/** A bundle is its weight, and the weighted sums of its two ends and of its red, green and blue. */
const FIELDS = 6;

function bundlesOf({ indices, shades }: Layer, from: Float32Array, to: Float32Array, rgb: Float64Array): Float64Array {
  const isSingle = indices.length <= MOST_SINGLE;
  const bundles = new Float64Array(FIELDS * (isSingle ? indices.length : PARTS * PARTS));
  const scale = PARTS - 1e-3;
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i];
    const [start, end] = [from[index], to[index]];
    const at = FIELDS * (isSingle ? i : ((start * scale) | 0) * PARTS + ((end * scale) | 0));
    bundles[at]++;
    bundles[at + 1] += start;
    bundles[at + 2] += end;
    if (shades) for (let c = 0; c < 3; c++) bundles[at + 3 + c] += rgb[3 * shades[index] + c];
  }
  return bundles;
}

/**
 * Each line notes, in each column of pixels, only where its ink begins and where it ends, so a steep line costs no more
 * than a flat one. `fillLines` then sums the columns.
 */
export function markLines(ink: Ink, layer: Layer, from: Float32Array, to: Float32Array, gap: Gap): void {
  const { data, channels, width, rgb } = ink;
  const { left, right, top, bottom, thickness } = gap;
  const bundles = bundlesOf(layer, from, to, rgb);
  // Few lines are seen one by one, and are worth smoothing.
  const samples = layer.indices.length <= MOST_SINGLE / 3 ? 3 : 1;
  const row = width * channels;
  const amounts = new Float64Array(4);
  const note = (x: number, y: number, sign: number): void => {
    const whole = y | 0;
    const at = whole * row + x * channels;
    const below = sign * (y - whole);
    for (let c = 0; c < channels; c++) {
      data[at + c] += (sign - below) * amounts[c];
      data[at + row + c] += below * amounts[c];
    }
  };
  for (let at = 0; at < bundles.length; at += FIELDS) {
    const weight = bundles[at];
    if (weight === 0) continue;
    const start = bottom - ((bottom - top) * bundles[at + 1]) / weight;
    const end = bottom - ((bottom - top) * bundles[at + 2]) / weight;
    const slope = (end - start) / (right - left);
    const reach = (thickness / 2) * Math.sqrt(1 + slope * slope);
    const [highest, lowest] = [Math.min(start, end) - thickness / 2, Math.max(start, end) + thickness / 2];
    for (let c = 0; c < 4; c++) amounts[c] = (c === 0 ? weight : bundles[at + 2 + c]) / samples;
    for (let sample = 0; sample < samples; sample++) {
      for (let x = left, y = start + (slope * (sample + 0.5)) / samples; x < right; x++, y += slope) {
        note(x, Math.max(highest, y - reach), 1);
        note(x, Math.min(lowest, y + reach), -1);
      }
    }
  }
}

export function fillLines({ data, width, channels }: Ink): void {
  for (let row = width * channels, at = row; at < data.length; at++) data[at] += data[at - row];
}

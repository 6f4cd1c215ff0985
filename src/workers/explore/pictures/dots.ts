/** Scatter plots: a dot for every design. */
import type { Ink } from './ink.ts';
import type { Layer } from './layers.ts';
import type { Dots, Panel } from './picture-protocol.ts';

/** Where the designs at `indices` lie in a panel, x and y in turn. `places` has an entry for each axis. */
export function project({ origin, steps }: Panel, places: Float32Array[], indices: Int32Array): Float32Array {
  const spots = new Float32Array(2 * indices.length);
  for (let at = 0; at < spots.length; at++) spots[at] = origin[at & 1];
  for (const { axis, x, y } of steps) {
    const own = places[axis];
    for (let i = 0; i < indices.length; i++) {
      spots[2 * i] += x * own[indices[i]];
      spots[2 * i + 1] += y * own[indices[i]];
    }
  }
  return spots;
}

/** In CSS pixels. The faint ones go by the size of the table, so that they do not grow and shrink under a brush. */
export function radiusOf({ name, indices }: Layer, designs: number, { panels }: Dots): number {
  const count = name === 'front' ? indices.length : designs;
  const radius = count <= 1000 ? 3.2 : count <= 5000 ? 2.2 : count <= 20_000 ? 1.6 : 1.2;
  return Math.max(0.9, radius * (name === 'front' ? 1 : 0.72) * (panels.length > 1 ? 0.62 : 1));
}

/** The pixels of a disc around the middle of one pixel, and how much of each it covers. */
function discOf(radius: number, width: number): { offsets: Int32Array; covers: Float64Array } {
  const reach = Math.ceil(radius);
  const sides = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  const pixels = sides
    .flatMap((y) => sides.map((x) => [y * width + x, Math.min(1, radius + 0.5 - Math.hypot(x, y))]))
    .filter(([, cover]) => cover > 0.05);
  return {
    offsets: Int32Array.from(pixels, ([offset]) => offset),
    covers: Float64Array.from(pixels, ([, cover]) => cover),
  };
}

/** The designs are first heaped up by pixel, so the cost of a disc is paid at most once a pixel. */
export function markDots(
  ink: Ink,
  { indices, shades }: Layer,
  spots: Float32Array[],
  ratio: number,
  radius: number,
): void {
  const { data, channels, width, height } = ink;
  const heaps = new Float32Array(data.length);
  const margin = Math.ceil(radius);
  for (const own of spots) {
    for (let i = 0; i < indices.length; i++) {
      const x = Math.max(margin, Math.min(width - 1 - margin, (own[2 * i] * ratio) | 0));
      const y = Math.max(margin, Math.min(height - 1 - margin, (own[2 * i + 1] * ratio) | 0));
      const at = (y * width + x) * channels;
      heaps[at]++;
      if (shades) ink.addColour(heaps, at + 1, shades[indices[i]], indices[i]);
    }
  }
  const { offsets, covers } = discOf(radius, width);
  for (let at = 0; at < heaps.length; at += channels) {
    if (heaps[at] === 0) continue;
    for (let p = 0; p < offsets.length; p++) {
      for (let c = 0, to = at + offsets[p] * channels; c < channels; c++) data[to + c] += covers[p] * heaps[at + c];
    }
  }
}

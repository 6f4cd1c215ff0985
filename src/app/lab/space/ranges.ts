/** What the axes show. */
import type { Box } from '../../../engine/points/points.ts';
import type { Frame, Layer, Region } from '../../../workers/lab/views/frame-protocol.ts';
import type { Range } from '../state/view.ts';

const MARGIN = 0.05;
/** Equal scales are given up where they would leave less than this share of an axis to the data. */
const LEAST_SHARE = 0.25;

function padded(values: number[], margin = MARGIN): Range {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [0, 1];
  const [low, high] = [Math.min(...finite), Math.max(...finite)];
  const pad = margin * (high - low) || MARGIN * (Math.abs(low) || 1);
  return [low - pad, high + pad];
}

const cornersOf = (boxes: (Box | undefined)[], m: number): number[] =>
  boxes.flatMap((box) => (box ? [box.lower[m], box.upper[m]] : []));

export const rangeOfAll = ({ home }: Frame, layers: Layer[], m: number): Range =>
  padded(cornersOf([home, ...layers.map(({ bounds }) => bounds)], m), MARGIN / 2);

/** The front's frame; where there is no front yet, everything. */
export const homeRange = (frame: Frame, m: number): Range =>
  frame.home ? [frame.home.lower[m], frame.home.upper[m]] : rangeOfAll(frame, frame.layers, m);

export const rangeOfRegions = (regions: (Region | undefined)[], m: number): Range =>
  padded(
    regions.flatMap((region) => (region ? [-1, 1].map((sign) => region.centre[m] + sign * region.semiAxes[m]) : [])),
    0.2,
  );

export const including = (range: Range, value: number | undefined): Range =>
  value === undefined || (value >= range[0] && value <= range[1]) ? range : padded([...range, value]);

/** A front stays legible in this share of an axis. */
const LEAST_FRONT = 0.1;

/** `ranges` with room for `wanted` too, unless they would shrink to a speck. */
export function withRoomFor(ranges: Range[], wanted: Range[]): Range[] {
  const wide = ranges.map(([low, high], a): Range => [Math.min(low, wanted[a][0]), Math.max(high, wanted[a][1])]);
  return ranges.every(([low, high], a) => high - low >= LEAST_FRONT * (wide[a][1] - wide[a][0])) ? wide : ranges;
}

/** Evenly on both sides, but a quantity that keeps to one side of zero is not given the other. */
function widened([low, high]: Range, extra: number): Range {
  const margin = 2 * MARGIN * (high - low);
  const room = (distance: number): number => Math.min(extra / 2, Math.max(0, distance));
  const below = low > -margin ? room(low) : high < margin ? extra - room(-high) : extra / 2;
  return [low - below, high + extra - below];
}

/** Widens ranges until a unit is as long on every axis, given the axes' `lengths`, so that a ball looks round. */
export function withEqualScales(ranges: Range[], lengths: number[]): Range[] {
  const density = ranges.map(([low, high], i) => (high - low) / lengths[i]);
  const densest = Math.max(...density);
  if (!(Math.min(...density) >= LEAST_SHARE * densest)) return ranges;
  return ranges.map((range, i) => widened(range, (densest - density[i]) * lengths[i]));
}

/** Counted among the drawn points, and scaled up where those are a sample. */
export function countOutside(layers: Layer[], axes: number[], ranges: Range[]): number {
  const counts = layers.map(({ rows, values, count, sampled }) => {
    const dimension = values.length / rows.length;
    const isOutside = (i: number): boolean =>
      axes.some((m, a) => values[i * dimension + m] < ranges[a][0] || values[i * dimension + m] > ranges[a][1]);
    const outside = rows.filter((_, i) => isOutside(i)).length;
    return sampled ? Math.round((outside * count) / rows.length) : outside;
  });
  return counts.reduce((sum, count) => sum + count, 0);
}

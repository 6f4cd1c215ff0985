/** Between a plane's pixels and its objectives. Its margins and ranges are given, so Plotly need not be asked. */
import type { Framing } from './scene.ts';

type Plane = Pick<Framing, 'size' | 'margin'>;

export const axisLengths = ({ size: { width, height }, margin: { l, r, t, b } }: Plane): number[] =>
  [width - l - r, height - t - b].map((length) => Math.max(1, length));

export function toPixels(values: number[], framing: Framing): { left: number; top: number } {
  const { ranges, margin } = framing;
  const [across, up] = values.map((value, a) => (value - ranges[a][0]) / (ranges[a][1] - ranges[a][0]));
  const [width, height] = axisLengths(framing);
  return { left: margin.l + across * width, top: margin.t + (1 - up) * height };
}

function fractionsAt(left: number, top: number, plane: Plane): number[] {
  const [width, height] = axisLengths(plane);
  return [(left - plane.margin.l) / width, 1 - (top - plane.margin.t) / height];
}

export const isInside = (left: number, top: number, plane: Plane): boolean =>
  fractionsAt(left, top, plane).every((fraction) => fraction >= 0 && fraction <= 1);

/** The nearest place within the axes, with no more digits than a pixel can tell apart. */
export function fromPixels(left: number, top: number, framing: Framing): number[] {
  return fractionsAt(left, top, framing).map((fraction, a) => {
    const [low, high] = framing.ranges[a];
    const step = 10 ** Math.floor(Math.log10((high - low) / 200));
    const steps = Math.round((low + fraction * (high - low)) / step);
    return Number((Math.min(Math.floor(high / step), Math.max(Math.ceil(low / step), steps)) * step).toPrecision(12));
  });
}

/** Where a value lies along an axis, as a share of its length. The worker draws by it, and the page labels by it. */
import type { Column } from './protocol.ts';

export interface Axis {
  column: number;
  low: number;
  high: number;
  log: boolean;
  /** For a column of words: how many. */
  labels?: number;
  /** It has a place below its start for the designs without a value. */
  gaps: boolean;
}

/** The share of an axis that those designs take. */
export const GUTTER = 0.1;
/** The designs of one label are spread over this share of its slot, so that they can be told apart. */
const SPREAD = 0.44;
const GOLDEN = 0.6180339887498949;

export const allowsLog = ({ labels, low, high }: Column): boolean => !labels && low > 0 && high > low;

export function axisOf(columns: readonly Column[], column: number, log = false, span?: [number, number]): Axis {
  const { labels, gaps, ...own } = columns[column];
  const [low, high] = span && !labels ? span : [own.low, own.high];
  return { column, low, high, log: log && allowsLog(columns[column]), labels: labels?.length, gaps };
}

/** A value beyond the axis lies at its end. Without a design's `id`, a label lies in the middle of its slot. */
export function placer({ low, high, log, labels, gaps }: Axis): (value: number, id?: number) => number {
  if (labels)
    return (value, id) => (value + 0.5 + (id === undefined ? 0 : SPREAD * (((id * GOLDEN) % 1) - 0.5))) / labels;
  // Halving keeps the widest ranges finite.
  const warp = log ? Math.log : (value: number): number => value / 2;
  const [origin, side, start] = [warp(low), warp(high) - warp(low), gaps ? GUTTER : 0];
  return (value) => {
    if (Number.isNaN(value)) return 0;
    const share = value < low ? 0 : value > high ? 1 : side > 0 ? (warp(value) - origin) / side : 0.5;
    return start + (1 - start) * share;
  };
}

/** The value at a share of an axis of numbers, with no more digits than a pointer can mean. */
export function valueAt({ low, high, log, gaps }: Axis, place: number): number {
  const share = gaps ? (place - GUTTER) / (1 - GUTTER) : place;
  const at = (part: number): number => (log ? low * (high / low) ** part : low * (1 - part) + high * part);
  const step = 10 ** Math.floor(Math.log10(at(share + 0.004) - at(share)));
  return step > 0 ? Number((Math.round(at(share) / step) * step).toPrecision(14)) + 0 : low;
}

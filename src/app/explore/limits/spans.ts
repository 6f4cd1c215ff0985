/** Between a column's limits and the stretches of an axis that they cover, as shares of its length. */
import type { Limit } from '../../../formats/decision.ts';
import type { Column } from '../../../workers/explore/protocol.ts';
import { GUTTER, placer, valueAt, type Axis } from '../../../workers/explore/scale.ts';
import { boundsOf, isLimited, ticksOf, withBounds, withTicks, type Bounds } from './limits.ts';

export type Span = [from: number, to: number];

const startOf = ({ gaps }: Axis): number => (gaps ? GUTTER : 0);

/** None for a column without limits, one for numbers, and one for each run of ticked labels. */
export function spansOf(limits: readonly Limit[], column: Column, axis: Axis): Span[] {
  if (!isLimited(limits, column)) return [];
  if (!column.labels) {
    const place = placer(axis);
    const [least, most] = boundsOf(limits, column);
    return [[least === undefined ? startOf(axis) : place(least), most === undefined ? 1 : place(most)]];
  }
  const spans: Span[] = [];
  ticksOf(limits, column).forEach((ticked, i, { length, [i - 1]: follows }) => {
    if (ticked && follows) spans[spans.length - 1][1] = (i + 1) / length;
    else if (ticked) spans.push([i / length, (i + 1) / length]);
  });
  return spans;
}

/** An end that reaches the axis's own is open. One that has not moved keeps its digits. */
export function withSpan(limits: readonly Limit[], column: Column, axis: Axis, [from, to]: Span): Limit[] {
  const { labels } = column;
  if (labels) {
    const [first, last] = [from, to].map((end) => Math.min(labels.length - 1, Math.floor(end * labels.length)));
    const ticks = labels.map((_, i) => i >= first && i <= last);
    return withTicks(limits, column, ticks);
  }
  const [before, bounds] = [spansOf(limits, column, axis).at(0), boundsOf(limits, column)];
  const boundAt = (share: number, end: number): number | undefined => {
    if (share === before?.[end]) return bounds[end];
    if (end === 0 ? share <= startOf(axis) : share >= 1) return undefined;
    const value = valueAt(axis, Math.max(share, startOf(axis)));
    return column.whole ? (end === 0 ? Math.ceil(value) : Math.floor(value)) + 0 : value;
  };
  return withBounds(limits, column, [from, to].map(boundAt) as Bounds);
}

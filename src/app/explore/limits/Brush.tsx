import { useRef, type PointerEvent, type ReactElement } from 'react';
import type { Limit } from '../../../formats/decision.ts';
import type { Column } from '../../../workers/explore/protocol.ts';
import type { Axis } from '../../../workers/explore/scale.ts';
import { changeLimits, dragLimits, settleLimits, useChoices, useOwnLimits } from '../state/choice.ts';
import { isLimited, ticksOf, without, withTicks } from './limits.ts';
import { spansOf, withSpan, type Span } from './spans.ts';

/** A pointer this near to an end takes hold of it, and one that moves less than this has clicked. */
const GRIP_PIXELS = 6;
export const CLICK_PIXELS = 3;

export const clamped = (share: number): number => Math.max(0, Math.min(1, share));

/** What a drag from `start` makes of `span`: it moves an end, slides a closed span, or draws a new one. */
function dragOf(start: number, grip: number, span?: Span): (share: number) => Span {
  const between = (fixed: number) => (share: number) => [fixed, clamped(share)].sort((a, b) => a - b) as Span;
  if (!span) return between(clamped(start));
  const [from, to] = span;
  const [offFrom, offTo] = span.map((end) => Math.abs(end - start));
  if (Math.min(offFrom, offTo) <= grip) return between(offFrom < offTo ? to : from);
  if (start < from || start > to || from <= 0 || to >= 1) return between(clamped(start));
  return (share) => {
    const shift = Math.max(-from, Math.min(1 - to, share - start));
    return [from + shift, to + shift];
  };
}

/** The first click on a label keeps it alone, and later ones add and remove. A click beside a span of numbers lifts it. */
function clicked(limits: Limit[], column: Column, share: number, span?: Span): Limit[] {
  const { labels } = column;
  if (!labels) return span && (share < span[0] || share > span[1]) ? without(limits, column) : limits;
  const label = Math.min(labels.length - 1, Math.floor(clamped(share) * labels.length));
  const before = isLimited(limits, column) ? ticksOf(limits, column) : labels.map(() => false);
  const ticks = before.with(label, !before[label]);
  return ticks.includes(true) ? withTicks(limits, column, ticks) : without(limits, column);
}

/** Sets a column's limits by pointer. The fields under Limits do the same by keyboard. */
export function Brush({ column, axis, upright }: { column: Column; axis: Axis; upright?: boolean }): ReactElement {
  const spans = spansOf(useOwnLimits(column), column, axis);
  const grab = useRef<{ start: number; moved: boolean; before: Limit[]; span?: Span }>(undefined);

  const read = ({ clientX, clientY, currentTarget }: PointerEvent): { share: number; pixel: number } => {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    return upright
      ? { share: (bottom - clientY) / height, pixel: 1 / height }
      : { share: (clientX - left) / width, pixel: 1 / width };
  };
  const press = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const span = column.labels ? undefined : spans.at(0);
    grab.current = { start: read(event).share, moved: false, before: useChoices.getState().limits, span };
  };
  const move = (event: PointerEvent): void => {
    if (!grab.current) return;
    const { start, before, span } = grab.current;
    const { share, pixel } = read(event);
    grab.current.moved ||= Math.abs(share - start) > CLICK_PIXELS * pixel;
    if (grab.current.moved) dragLimits(withSpan(before, column, axis, dragOf(start, GRIP_PIXELS * pixel, span)(share)));
  };
  const release = (): void => {
    const held = grab.current;
    if (held && !held.moved) changeLimits((now) => clicked(now, column, held.start, held.span));
  };
  const percent = (share: number): string => `${100 * share}%`;
  return (
    <div
      className="brush"
      data-upright={upright}
      data-column={column.name}
      aria-hidden
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onLostPointerCapture={() => {
        grab.current = undefined;
        settleLimits();
      }}
    >
      {spans.slice(0, 100).map(([from, to], i) => {
        const [start, length] = [percent(from), percent(Math.max(0, to - from))];
        return <i key={i} style={upright ? { bottom: start, height: length } : { left: start, width: length }} />;
      })}
    </div>
  );
}

import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { fromPixels, isInside, toPixels } from './geometry.ts';
import type { Framing } from './scene.ts';

interface GoalHandleProps {
  /** The reference point on the two axes. */
  values: number[];
  framing: Framing;
  onMove(values: number[]): void;
  onGrab(grabbed: boolean): void;
}

const KEYS: Record<string, number[]> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const KEY_PIXELS = 6;

/** Lies over the plot, since Plotly's markers cannot be dragged and its shapes report only when released. */
export function GoalHandle({ values, framing, onMove, onGrab }: GoalHandleProps): ReactNode {
  const { left, top } = toPixels(values, framing);
  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void => {
    const plot = currentTarget.parentElement?.getBoundingClientRect();
    if (plot && currentTarget.hasPointerCapture(pointerId))
      onMove(fromPixels(clientX - plot.left, clientY - plot.top, framing));
  };
  const nudge = (event: KeyboardEvent): void => {
    const direction = KEYS[event.key] as number[] | undefined;
    if (!direction) return;
    event.preventDefault();
    const moved = fromPixels(left + KEY_PIXELS * direction[0], top + KEY_PIXELS * direction[1], framing);
    onMove(moved.map((value, a) => (direction[a] === 0 ? values[a] : value)));
  };
  if (!isInside(left, top, framing)) return null;
  return (
    <button
      type="button"
      className="goal-handle"
      style={{ left, top }}
      aria-label="Move the reference point"
      title="Drag, or use the arrow keys"
      onPointerDown={({ currentTarget, pointerId }) => {
        currentTarget.setPointerCapture(pointerId);
        onGrab(true);
      }}
      onPointerMove={drag}
      onLostPointerCapture={() => onGrab(false)}
      onKeyDown={nudge}
    />
  );
}

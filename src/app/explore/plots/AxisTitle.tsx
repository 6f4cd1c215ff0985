import { useRef, type KeyboardEvent, type ReactElement } from 'react';
import type { Column } from '../../../workers/explore/protocol.ts';
import type { Axis } from '../../../workers/explore/scale.ts';
import { usePalette } from '../../plots/palette.ts';
import { setView, useView } from '../state/view.ts';
import { CHARACTER, clipped } from './ticks.ts';

function moveAxis(column: number, to: (from: number) => number): void {
  const { parallel } = useView.getState();
  const from = parallel.indexOf(column);
  const place = Math.max(0, Math.min(parallel.length - 1, to(from)));
  if (place !== from) setView({ parallel: parallel.toSpliced(from, 1).toSpliced(place, 0, column) });
}

/** Moves its axis, by a drag or by the arrow keys. `slot` is the room of one axis. */
export function AxisTitle({ column, axis, slot }: { column: Column; axis: Axis; slot: number }): ReactElement {
  const grab = useRef<{ x: number; place: number }>(undefined);
  const press = (event: KeyboardEvent): void => {
    const step = ['ArrowLeft', '', 'ArrowRight'].indexOf(event.key) - 1;
    if (Math.abs(step) !== 1) return;
    event.preventDefault();
    moveAxis(axis.column, (from) => from + step);
  };
  const arrow = column.better && (column.better === 'lower' ? '↓' : '↑');
  // A name that needs both lines has only the arrow before it.
  const room = slot / usePalette().textScale - 6;
  const isLong = CHARACTER * column.name.length > room;
  // A word is cut rather than broken, and the first shares its line with the arrow.
  const name = column.name.replace(/[^\s-]+/g, (word, at) => clipped(word, room - (at === 0 && arrow ? 22 : 0)));
  const aside = [axis.log && 'log', arrow && (isLong ? arrow : `${arrow} better`)].filter(Boolean);
  return (
    <button
      type="button"
      className="axis-title"
      title={`${column.name}\nDrag, or press ← or →, to move this axis`}
      aria-label={`Move the axis ${column.name}`}
      aria-keyshortcuts="ArrowLeft ArrowRight"
      data-lines={aside.length > 0 && !isLong ? 1 : 2}
      onKeyDown={press}
      onPointerDown={({ currentTarget, pointerId, clientX }) => {
        currentTarget.setPointerCapture(pointerId);
        grab.current = { x: clientX, place: useView.getState().parallel.indexOf(axis.column) };
      }}
      onPointerMove={({ clientX }) => {
        const held = grab.current;
        if (held) moveAxis(axis.column, () => held.place + Math.round((clientX - held.x) / slot));
      }}
      onLostPointerCapture={() => (grab.current = undefined)}
    >
      <b>
        {isLong && aside.length > 0 && <small>{aside.join(' ')}&nbsp;</small>}
        {isLong && /\s/.test(name) ? name : column.name}
      </b>
      {!isLong && aside.length > 0 && <small>{aside.join(', ')}</small>}
    </button>
  );
}

import { useLayoutEffect, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { recall, remember, resize } from './panes.ts';

interface SplitterProps {
  /** The class of its pane, which is a cell of the screen's grid. */
  pane: string;
  label: string;
  /** The edge of the pane that it lies on. */
  side: 'left' | 'right' | 'top';
}

const KEY_PIXELS = 16;

const elementOf = (pane: string): HTMLElement | null => document.querySelector(`main > * > .${pane}`);
const sizeOf = (pane: string, wide: boolean): number => elementOf(pane)?.[wide ? 'offsetWidth' : 'offsetHeight'] ?? 0;

/**
 * The handle on a pane's edge. Libraries of panes nest boxes in a fixed tree; these panes are cells of one grid, which
 * is laid out anew for each width without making the plots again.
 */
export function Splitter({ pane, label, side }: SplitterProps): ReactElement {
  // `growth` is the direction on screen in which the pane grows.
  const [wide, growth] = [side !== 'top', side === 'right' ? 1 : -1];
  const grab = useRef<{ at: number; size: number }>(undefined);
  const [percent, setPercent] = useState(0);
  useLayoutEffect(() => {
    recall(pane);
    const element = elementOf(pane);
    const observer = new ResizeObserver(() =>
      setPercent(Math.round((100 * sizeOf(pane, wide)) / (wide ? innerWidth : innerHeight))),
    );
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [pane, wide]);

  const placeOf = ({ clientX, clientY }: PointerEvent): number => (wide ? clientX : clientY);
  const press = (event: KeyboardEvent): void => {
    const step = (wide ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']).indexOf(event.key);
    if (step < 0 && event.key !== 'Enter') return;
    event.preventDefault();
    // The arrows would also step the run.
    event.stopPropagation();
    remember(pane, step < 0 ? undefined : sizeOf(pane, wide) + growth * (2 * step - 1) * KEY_PIXELS);
  };
  return (
    <div
      className="splitter"
      data-pane={pane}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={wide ? 'vertical' : 'horizontal'}
      aria-valuenow={percent}
      title="Drag to resize; double-click to reset"
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
        grab.current = { at: placeOf(event), size: sizeOf(pane, wide) };
      }}
      onPointerMove={(event) =>
        grab.current && resize(pane, grab.current.size + growth * (placeOf(event) - grab.current.at))
      }
      onLostPointerCapture={() => {
        if (grab.current?.size !== sizeOf(pane, wide)) remember(pane, sizeOf(pane, wide));
        grab.current = undefined;
      }}
      onDoubleClick={() => remember(pane, undefined)}
      onKeyDown={press}
    />
  );
}

/** The design under the pointer, in a plot of either kind. */
import { useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import type { Geometry } from '../../../workers/explore/pictures/picture-protocol.ts';
import { reportFailure } from '../../ui/failures.ts';
import { STANDINGS, valueText } from '../designs/texts.ts';
import { useAnswer } from '../state/answers.ts';
import { useChoices } from '../state/choice.ts';
import type { Table } from '../state/table.ts';
import { hover, select, setView, useView } from '../state/view.ts';
import type { Spot } from './scene.ts';

const TOLD_COLUMNS = 6;

export function spotIn({ clientX, clientY, currentTarget }: MouseEvent): Spot {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

interface Pointing {
  /** Without an event, the pointer has left or is busy. */
  point(event?: MouseEvent): void;
  choose(at: Spot): void;
  /** Names the design, beside the pointer. */
  card: ReactNode;
}

/** The card tells of the columns in `told`, and then of the objectives. */
export function usePointing(part: string, table: Table, geometry: Geometry, told: number[] = []): Pointing {
  // Nothing is pointed at during a drag, and the plot need not be rendered for each step of one.
  const shown = { limits: useChoices((choices) => choices.settled), dominated: useView((view) => view.dominated) };
  const [pointer, setPointer] = useState<{ at: Spot; page: Spot }>();
  const design = useAnswer(`${part}-pick`, 'pick', pointer && { geometry, shown, at: pointer.at })?.answer;
  useEffect(() => {
    if (!design) return undefined;
    hover(design);
    return () => hover();
  }, [design]);

  const choose = (at: Spot): void => {
    table.client
      .call((remote) => remote.pick({ geometry, shown, at }))
      .then((found) => (found ? select(found.id) : setView({ selected: undefined })))
      .catch((error: unknown) => reportFailure('The design could not be found', error));
  };
  const objectives = Array.from({ length: table.objectives }, (_, m) => m);
  const [x, y] = pointer?.page ?? [0, 0];
  const card = design && (
    <div
      className="design-card"
      style={{ top: y + 14, ...(x < innerWidth / 2 ? { left: x + 14 } : { right: innerWidth - x + 14 }) }}
    >
      <p>
        <b>{design.name}</b> <span className="muted">{STANDINGS[design.standing]}</span>
      </p>
      {[...new Set([...told, ...objectives])].slice(0, TOLD_COLUMNS).map((at) => (
        <p key={at}>
          <span className="muted clipped">{table.columns[at].name}</span>{' '}
          {valueText(table.columns[at], design.values[at])}
        </p>
      ))}
    </div>
  );
  return {
    point: (event) => setPointer(event && { at: spotIn(event), page: [event.clientX, event.clientY] }),
    choose,
    card,
  };
}

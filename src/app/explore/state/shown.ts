/** What several views ask alike. */
import { useMemo } from 'react';
import type { Shown } from '../../../workers/explore/pictures/picture-protocol.ts';
import { OUTSIDE, type Design } from '../../../workers/explore/protocol.ts';
import { axisOf, type Axis } from '../../../workers/explore/scale.ts';
import { useAdvice } from './advice.ts';
import { useAnswer } from './answers.ts';
import { useChoices } from './choice.ts';
import type { Table } from './table.ts';
import { useView } from './view.ts';

export function useShown(): Shown {
  return { limits: useChoices((choices) => choices.limits), dominated: useView((view) => view.dominated) };
}

export type AxisOf = (column: number) => Axis;

/** The plots' axes. Undefined until the first zoomed ones are known. */
export function useAxes({ columns }: Table): AxisOf | undefined {
  const limits = useChoices((choices) => choices.settled);
  const logs = useView((view) => view.logs);
  const zoomed = useView((view) => view.zoomed);
  const dominated = useView((view) => view.dominated);
  const spans = useAnswer('spans', 'spans', zoomed ? { limits, dominated } : undefined)?.answer;
  return useMemo(
    () => (zoomed && !spans ? undefined : (at) => axisOf(columns, at, logs.includes(at), spans?.[at])),
    [columns, logs, zoomed, spans],
  );
}

export interface Marked {
  starred: Design[];
  suggested: Design[];
}

/** The suggested designs are those of them that still pass. */
export function markedOf(designs: readonly Design[], shortlist: readonly number[], advised: readonly number[]): Marked {
  const byId = new Map(designs.map((design) => [design.id, design]));
  const find = (ids: readonly number[]): Design[] => ids.flatMap((id) => byId.get(id) ?? []);
  return { starred: find(shortlist), suggested: find(advised).filter(({ standing }) => standing !== OUTSIDE) };
}

const NONE: number[] = [];
/** Marks on more designs than this would hide the plot. */
export const MOST_MARKED = 1000;

export const useSuggestedIds = (): number[] => useAdvice(({ advice }) => advice?.ids ?? NONE);

export function useMarked(): Marked & { selected?: Design } {
  const limits = useChoices((choices) => choices.limits);
  const shortlist = useChoices((choices) => choices.shortlist);
  const advised = useSuggestedIds();
  const selected = useView((view) => view.selected);
  const ids = [
    ...new Set([...shortlist, ...advised.slice(0, MOST_MARKED), ...(selected === undefined ? [] : [selected])]),
  ];
  const designs = useAnswer('marked', 'designs', { limits, ids })?.answer;
  return useMemo(
    () => ({ ...markedOf(designs ?? [], shortlist, advised), selected: designs?.find(({ id }) => id === selected) }),
    [designs, shortlist, advised, selected],
  );
}

/** All that decides which designs are in play: the limits, the shortlist and the way of suggesting. */
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { Limit } from '../../../formats/decision.ts';
import type { Column } from '../../../workers/explore/protocol.ts';
import { sameJson } from '../../forms/values.ts';
import { inform } from '../../ui/notices.ts';
import { limitsOn } from '../limits/limits.ts';
import { useTable } from './table.ts';

export interface Choices {
  limits: Limit[];
  /** The same, but during a drag those from before it, and only then another list. What is slow, or would move the axes, follows these. */
  settled: Limit[];
  /** In the order starred. */
  shortlist: number[];
  /** Absent while nothing is to be suggested. */
  method?: ComponentSpec;
  /** Whether a suggestion by `cover` keeps the starred designs. */
  around: boolean;
}

export const FIRST_METHOD = { id: 'cover', k: 5 };
/** They are compared a column each. */
const MOST_STARRED = 100;

const NONE: Limit[] = [];
const UNLIMITED = { limits: NONE, settled: NONE };

export const useChoices = create<Choices>(() => ({ ...UNLIMITED, shortlist: [], around: false }));

export const useOwnLimits = (column: Column): Limit[] =>
  useChoices(useShallow(({ limits }) => limitsOn(limits, column)));

export function dragLimits(limits: Limit[]): void {
  if (!sameJson(limits, useChoices.getState().limits)) useChoices.setState({ limits });
}

export const settleLimits = (): void => useChoices.setState(({ limits }) => ({ settled: limits }));

export function changeLimits(change: (limits: Limit[]) => Limit[]): void {
  dragLimits(change(useChoices.getState().limits));
  settleLimits();
}

function clear(news: string, cleared: Partial<Choices>): void {
  const [before, { table }] = [useChoices.getState(), useTable.getState()];
  const earlier = Object.fromEntries(Object.entries(before).filter(([name]) => name in cleared));
  useChoices.setState(cleared);
  inform(news, { label: 'Undo', perform: () => useTable.getState().table === table && useChoices.setState(earlier) });
}

export const clearLimits = (): void => clear('The limits are cleared.', UNLIMITED);
export const clearShortlist = (): void => clear('The shortlist is cleared.', { shortlist: [] });

export function star(ids: readonly number[]): void {
  const shortlist = [...new Set([...useChoices.getState().shortlist, ...ids])];
  if (shortlist.length > MOST_STARRED) inform(`The shortlist holds at most ${MOST_STARRED} designs.`);
  else useChoices.setState({ shortlist });
}

export function toggleStar(id: number): void {
  const { shortlist } = useChoices.getState();
  if (shortlist.includes(id)) useChoices.setState({ shortlist: shortlist.filter((other) => other !== id) });
  else star([id]);
}

export const setMethod = (method: ComponentSpec | undefined): void => useChoices.setState({ method });

export const pinnedOf = ({ method, around, shortlist }: Choices): number[] =>
  around && (method?.id ?? 'cover') === 'cover' ? shortlist : [];

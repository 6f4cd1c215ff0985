/** The set-up as the form holds it: a run spec in which any value may still be wrong. */
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { Lens } from '../../../workers/lab/protocol.ts';

export interface Draft {
  problem: ComponentSpec;
  algorithm?: ComponentSpec;
  archivers: ComponentSpec[];
  preference?: { point?: unknown; radius?: unknown; normalize?: unknown };
  selections: ComponentSpec[];
  indicators: ComponentSpec[];
  [field: string]: unknown;
}

export type DraftInput = Pick<Draft, 'problem'> & Partial<Draft>;

export const isReplay = ({ problem }: Pick<Draft, 'problem'>): boolean => problem.id === 'data';

export const hasOwnFormulas = ({ problem }: Draft): boolean =>
  problem.id === 'formula' && problem.objectives !== undefined;

/** The form shows every list, and the page needs the timeline. */
export function toDraft(spec: DraftInput): Draft {
  return {
    ...(!isReplay(spec) && { algorithm: { id: 'nsga2' } }),
    archivers: [{ id: 'unbounded' }],
    selections: [],
    indicators: [{ id: 'hv' }, { id: 'igd-plus' }],
    ...spec,
    history: 'full',
  };
}

const isComponent = (value: unknown): boolean => typeof Object(value).id === 'string';

export function isDraft(value: unknown): value is Draft {
  const { problem, archivers, selections, indicators } = Object(value) as Record<string, unknown>;
  return (
    isComponent(problem) &&
    [archivers, selections, indicators].every((list) => Array.isArray(list) && list.every(isComponent))
  );
}

export const lensOf = ({ preference, selections, indicators }: Draft): Lens =>
  ({ preference, selections, indicators }) as Lens;

/** All of a spec that a run must be repeated to change. */
export const searchOf = (spec: object): string =>
  JSON.stringify({ ...spec, preference: undefined, selections: undefined, indicators: undefined, history: undefined });

/** The draft's reference point, if it is one. */
export function pointOf({ preference }: Pick<Draft, 'preference'>, objectives: number): number[] | undefined {
  const point = preference?.point;
  const valid =
    Array.isArray(point) && point.length === objectives && point.every((value) => typeof value === 'number');
  return valid ? point : undefined;
}

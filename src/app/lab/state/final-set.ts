/** What a final set starts as, and the changes to it that are made from the results. */
import type { Entry } from '../../../engine/catalog.ts';
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import { complain } from '../../ui/notices.ts';
import { edit, useSetup } from './setup.ts';
import { useView } from './view.ts';

/** The palette tells this many apart. */
export const MOST_FINAL_SETS = 4;
const FIRST_SIZE = 10;

/** Starts with a smaller k where the default would take the whole archive, and so choose nothing. */
export function sizedForSource(selection: ComponentSpec, entry?: Entry): ComponentSpec {
  const archivers = useSetup.getState().valid?.run.spec.archivers ?? [];
  const size = Number((archivers[useView.getState().source - 1] ?? archivers[0])?.size);
  const usual = Number(entry?.parameters.find(({ name }) => name === 'k')?.default);
  return size <= usual ? { ...selection, k: selection.k ?? Math.min(FIRST_SIZE, Math.ceil(size / 2)) } : selection;
}

export function takeCover(k: number, alpha = 0): void {
  const { selections } = useSetup.getState().draft;
  const at = selections.findIndex(({ id }) => id === 'cover');
  if (at < 0 && selections.length >= MOST_FINAL_SETS) {
    return complain(`There are ${MOST_FINAL_SETS} final sets already. Remove one to make room for this one.`);
  }
  const taken = { id: 'cover', k, ...(alpha > 0 && { alpha }) };
  edit({ selections: at < 0 ? [...selections, taken] : selections.with(at, taken) });
}

export function dropOutliers(alpha: number): void {
  const { selections } = useSetup.getState().draft;
  const chosen = selections.length > 0 ? selections : [{ id: 'cover', k: FIRST_SIZE }];
  edit({ selections: chosen.map((selection) => ({ ...selection, alpha })) });
}

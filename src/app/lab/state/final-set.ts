/** Changes to the final sets that are made from the results, and not in the form. */
import { complain } from '../../ui/notices.ts';
import { edit, useSetup } from './setup.ts';

/** The palette tells this many apart. */
export const MOST_FINAL_SETS = 4;
const FIRST_SIZE = 10;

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

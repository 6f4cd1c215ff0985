/**
 * Some archivers take a default from the extent of the true front, which a log of evaluations does not show.
 * So the lab's own log states it in the first row of one more column, and its replay keeps the same rows.
 */
import { parseTuple } from '../cells/lists.ts';
import type { Layout } from '../roles/layout.ts';
import type { Shape } from '../roles/shape.ts';

export const EXTENT_COLUMN = 'front_extent';
const UNKNOWN = 'unknown';

export const extentCell = (extent: readonly number[] | undefined): string =>
  extent ? `(${extent.join(', ')})` : UNKNOWN;

/** Null where the run knew no front, and undefined where the file says nothing. */
export function readExtent(headers: readonly string[] = [], firstRow: readonly string[] = []): Shape['extent'] {
  const cell = firstRow[headers.indexOf(EXTENT_COLUMN)]?.trim() ?? '';
  if (cell === UNKNOWN) return null;
  const sides = parseTuple(cell);
  return sides?.every((side) => side >= 0 && side < Infinity) ? sides : undefined;
}

/** The stated extent holds only for the objectives that the file itself names. */
export function statedExtent({ extent, guess }: Shape, { objectives }: Layout): Shape['extent'] {
  const fits = String(objectives) === String(guess.objectives) && (!extent || extent.length === objectives.length);
  return fits ? extent : undefined;
}

import { gather } from '../../engine/points/points.ts';
import type { Field } from './advice.ts';
import { OUTSIDE, type Limited } from './protocol.ts';
import type { Sheet } from './sheet.ts';

/** Those of the starred `ids` that a suggestion can keep: the ones that pass. */
export function pinnedOf(sheet: Sheet, { limits }: Limited, ids: readonly number[]): number[] {
  const { standings } = sheet.sift(limits);
  return sheet.indicesOf(ids).filter((index) => standings[index] !== OUTSIDE);
}

/** All that a suggestion needs of a table. Undefined if nothing passes. */
export function fieldOf(sheet: Sheet, request: Limited & { pinned: number[] }): Field | undefined {
  const { front } = sheet.sift(request.limits);
  if (front.length === 0) return undefined;
  const pinned = pinnedOf(sheet, request, request.pinned);
  const indices = Int32Array.from(new Set([...front, ...pinned])).sort();
  const places = new Map(Array.from(indices, (index, place) => [index, place]));
  const placeOf = (index: number): number => places.get(index) ?? 0;
  const { objectives: names, maximize } = sheet.dataset.columns;
  return {
    ids: indices.map((index) => sheet.ids[index]),
    points: gather(sheet.points, indices),
    front: front.map(placeOf),
    pinned: pinned.map(placeOf),
    names,
    maximize,
  };
}

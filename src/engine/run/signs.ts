/** Between the user's signs and the engine's, in which all is minimised. Each function is its own inverse. */
import type { Points } from '../points/points.ts';

/** `0 - value` rather than `-value`, which would turn 0 into −0. */
export const flipVector = (vector: ArrayLike<number>, maximize: readonly boolean[]): number[] =>
  Array.from(vector, (value, m) => (maximize[m] ? 0 - value : value));

export function flipPoints(points: Points, maximize: readonly boolean[]): Points {
  if (!maximize.includes(true)) return points;
  const { data, dimension } = points;
  return { data: data.map((value, at) => (maximize[at % dimension] ? 0 - value : value)), dimension };
}

/** Flips the `point` of a preference or of a component that has one. */
export function flipPoint<T extends object>(holder: T, maximize: readonly boolean[]): T {
  return 'point' in holder && Array.isArray(holder.point)
    ? { ...holder, point: flipVector(holder.point as number[], maximize) }
    : holder;
}

import { countOf, type Points } from './points.ts';
import { shortLivedNumbers } from './short-lived.ts';

export interface Region {
  /** The reference point z. */
  point: readonly number[];
  radius: number;
  /** Distances divide objective m by `scale[m]`; a scale of 0, or none, leaves it as it is. */
  scale?: readonly number[];
}

/** From each of the points to `target`, with objective m divided by `scale[m]`. The answer is short-lived. */
export function scaledDistances(target: ArrayLike<number>, points: Points, scale: readonly number[]): Float64Array {
  const { data, dimension } = points;
  const distances = shortLivedNumbers(countOf(points));
  for (let i = 0, at = 0; i < distances.length; i++) {
    let sum = 0;
    for (let m = 0; m < dimension; m++) {
      const difference = (data[at++] - target[m]) / scale[m];
      sum += difference * difference;
    }
    distances[i] = Math.sqrt(sum);
  }
  return distances;
}

/** The region of interest: first its centre, the front's point nearest to `point`, then all others within `radius`. */
export function regionIndices(front: Points, { point, radius, scale }: Region): number[] {
  const { data, dimension } = front;
  if (countOf(front) === 0) return [];
  const divisors = Array.from({ length: dimension }, (_, m) => scale?.[m] || 1);
  const toPoint = scaledDistances(point, front, divisors);
  let centre = 0;
  for (let i = 1; i < toPoint.length; i++) if (toPoint[i] < toPoint[centre]) centre = i;
  const toCentre = scaledDistances(data.subarray(centre * dimension), front, divisors);
  const indices = [centre];
  for (let i = 0; i < toCentre.length; i++) if (i !== centre && toCentre[i] <= radius) indices.push(i);
  return indices;
}

/** Seeded inputs and the plain sorting that the algorithms' tests share. */
import { Random } from '../../numbers/random.ts';
import { dominates } from '../../testing/brute-force.ts';
import type { Solution } from '../algorithm.ts';

/** Clouds, sets on one front, and coarse grids that are full of ties and duplicates. */
export function* pointSets(dimensions = [2, 3, 5], sizes = [1, 2, 7, 40]): Generator<number[][]> {
  const random = new Random(1, 'point sets');
  for (const dimension of dimensions) {
    for (const size of sizes) {
      const draw = (value: () => number) =>
        Array.from({ length: size }, () => Array.from({ length: dimension }, value));
      yield draw(() => 4 * random.next() - 2);
      yield draw(() => random.next()).map((point) => point.map((value) => value / Math.hypot(...point)));
      yield draw(() => random.below(4));
      yield draw(() => random.below(9));
    }
  }
}

export const solutionsOf = (points: number[][]): Solution[] =>
  points.map((objectives, row) => ({ row, objectives, variables: [], violation: 0 }));

export const ascending = (values: Iterable<number>) => [...values].sort((a, b) => a - b);

/** Peels off the unbeaten points, front by front, until none is left or all that are left are beaten. */
export function peel(points: number[][], beats: (a: number[], b: number[]) => boolean = dominates): number[][] {
  const fronts: number[][] = [];
  for (let left = [...points.keys()]; ;) {
    const front = left.filter((i) => !left.some((j) => beats(points[j], points[i])));
    if (front.length === 0) return fronts;
    fronts.push(front);
    left = left.filter((i) => !front.includes(i));
  }
}

export const rangeIn = (points: number[][], m: number) =>
  Math.max(...points.map((point) => point[m])) - Math.min(...points.map((point) => point[m]));

export const squaredGap = (a: readonly number[], b: readonly number[]) =>
  a.reduce((sum, value, m) => sum + (value - b[m]) * (value - b[m]), 0);

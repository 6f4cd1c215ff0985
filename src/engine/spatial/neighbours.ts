/** Nearest-neighbour queries on a fixed set, such as weight vectors. */
import { kthSmallest, sortByCoordinate } from '../points/order.ts';
import { countOf, squaredDistance, type Points } from '../points/points.ts';

/** Writes the squared distance from point i to each point. */
function distancesFrom({ data, dimension }: Points, i: number, distances: Float64Array): Float64Array {
  for (let j = 0; j < distances.length; j++) {
    distances[j] = squaredDistance(data, i * dimension, data, j * dimension, dimension);
  }
  return distances;
}

/** For each point, itself and its nearest others, `count` in all, nearest first. Ties go to the lowest index. */
export function neighbourhoods(points: Points, count: number): Int32Array[] {
  const size = countOf(points);
  const distances = new Float64Array(size);
  const scratch = new Float64Array(size);
  return Array.from({ length: size }, (_, i) => {
    distancesFrom(points, i, distances)[i] = -1;
    scratch.set(distances);
    const radius = kthSmallest(scratch, Math.min(count, size) - 1);
    const near: number[] = [];
    for (let j = 0; j < size; j++) if (distances[j] <= radius) near.push(j);
    return new Int32Array(sortByCoordinate(near, { data: distances, dimension: 1 }, 0).slice(0, count));
  });
}

const WALK_NEIGHBOURS = 24;
const CELLS = 64;

/**
 * Finds the site nearest to a vector in the unit cube by walking from site to site (Orchard 1991): one that is more
 * than twice as far from the best as the vector is cannot be nearer to the vector.
 */
export function nearestSiteFinder(sites: Points): (vector: Float64Array) => number {
  const { data, dimension } = sites;
  const size = countOf(sites);
  const width = Math.min(WALK_NEIGHBOURS, size);
  const lists = new Int32Array(size * width);
  neighbourhoods(sites, width).forEach((list, i) => lists.set(list, i * width));
  const gaps = Float64Array.from(lists, (j, at) =>
    squaredDistance(data, Math.floor(at / width) * dimension, data, j * dimension, dimension),
  );

  function walk(vector: Float64Array, best: number): number {
    let least = squaredDistance(vector, 0, data, best * dimension, dimension);
    for (let at = 1; at < width; at++) {
      if (gaps[best * width + at] > 4 * least) return best;
      const site = lists[best * width + at];
      const distance = squaredDistance(vector, 0, data, site * dimension, dimension);
      if (distance < least) {
        least = distance;
        best = site;
        at = 0;
      }
    }
    for (let site = 0; site < size; site++) {
      const distance = squaredDistance(vector, 0, data, site * dimension, dimension);
      if (distance < least) {
        least = distance;
        best = site;
      }
    }
    return best;
  }

  // A walk starts from the last answer in the same cell of a grid on the first two coordinates.
  const answers = new Int32Array((CELLS + 1) * (CELLS + 1));
  return (vector) => {
    const cell = ((vector[0] * CELLS) | 0) * (CELLS + 1) + ((vector[1] * CELLS) | 0);
    return (answers[cell] = walk(vector, answers[cell]));
  };
}

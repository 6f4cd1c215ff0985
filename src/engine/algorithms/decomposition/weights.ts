import { layeredLattice, layeredSize, layersWithin } from '../../points/lattice.ts';
import { allocate, type Points } from '../../points/points.ts';
import { rieszWeights } from './riesz.ts';

const CACHE_SIZE = 32;
const cache = new Map<string, Points>();

/** With fewer weights than objectives each weight shares itself among several, so that no objective is ignored. */
function sharedCorners(objectives: number, count: number): Points {
  const weights = allocate(count, objectives);
  for (let m = 0; m < objectives; m++) {
    const owner = m % count;
    weights.data[owner * objectives + m] = 1 / Math.ceil((objectives - owner) / count);
  }
  return weights;
}

/** Exactly `count` weights, always the same: a lattice where one fits. Callers share the result and must not change it. */
export function weightVectors(objectives: number, count: number): Points {
  if (count < objectives) return sharedCorners(objectives, count);
  const layers = layersWithin(objectives, count);
  if (layeredSize(objectives, layers) === count) return layeredLattice(objectives, layers);
  const key = `${objectives}/${count}`;
  const weights = cache.get(key) ?? rieszWeights(objectives, count);
  if (cache.size === CACHE_SIZE) cache.clear();
  cache.set(key, weights);
  return weights;
}

/** Scales `vector`, which has no negative entry, to length 1 in place, and returns the length that it had. */
export function toUnitLength(vector: Float64Array): number {
  let squared = 0;
  for (let m = 0; m < vector.length; m++) squared += vector[m] * vector[m];
  const length = Math.sqrt(squared);
  if (length > 0) for (let m = 0; m < vector.length; m++) vector[m] /= length;
  return length;
}

/** Scales `vector`, which has no negative entry, to sum 1 in place. Zero becomes the simplex's centre. */
export function toUnitSum(vector: Float64Array): Float64Array {
  const sum = vector.reduce((total, value) => total + value);
  for (let m = 0; m < vector.length; m++) vector[m] = sum > 0 ? vector[m] / sum : 1 / vector.length;
  return vector;
}

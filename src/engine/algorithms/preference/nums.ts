/** The non-uniform mapping scheme of Li, Chen, Min and Yao (2018), in the form that gives up the simplex's boundary. */
import { log, pow } from '../../numbers/math.ts';
import { divisionsWithin } from '../../points/lattice.ts';
import { countOf, type Points } from '../../points/points.ts';

/** A weight this near the boundary, as a share of its ray, lies on it. */
const ON_BOUNDARY = 1e-6;

/** Moves each weight along its ray from `pivot`, so that together they span `extent` of the simplex's width. */
export function pullToward(pivot: Float64Array, weights: Points, extent: number): Points {
  const { data, dimension } = weights;
  const count = countOf(weights);
  const alpha = dimension / divisionsWithin(dimension, count);
  // 1/(η + 1), where η = log α/log β − 1
  const exponent = log(1 - (1 - alpha) * extent) / log(alpha);
  const pulled = new Float64Array(data.length);
  for (let start = 0; start < data.length; start += dimension) {
    // ℓ/L: how much of its ray to the boundary the weight has come.
    let share = 0;
    for (let m = 0; m < dimension; m++) if (pivot[m] > 0) share = Math.max(share, 1 - data[start + m] / pivot[m]);
    const linear = alpha >= 1 || share > 1 - ON_BOUNDARY || share === 0;
    const factor = linear ? extent : (1 - pow(1 - share, exponent)) / share;
    for (let m = 0; m < dimension; m++) pulled[start + m] = pivot[m] + factor * (data[start + m] - pivot[m]);
  }
  return { data: pulled, dimension };
}

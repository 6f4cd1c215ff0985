import type { Points } from '../../points/points.ts';
import type { Estimates } from '../archiver.ts';

/**
 * What the gaps between neighbours, sorted by f₁, say of the distance to a two-objective front.
 * A gap above 2Δ in some objective is taken to separate two pieces of the front, and does not count.
 */
export function gapEstimates(
  { data, dimension }: Points,
  delta: ArrayLike<number>,
): Pick<Estimates, 'h' | 'hEuclidean' | 'd2'> {
  let counted = 0;
  let widest = 0;
  let longest = 0;
  let total = 0;
  for (let at = 2; dimension === 2 && at < data.length; at += 2) {
    const width = data[at] - data[at - 2];
    const height = data[at - 1] - data[at + 1];
    if (width > 2 * delta[0] || height > 2 * delta[1]) continue;
    const length = Math.sqrt(width * width + height * height);
    counted++;
    widest = Math.max(widest, width, height);
    longest = Math.max(longest, length);
    total += length;
  }
  if (counted === 0) return { h: null, hEuclidean: null, d2: null };
  return { h: widest / 2, hEuclidean: longest / 2, d2: total / counted / 2 / Math.sqrt(3) };
}

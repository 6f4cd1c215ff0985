import { DominanceIndex } from '../dominance/dominance-index.ts';
import type { Random } from '../numbers/random.ts';
import { boundingBox, type Points } from '../points/points.ts';

export interface Estimate {
  value: number;
  /** The standard error as a share of the value, were the samples independent. Evenly spread ones mostly do better. */
  error: number;
}

/** While the hits are fewer than this share of one round of samples, another round follows. */
const FEW_HITS = 0.1;
const MOST_ROUNDS = 8;

/** The roots of the primes step a Kronecker sequence, which spreads samples more evenly than chance does. */
const STEPS = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71].map((p) => Math.sqrt(p) % 1);

/** Gives points between the corner at `data[start]` and `reference`, each in the same array. */
export function boxSampler(
  reference: readonly number[],
  random: Random,
): (data: Float64Array, start: number) => Float64Array {
  const shares = Float64Array.from(reference, () => random.next());
  const sample = new Float64Array(reference.length);
  return (data, start) => {
    for (let m = 0; m < sample.length; m++) {
      shares[m] += STEPS[m];
      shares[m] -= Math.floor(shares[m]);
      sample[m] = data[start + m] + shares[m] * (reference[m] - data[start + m]);
    }
    return sample;
  };
}

export function boxVolumes({ data, dimension }: Points, reference: readonly number[]): Float64Array {
  const volumes = new Float64Array(data.length / dimension).fill(1);
  for (let i = 0, at = 0; i < volumes.length; i++) {
    for (let m = 0; m < dimension; m++) volumes[i] *= reference[m] - data[at++];
  }
  return volumes;
}

/**
 * An estimate of the hypervolume of points inside the reference box. It samples the smaller of two spaces, in
 * which hits are the more common: their bounding box, or all their own boxes side by side (Karp and Luby 1983). With many
 * objectives an inverted front fills next to none of the first.
 */
export function estimateHypervolume(
  points: Points,
  reference: readonly number[],
  { samples, random }: { samples: number; random: Random },
): Estimate {
  const { data, dimension } = points;
  const index = new DominanceIndex(points);
  const sampleIn = boxSampler(reference, random);
  const ideal = Float64Array.from(boundingBox(points).lower);
  const [bounding] = boxVolumes({ data: ideal, dimension }, reference);
  const volumes = boxVolumes(points, reference);
  const sideBySide = volumes.reduce((sum, volume) => sum + volume, 0);

  let hits = 0;
  const sampleBounding = (): void => {
    for (let i = 0; i < samples; i++) if (index.covers(sampleIn(ideal, 0), 0)) hits++;
  };
  // Each box gets its share of the samples, and one counts only for the largest box that holds it.
  let box = 0;
  const isLarger = (other: number): boolean =>
    volumes[other] > volumes[box] || (volumes[other] === volumes[box] && other < box);
  const sampleEach = (): void => {
    for (let i = 0, due = random.next(); i < volumes.length; i++) {
      box = index.order[i];
      for (due += samples * (volumes[box] / sideBySide); due >= 1; due--) {
        if (!index.covers(sampleIn(data, box * dimension), 0, isLarger)) hits++;
      }
    }
  };

  let drawn = 0;
  for (; hits < FEW_HITS * samples && drawn < MOST_ROUNDS * samples; drawn += samples) {
    (bounding <= sideBySide ? sampleBounding : sampleEach)();
  }
  const share = hits / drawn;
  return {
    value: share * Math.min(bounding, sideBySide),
    error: hits > 0 ? Math.sqrt(Math.max(0, 1 - share) / hits) : 1,
  };
}

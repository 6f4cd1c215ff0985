import { square } from '../../numbers/math.ts';

export type Statistic = 'mean' | 'median';

/** The mean with the sample standard deviation, or the median with the interquartile range. */
export interface Summary {
  centre: number;
  spread: number;
  /** The band around the centre: mean ∓ deviation, or the quartiles. */
  low: number;
  high: number;
}

/** Interpolates linearly, as NumPy does. */
function quantile(sorted: readonly number[], share: number): number {
  const position = share * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (position % 1) * (sorted[Math.ceil(position)] - below);
}

/** Takes at least one value. */
export function summarize(values: readonly number[], statistic: Statistic): Summary {
  const sorted = [...values].sort((a, b) => a - b);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(sorted, share));
  if (statistic === 'median') return { centre: median, spread: high - low, low, high };
  // Summed around the median, so that equal values give exactly that value and no spread.
  const centre = median + sorted.reduce((total, value) => total + (value - median), 0) / sorted.length;
  const squares = sorted.reduce((total, value) => total + square(value - centre), 0);
  const spread = Math.sqrt(squares / Math.max(1, sorted.length - 1));
  return { centre, spread, low: centre - spread, high: centre + spread };
}

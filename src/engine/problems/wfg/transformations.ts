/** The WFG toolkit's transformations. Each maps values in [0, 1] to [0, 1]; the paper's name is in the comment. */
import { clamp, cos, pow, square } from '../../numbers/math.ts';

/** Rounding can carry a result just outside. */
export const unit = (y: number): number => clamp(y, 0, 1);

const OPTIMUM = 0.35;

/** s_linear */
export const shiftLinear = (y: number): number =>
  y < OPTIMUM ? (OPTIMUM - y) / OPTIMUM : (y - OPTIMUM) / (1 - OPTIMUM);

/** s_decept: a narrow well at the optimum, and wide ones nearly as deep at 0 and 1. */
export function shiftDeceptive(y: number): number {
  const [aperture, decoy] = [0.001, 0.05];
  const offset = Math.abs(y - OPTIMUM);
  if (offset <= aperture) return offset / aperture;
  const side = y < OPTIMUM ? OPTIMUM : 1 - OPTIMUM;
  return 1 - ((1 - decoy) * (offset - aperture)) / (side - aperture);
}

/** s_multi */
export function shiftMultimodal(y: number, minima: number, hills: number): number {
  const offset = (y <= OPTIMUM ? 0.5 : -0.5) * shiftLinear(y);
  return unit((1 + cos((4 * minima + 2) * Math.PI * (0.5 - offset)) + 4 * hills * square(offset)) / (hills + 2));
}

/** b_flat: 0.8 all the way from 0.75 to 0.85. */
export function biasFlat(y: number): number {
  if (y < 0.75) return (0.8 * y) / 0.75;
  return y <= 0.85 ? 0.8 : unit(0.8 + (0.2 * (y - 0.85)) / 0.15);
}

/** b_param: a power from 0.02 to 50, set by the mean of other variables. */
function biasBy(y: number, mean: number): number {
  const pivot = 0.98 / 49.98;
  return pow(y, 0.02 + 49.98 * (pivot - (1 - 2 * mean) * (mean <= 0.5 ? pivot : 1 - pivot)));
}

/** Biases each value before `end` by those after it. */
export function biasByLater(y: Float64Array, end: number): void {
  for (let i = y.length - 1, sum = 0; i >= 0; i--) {
    const value = y[i];
    if (i < end) y[i] = biasBy(value, sum / (y.length - 1 - i));
    sum += value;
  }
}

/** Biases each value from `start` on by those before it. */
export function biasByEarlier(y: Float64Array, start: number): void {
  for (let i = 0, sum = 0; i < y.length; i++) {
    const value = y[i];
    if (i >= start) y[i] = biasBy(value, sum / i);
    sum += value;
  }
}

/** Turns `y[start..end)` into one value, and may reorder them. */
export type Reduction = (y: Float64Array, start: number, end: number) => number;

/** r_sum with equal weights */
export const mean: Reduction = (y, start, end) => {
  let sum = 0;
  for (let i = start; i < end; i++) sum += y[i];
  return sum / (end - start);
};

/** r_sum with the weights 2, 4, 6, ... */
export const weightedMean: Reduction = (y, start, end) => {
  let sum = 0;
  for (let i = start; i < end; i++) sum += (i + 1) * y[i];
  return (2 * sum) / ((end - start) * (start + end + 1));
};

/** r_nonsep over the whole group. Sorting gives the sum of all pairwise differences without a double loop. */
export const nonseparable: Reduction = (y, start, end) => {
  const size = end - start;
  const sorted = y.subarray(start, end).sort();
  let sum = 0;
  for (let i = 0; i < size; i++) sum += sorted[i] * (1 + 2 * (2 * i - size + 1));
  const half = Math.ceil(size / 2);
  return sum / (half * (1 + 2 * size - 2 * half));
};

/** The mean of r_nonsep over successive pairs. */
export const meanOfPairs: Reduction = (y, start, end) => {
  let sum = 0;
  for (let i = start; i < end; i += 2) sum += y[i] + y[i + 1] + 2 * Math.abs(y[i] - y[i + 1]);
  return (2 * sum) / (3 * (end - start));
};

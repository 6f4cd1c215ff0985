/** Defaults for the lengths (Δ, ε) by which some archivers divide objective space. */
import { eachObjective } from '../descriptors/fields.ts';
import { clamp, pow } from '../numbers/math.ts';
import { boundingBox, type Points } from '../points/points.ts';

const SMALLEST_LENGTH = 1e-300;

/** How many steps along an objective leave about `count` cells on a front of M − 1 dimensions. */
export const stepsFor = (count: number, objectives: number): number => pow(count, 1 / (objectives - 1));

/** For an archiver with no size: about 100 cells, yet enough steps to tell many objectives apart. */
export const defaultSteps = (objectives: number): number => Math.max(4, stepsFor(100, objectives));

/** Each side ÷ `steps`. A side of no length borrows the longest one's; with none to borrow there is no answer. */
export function divideExtent(extent: readonly number[] | undefined, steps: number): number[] | undefined {
  const longest = Math.max(0, ...(extent ?? []));
  if (!extent || !(longest > 0)) return undefined;
  return extent.map((side) => clamp((side > 0 ? side : longest) / steps, SMALLEST_LENGTH, Number.MAX_VALUE / steps));
}

/** The spread of `points` ÷ `steps`. Equal points have only their magnitude to go by. */
export function divideSpread(points: Points, steps: number): number[] {
  const { lower, upper } = boundingBox(points);
  const spread = upper.map((high, m) => high - lower[m]);
  const magnitude = Math.max(...upper.map(Math.abs)) || 1;
  return divideExtent(spread, steps) ?? spread.map(() => Math.max(SMALLEST_LENGTH, magnitude / steps));
}

/** A parameter as one length an objective, if it is set. */
export const givenLengths = (
  value: number | number[] | undefined,
  objectives: number,
  name: string,
): number[] | undefined => (value === undefined ? undefined : eachObjective(value, objectives, name));

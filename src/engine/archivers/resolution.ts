/** Defaults for the lengths (Δ, ε) by which some archivers divide objective space. */
import { eachObjective } from '../descriptors/fields.ts';
import { clamp, pow } from '../numbers/math.ts';
import { boundingBox, type Points } from '../points/points.ts';

const SMALLEST_LENGTH = 1e-300;

/** How many steps along an objective leave about `count` cells on a front of M − 1 dimensions. */
export const stepsFor = (count: number, objectives: number): number => pow(count, 1 / (objectives - 1));

/** For an archiver with no size: about 100 cells, yet enough steps to tell many objectives apart. */
export const defaultSteps = (objectives: number): number => Math.max(4, stepsFor(100, objectives));

/** A positive side ÷ `steps`, kept positive and finite. */
export const divideSide = (side: number, steps: number): number =>
  clamp(side / steps, SMALLEST_LENGTH, Number.MAX_VALUE / steps);

/** Each side ÷ `steps`. A side of no length borrows the longest one's; with none to borrow there is no answer. */
export function divideExtent(extent: readonly number[] | undefined, steps: number): number[] | undefined {
  const longest = Math.max(0, ...(extent ?? []));
  if (!extent || !(longest > 0)) return undefined;
  return extent.map((side) => divideSide(side > 0 ? side : longest, steps));
}

/**
 * One length an objective, which never changes once it is set. Where none is given, it is the spread ÷ `steps` of all
 * points up to the first batch in which that objective varies. Until then it is 0, and any length would do as well.
 */
export class FixedLengths {
  readonly lengths: Float64Array;
  complete: boolean;
  private first?: number[];

  constructor(
    objectives: number,
    private readonly steps: number,
    given?: readonly number[],
  ) {
    this.lengths = given ? Float64Array.from(given) : new Float64Array(objectives);
    this.complete = !this.lengths.includes(0);
  }

  /** Returns whether a length was set. */
  learn(points: Points): boolean {
    if (this.complete || points.data.length === 0) return false;
    const { lengths } = this;
    const { lower, upper } = boundingBox(points);
    let learned = false;
    (this.first ??= lower).forEach((first, m) => {
      const spread = Math.max(upper[m], first) - Math.min(lower[m], first);
      if (lengths[m] > 0 || spread === 0) return;
      lengths[m] = divideSide(spread, this.steps);
      learned = true;
    });
    this.complete = !lengths.includes(0);
    return learned;
  }
}

/** A parameter as one length an objective, if it is set. */
export const givenLengths = (
  value: number | number[] | undefined,
  objectives: number,
  name: string,
): number[] | undefined => (value === undefined ? undefined : eachObjective(value, objectives, name));

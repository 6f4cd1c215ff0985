/** The library's functions on one set of points. */
import * as z from 'zod';
import { createComponent, findDescriptor, resolveComponent, type ComponentSpec } from '../descriptors/descriptor.ts';
import { eachObjective, expecting } from '../descriptors/fields.ts';
import { validate } from '../descriptors/validate.ts';
import { countDominated, nondominatedIndices } from '../dominance/nondominated.ts';
import type { IndicatorContext, Measurement } from '../indicators/indicator.ts';
import { indicators } from '../indicators/registry.ts';
import { InputError } from '../messages/errors.ts';
import { boundingBox, countOf, gather, type Points } from '../points/points.ts';
import { regionIndices } from '../points/region.ts';
import { seedField } from '../run/spec.ts';
import { selections } from '../selection/registry.ts';
import { startSelector } from '../standalone.ts';
import { areFinite, finiteRows, plainOptions, readFinitePoints, readPoints, type PointsInput } from './input.ts';

/** The non-dominated rows, ascending. Of equal rows the first stays, and a row with NaN or ±∞ never does. */
export function nondominated(points: PointsInput): number[] {
  const given = readPoints(points, 'points');
  // Unlike a loop, `values` needs no compiling.
  if (areFinite(given)) return Object.values(nondominatedIndices(given));
  const finite = finiteRows(given);
  return Object.values(nondominatedIndices(finite.points).map((index) => finite.rows[index]));
}

export interface SelectOptions extends ComponentSpec {
  k?: number;
  seed?: number;
}

const selectOptions = z.looseObject({ seed: seedField });

/** `k` rows of a non-dominated set, in the order picked where the method has one. */
export function select(points: PointsInput, options: SelectOptions): number[] {
  const { seed, ...method } = validate(selectOptions, plainOptions(options));
  const candidates = readFinitePoints(points, 'points', emptyDimension(points, method.point));
  const objectives = candidates.dimension;
  const selector = startSelector(resolveComponent(selections, method, { objectives }), seed, objectives);
  return countOf(candidates) > 0 ? selector(candidates) : [];
}

/** An empty list has no width of its own, so it takes that of another argument. */
const emptyDimension = (points: PointsInput, vector: unknown): number | undefined =>
  Array.isArray(points) && points.length === 0 && Array.isArray(vector) ? vector.length : undefined;

export interface MeasureOptions extends ComponentSpec {
  /** The reference set: the front for distances, B for `coverage`, the other solutions for `dominated-members`. */
  front?: PointsInput;
  referencePoint?: number | ArrayLike<number>;
  seed?: number;
}

const measureOptions = z.looseObject({
  seed: seedField,
  referencePoint: z.union([z.number(), z.array(z.number())], expecting('a list of numbers')).optional(),
});

function joined({ data, dimension }: Points, others: Points | undefined): Points {
  const both = new Float64Array(data.length + (others?.data.length ?? 0));
  both.set(data);
  both.set(others?.data ?? [], data.length);
  return { data: both, dimension };
}

/** As `measure`, with whether the value is an estimate and why it is 0 or undefined. */
export function measurement(points: PointsInput, options: MeasureOptions): Measurement {
  const { seed, referencePoint, front: frontInput, ...indicator } = validate(measureOptions, plainOptions(options));
  const hint = referencePoint ?? (Array.isArray(frontInput) ? (frontInput[0] as unknown) : undefined);
  const set = readFinitePoints(points, 'points', emptyDimension(points, hint));
  const objectives = set.dimension;
  const spec = resolveComponent(indicators, indicator, { objectives });
  const given = frontInput === undefined ? undefined : readFinitePoints(frontInput as PointsInput, 'front', objectives);
  const reference =
    referencePoint === undefined ? undefined : eachObjective(referencePoint, objectives, 'referencePoint');

  const front = (): Points => {
    if (given && countOf(given) > 0) return given;
    throw new InputError(`is ${given ? 'empty' : 'missing'}; ${spec.id} needs points to compare with`, ['front']);
  };
  const context: IndicatorContext = {
    objectives,
    seed,
    once: true,
    front,
    referencePoint() {
      if (reference) return reference;
      throw new InputError(`is missing; ${spec.id} needs one value for each objective`, ['referencePoint']);
    },
    region({ point, radius, normalize }) {
      const { lower, upper } = boundingBox(front());
      const scale = upper.map((high, m) => (normalize ? high - lower[m] || 1 : 1));
      return gather(front(), regionIndices(front(), { point, radius, scale }));
    },
  };
  const measured = { points: set, countDominated: () => countDominated(set, joined(set, given)), peer: front };
  return createComponent(indicators, spec, context)(measured);
}

/** Stands in where an indicator is undefined, so that such a set never ranks above another. */
export const worstValue = (id: string): number => (findDescriptor(indicators, id).better === 'lower' ? Infinity : 0);

/** An indicator of the points as given. Where it is undefined this gives ∞ for a distance, and 0 for uniformity. */
export const measure = (points: PointsInput, options: MeasureOptions): number =>
  measurement(points, options).value ?? worstValue(options.id);

import type * as z from 'zod';
import type { Descriptor, Preference, Setting } from '../descriptors/descriptor.ts';
import { InputError } from '../messages/errors.ts';
import type { Points } from '../points/points.ts';
import type { Turnover } from '../points/turnover.ts';

/**
 * What a set is measured against, on the same scale as the set. Each function throws an `InputError` if the caller
 * gave nothing to answer with.
 */
export interface IndicatorContext extends Setting {
  /** The same array on every call, so that the index built on it is found again. */
  front(): Points;
  /** The front's region of interest. `preference` is in raw units, and the result on the set's scale. */
  region(preference: Preference): Points;
  /** The hypervolume's reference point. */
  referencePoint(): readonly number[];
  /** Seeds an estimate. */
  seed: number;
  /** One set is measured, not a run's hundreds, so an answer may take seconds. */
  once?: boolean;
}

/** A set to measure; it may be empty, and hold dominated or equal points. */
export interface MeasuredSet {
  points: Points;
  /** How many of the points some evaluated solution dominates. */
  countDominated(): number;
  /** Another set of the same run and generation: 0 is the population, 1 the first archive. */
  peer(index: number): Points;
  /** The non-dominated points of everything feasible seen so far, on the set's scale. Outside a run the front stands in. */
  seen?(): Points;
}

export interface Measurement {
  /** Null where the indicator is undefined, as a distance to an empty set is. Never NaN. */
  value: number | null;
  /** The value is a seeded estimate. */
  estimated?: boolean;
  /** A sentence on why the value is 0, null or an estimate. */
  note?: string;
}

/** Finite objectives can still overflow in a square or a product. */
export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError('The objective values are too large to measure; scale them down.');
}

/** Measures one set after another, from what entered and left. */
export type Follower = (set: MeasuredSet & Turnover) => Measurement;

export interface Indicator {
  (set: MeasuredSet): Measurement;
  /** For a curve of `count` points. They share the effort of one, and so may be estimates where one set is exact. */
  follow?(count: number): Follower;
  /** For a set on screen that is soon replaced by another: the same, unless an exact value would take long. */
  glance?(): Follower;
}

export interface IndicatorDescriptor<Schema extends z.ZodObject = z.ZodObject> extends Descriptor<
  Schema,
  Setting,
  IndicatorContext,
  Indicator
> {
  /** For a table's header: "IGD⁺". */
  symbol: string;
  better: 'lower' | 'higher';
}

/** Infers the parameters' type from their schema. */
export const defineIndicator = <Schema extends z.ZodObject>(
  descriptor: IndicatorDescriptor<Schema>,
): IndicatorDescriptor<Schema> => descriptor;

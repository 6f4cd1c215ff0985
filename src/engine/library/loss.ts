/** The library's functions on what a set loses. */
import * as z from 'zod';
import { resolveComponent } from '../descriptors/descriptor.ts';
import { expecting, integer } from '../descriptors/fields.ts';
import { validate } from '../descriptors/validate.ts';
import { lossOnScale, type Loss } from '../loss/loss.ts';
import { frontOf } from '../loss/scale.ts';
import { InputError } from '../messages/errors.ts';
import { countOf, type Points } from '../points/points.ts';
import { seedField } from '../run/spec.ts';
import { alphaParameter } from '../selection/alpha.ts';
import type { CurvePoint } from '../selection/cover/curve.ts';
import { selections } from '../selection/registry.ts';
import { SUBSET_SIZE } from '../selection/subset.ts';
import { suggest, suggestionCurve, type Suggestion } from '../selection/suggestion.ts';
import { plainOptions, readFinitePoints, type PointsInput } from './input.ts';
import type { SelectOptions } from './sets.ts';

function readSome(input: PointsInput, name: string, dimension?: number): Points {
  const points = readFinitePoints(input, name, dimension);
  if (countOf(points) > 0) return points;
  throw new InputError('is empty; a loss needs at least one point', [name]);
}

const rowsOf = (points: Points): z.ZodOptional<z.ZodArray<z.ZodNumber>> =>
  z
    .array(integer({ label: 'Row', help: '', min: 0, max: countOf(points) - 1 }), expecting('a list of rows'))
    .optional();

/** The library speaks of rows. */
type WithRows<T> = Omit<T, 'indices'> & { rows: number[] };
const withRows = <T extends { indices: number[] }>({ indices, ...rest }: T): WithRows<T> => ({
  rows: indices,
  ...rest,
});

/** What `points` lose against `front`: as a share of its non-dominated points' range, and in each objective's units. */
export function loss(points: PointsInput, front: PointsInput): Loss {
  const set = readSome(points, 'points');
  return lossOnScale(set, frontOf(readSome(front, 'front', set.dimension)));
}

export interface SelectionOptions extends SelectOptions {
  /** For `cover`: rows that stay, and count towards k. */
  pinned?: ArrayLike<number>;
}

export type Selection = WithRows<Suggestion>;

/** As `select`, among the non-dominated ones of any points, and with what the rows lose. */
export function selection(points: PointsInput, options: SelectionOptions): Selection {
  const all = readSome(points, 'points');
  const schema = z.looseObject({ seed: seedField, pinned: rowsOf(all) });
  const { seed, pinned, ...method } = validate(schema, plainOptions(options));
  return withRows(suggest(all, resolveComponent(selections, method, { objectives: all.dimension }), seed, pinned));
}

export interface LossCurveOptions {
  /** The values of k: by default 1 to 10, and then ever wider steps up to 100. */
  sizes?: ArrayLike<number>;
  /** Above two objectives, take a tenth of the work and give only bounds. */
  quick?: boolean;
  pinned?: ArrayLike<number>;
  alpha?: number;
}

export type LossCurvePoint = WithRows<CurvePoint>;

/** The loss of `cover` against k, which never rises. */
export function lossCurve(points: PointsInput, options: LossCurveOptions = {}): LossCurvePoint[] {
  const all = readSome(points, 'points');
  const schema = z.strictObject({
    sizes: z.array(integer(SUBSET_SIZE), expecting('a list of whole numbers')).optional(),
    quick: z.boolean(expecting('true or false')).optional(),
    pinned: rowsOf(all),
    alpha: alphaParameter,
  });
  return Array.from(suggestionCurve(all, validate(schema, plainOptions(options))), withRows);
}

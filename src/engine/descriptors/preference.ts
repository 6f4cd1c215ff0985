/** The parameters shared by everything that looks at a region of interest. */
import { InputError } from '../messages/errors.ts';
import type { Preference, Setting } from './descriptor.ts';
import { flag, point, real } from './fields.ts';

export const DEFAULT_RADIUS = 0.1;

const unset = "the run's";

export const preferenceFields = {
  point: point({ label: 'Reference point', help: 'The objective values that you hope for.', unset }),
  radius: real({
    label: 'Radius',
    help: 'The region of interest is this ball around the point of the front nearest to the reference point.',
    above: 0,
    unset,
  }),
  normalize: flag({
    label: 'Scaled distances',
    help: 'Take the distances and the radius on objectives scaled to [0, 1], for objectives whose units differ.',
    unset,
    scales: true,
  }),
};

/** Spread into a schema; each falls back on the run's `preference`. */
export const preferenceParameters = {
  point: preferenceFields.point.optional(),
  radius: preferenceFields.radius.optional(),
  normalize: preferenceFields.normalize.optional(),
};

/** Serves as a descriptor's `complete`, and in `create` narrows the completed parameters' type. */
export function withPreference<P extends Partial<Preference>>(
  parameters: P,
  { preference }: Pick<Setting, 'preference'> = {},
): P & Preference {
  const point = parameters.point ?? preference?.point;
  if (!point) throw new InputError('is missing; give a reference point, one value for each objective', ['point']);
  return {
    ...parameters,
    point,
    radius: parameters.radius ?? preference?.radius ?? DEFAULT_RADIUS,
    normalize: parameters.normalize ?? preference?.normalize ?? false,
  };
}

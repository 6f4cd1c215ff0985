/**
 * The parameter "method", whose values are whole ways to a final set: an archiver, and perhaps a selection from it. Each
 * has runs of its own, so a study can hold more than one run could, and pair each archiver with another selection.
 */
import * as z from 'zod';
import { expecting } from '../descriptors/fields.ts';
import { validate } from '../descriptors/validate.ts';
import { InputError, within } from '../messages/errors.ts';
import type { StudySpec } from './spec.ts';

export const METHOD = 'method';

const component = z.looseObject({ id: z.string() }, expecting('an object with an "id"'));
const methodSchema = z.strictObject(
  {
    label: z.string().min(1, 'is empty; give a name').max(200, 'is longer than 200 characters'),
    archiver: component,
    selection: component.optional(),
  },
  expecting('an object with a "label", an "archiver" and perhaps a "selection"'),
);

export type Method = z.output<typeof methodSchema>;

/** The study's methods, and the position of their parameter. Undefined if it has none. */
export function methodsOf(spec: StudySpec): { position: number; methods: Method[] } | undefined {
  const position = spec.parameters.findIndex(({ path }) => path === METHOD);
  if (position < 0) return undefined;
  const { archivers, selections, parameters } = spec;
  const besides = `cannot stand beside the parameter "${METHOD}", which gives each run its own; leave them out`;
  if (archivers.length > 1 || archivers.some(({ id }) => id !== 'unbounded'))
    throw new InputError(besides, ['archivers']);
  if (selections.length > 0) throw new InputError(besides, ['selections']);
  const { values } = parameters[position];
  return {
    position,
    methods: within(['parameters', position, 'values'], () => validate(z.array(methodSchema), values)),
  };
}

import type * as z from 'zod';
import type { Descriptor, Setting } from '../descriptors/descriptor.ts';
import type { Random } from '../numbers/random.ts';
import type { Points } from '../points/points.ts';

export interface SelectionContext extends Setting {
  random: Random;
}

/** Gives the indices of `k` candidates (all, if there are no more), in the order picked where there is one. */
export type Selector = (candidates: Points) => number[];

export type SelectionDescriptor<Schema extends z.ZodObject = z.ZodObject> = Descriptor<
  Schema,
  Setting,
  SelectionContext,
  Selector
>;

/** Infers the parameters' type from their schema. */
export const defineSelection = <Schema extends z.ZodObject>(
  descriptor: SelectionDescriptor<Schema>,
): SelectionDescriptor<Schema> => descriptor;

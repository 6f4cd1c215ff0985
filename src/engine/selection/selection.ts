import type * as z from 'zod';
import type { Descriptor, Setting } from '../descriptors/descriptor.ts';
import type { Random } from '../numbers/random.ts';
import { gather, type Points } from '../points/points.ts';
import { alphaParameter, alphaSurvivors } from './alpha.ts';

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

/**
 * Infers the parameters' type from their schema, and adds `alpha`. A resolved spec leaves out an `alpha` of 0, so the
 * specs, and the stored runs and studies, of methods without it stay as they are.
 */
export function defineSelection<Schema extends z.ZodObject>(method: SelectionDescriptor<Schema>): SelectionDescriptor {
  return {
    ...method,
    parameters: method.parameters.extend({ alpha: alphaParameter }),
    complete({ alpha, ...given }, setting) {
      const own = given as z.output<Schema>;
      return { ...(method.complete?.(own, setting) ?? own), alpha: alpha || undefined };
    },
    create({ alpha, ...own }, context) {
      const selector = method.create(own as z.output<Schema>, context);
      if (!alpha) return selector;
      return (candidates) => {
        const kept = alphaSurvivors(candidates, alpha as number);
        return selector(gather(candidates, kept)).map((index) => kept[index]);
      };
    },
  };
}

import type * as z from 'zod';
import { integer } from '../descriptors/fields.ts';
import { LIMITS } from '../descriptors/limits.ts';

export const DEFAULT_SIZE = 100;

/** The `size` of a bounded archiver. */
export const sizeParameter = (
  min = 1,
  help = 'The most solutions that the archive keeps.',
): z.ZodDefault<z.ZodNumber> => integer({ label: 'Size', help, min, max: LIMITS.archiveSize }).default(DEFAULT_SIZE);

/** What a user has settled in Explore, as the browser and the run file keep it. */
import * as z from 'zod';

const limitSchema = z.strictObject({
  column: z.string().describe('As the option "where" names it.'),
  relation: z.enum(['<=', '>=', '=', '!=']),
  value: z.union([z.number(), z.string()]),
});

export const decisionSchema = z.strictObject({
  generation: z.int().min(1).optional().describe('The generation that was explored; the last by default.'),
  limits: z.array(limitSchema),
  shortlist: z
    .array(z.int().min(0))
    .describe('The starred rows: their arrival numbers, or for a replayed file their indices among its data rows.'),
});

export type Limit = z.output<typeof limitSchema>;
export type Decision = z.output<typeof decisionSchema>;

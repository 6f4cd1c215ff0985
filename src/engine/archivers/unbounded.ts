import * as z from 'zod';
import { createNondominatedSet, type DominanceLog } from '../dominance/nondominated-set.ts';
import { defineArchiver, DOMINATED, DUPLICATE, type ArchiveLog } from './archiver.ts';

/** Words a non-dominated set's events as an archive's, each with the row that caused it. */
export const dominanceLog = (log: ArchiveLog): DominanceLog => ({
  inAnyOrder: log.inAnyOrder,
  enter: (row) => log.enter(row),
  leave: (row, by) => log.leave(row, DOMINATED, by),
  refuse: (row, by, equal) => log.refuse(row, equal ? DUPLICATE : DOMINATED, by),
});

/** Guarantee: the members are exactly the non-dominated solutions so far, and of equal ones the first. */
export const unbounded = defineArchiver({
  id: 'unbounded',
  label: 'Unbounded',
  recommended: true,
  summary: 'Keeps every non-dominated solution, so it loses nothing but grows without limit.',
  citation: 'Jaszkiewicz and Lust 2018, ND-Tree-Based Update: A Fast Algorithm for the Dynamic Nondominance Problem',
  parameters: z.strictObject({}),
  create(_, { objectives, log }) {
    const set = createNondominatedSet(objectives, dominanceLog(log));
    return {
      add: (batch) => set.insertAll(batch),
      get size() {
        return set.size;
      },
      members: () => set.members(),
    };
  },
});

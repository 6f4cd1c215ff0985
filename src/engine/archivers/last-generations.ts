import * as z from 'zod';
import { integer } from '../descriptors/fields.ts';
import { LIMITS } from '../descriptors/limits.ts';
import { InputError } from '../messages/errors.ts';
import { formatCount } from '../messages/text.ts';
import { gatherRows, range, type RowSet } from '../points/points.ts';
import { defineArchiver, NO_LOG, type ArchiveLog, type Reason } from './archiver.ts';
import { MemberList } from './member-list.ts';
import { BufferedSet } from './scheduled/buffered-set.ts';

const TOO_EARLY: Reason = 'came before the last generations, which are all that this archive stores';
const NOT_IN_POPULATION: Reason = 'not in the population from which this archive starts';

const DEFAULT_GENERATIONS = 10;

const tail = (set: RowSet, from: number): RowSet => gatherRows(set, range(set.rows.length - from, from));

/**
 * The last X-generation strategy. Guarantee: it never holds more than `size` solutions, and ends with exactly the
 * non-dominated ones of those it stored. Where the last generation is unknown, the stored generations slide along.
 */
export const lastGenerations = defineArchiver({
  id: 'last-generations',
  label: 'Last generations',
  summary: 'Stores only the last few generations, unexamined, and removes the dominated solutions once at the end.',
  citation:
    'Shu, Shang, Ishibuchi and Nan 2022, Effects of Archive Size on Computation Time and Solution Quality for Multi-Objective Optimization',
  parameters: z.strictObject({
    size: integer({
      label: 'Size',
      help: 'The most solutions that the archive stores. It takes as many of the last generations as fit.',
      min: 1,
      max: LIMITS.archiveSize,
      unset: `${DEFAULT_GENERATIONS} generations`,
    }).optional(),
  }),
  complete({ size }, { batchSize }) {
    if (batchSize === undefined) return { size };
    if (size === undefined) return { size: Math.min(DEFAULT_GENERATIONS * batchSize, LIMITS.archiveSize) };
    if (size >= batchSize) return { size };
    const least = formatCount(batchSize);
    throw new InputError(`must hold one generation, so be at least ${least}, not ${formatCount(size)}`, ['size']);
  },
  create({ size }, { objectives, log, generations, batchSize = 1 }) {
    /** Oldest first. They were logged on arrival, so `set` logs only their leaving. */
    const stored: RowSet[] = [];
    const leaves: ArchiveLog = { ...NO_LOG, inAnyOrder: log.inAnyOrder, leave: (...event) => log.leave(...event) };
    const set = new BufferedSet(objectives, leaves);
    let held = 0;
    let generation = 0;
    let largestBatch = batchSize;
    let sizeBeforeMaintenance = 0;

    function forgetOldest(count: number): void {
      for (let i = 0; i < count; i++) log.leave(stored[0].rows[i], TOO_EARLY);
      held -= count;
      if (count === stored[0].rows.length) stored.shift();
      else stored[0] = tail(stored[0], count);
    }

    function store(arrivals: RowSet, span: number): void {
      for (const row of arrivals.rows) log.enter(row);
      stored.push(tail(arrivals, 0));
      held += arrivals.rows.length;
      while (stored.length > span) forgetOldest(stored[0].rows.length);
      // Only a batch or a population that is larger than announced can still be too much.
      while (size !== undefined && held > size) forgetOldest(Math.min(held - size, stored[0].rows.length));
    }

    function finish(): void {
      for (const batch of stored.splice(0)) set.append(batch);
      held = 0;
      set.removeDominated();
    }

    return {
      add(batch) {
        generation++;
        largestBatch = Math.max(largestBatch, batch.rows.length);
        const span = size === undefined ? DEFAULT_GENERATIONS : Math.max(1, Math.floor(size / largestBatch)); // X
        if (stored.length > 0) store(batch, span);
        else if (generations !== undefined && generation <= generations - span) {
          for (const row of batch.rows) log.refuse(row, TOO_EARLY);
        } else {
          const first = batch.population?.() ?? batch;
          const survivors = new Set(first.rows);
          for (const row of batch.rows) if (!survivors.has(row)) log.refuse(row, NOT_IN_POPULATION);
          store(first, span);
        }
        sizeBeforeMaintenance = held;
        if (generation === generations) finish();
      },
      finish,
      get size() {
        return held + set.size;
      },
      get sizeBeforeMaintenance() {
        return sizeBeforeMaintenance;
      },
      members() {
        const all = new MemberList(objectives);
        for (const part of [set.members(), ...stored]) all.append(part);
        return all.copy();
      },
    };
  },
});

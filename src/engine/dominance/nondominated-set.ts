import type { RowSet } from '../points/points.ts';
import type { OfferEvents } from './front-structure.ts';
import { MemberStore } from './member-store.ts';
import { NdTree } from './nd-tree.ts';
import { SortedFront } from './sorted-front.ts';

/** What an insertion did. `by` is a member's row. */
export interface DominanceLog {
  /** Comes after the `leave` of every member that the row dominates. */
  enter(row: number): void;
  /** The newcomer `by` dominates this member. */
  leave(row: number, by: number): void;
  /** `by` dominates the offered row, or is `equal` to it. */
  refuse(row: number, by: number, equal: boolean): void;
}

/** Mutually non-dominated, distinct points, kept so as they arrive. */
export interface NondominatedSet {
  readonly size: number;
  /** Offers a copy of the finite vector at `data[start]`, and says whether it entered. Fastest in ascending rows. */
  insert(row: number, data: Float64Array, start: number): boolean;
  /** Offers each point in turn. */
  insertAll(batch: RowSet): void;
  /** Takes a member out without logging it, and says whether it was one. */
  remove(row: number): boolean;
  /** A copy, in ascending rows. */
  members(): RowSet;
}

export function createNondominatedSet(dimension: number, log?: DominanceLog): NondominatedSet {
  const store = new MemberStore(dimension);
  const events: OfferEvents = {
    evict(row, by) {
      store.delete(row);
      log?.leave(row, by);
    },
    refuse: (row, by, equal) => log?.refuse(row, by, equal),
  };
  const structure = dimension === 2 ? new SortedFront(events) : new NdTree(dimension, events);

  function insert(row: number, data: Float64Array, start: number): boolean {
    if (!structure.offer(row, data, start)) return false;
    store.add(row, data, start);
    log?.enter(row);
    return true;
  }

  return {
    get size() {
      return store.size;
    },
    insert,
    insertAll({ rows, points }) {
      for (let i = 0; i < rows.length; i++) insert(rows[i], points.data, i * dimension);
    },
    remove(row) {
      const start = store.find(row);
      if (start < 0) return false;
      structure.remove(row, store.data, start);
      store.delete(row);
      return true;
    },
    members: () => store.copy(),
  };
}

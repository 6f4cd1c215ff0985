import type { RowSet } from '../points/points.ts';
import type { FrontStructure, OfferEvents } from './front-structure.ts';
import { MemberStore } from './member-store.ts';
import { NdTree } from './nd-tree.ts';
import { SortedFront } from './sorted-front.ts';
import { hasWideTree, WideTree } from './wide-tree.ts';

/** What an insertion did. `by` is a member's row. */
export interface DominanceLog {
  /** Nothing depends on the order of one offer's evictions, or on which of several members refuses it. */
  readonly inAnyOrder?: boolean;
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

/** As many vectors as a word has bits. */
const GROUP = 32;
/** Scouting pays in a set of this size, while at least this share of the vectors add to it. */
const [LEAST_SIZE, LEAST_GROWTH] = [50_000, 0.75];

export function createNondominatedSet(dimension: number, log?: DominanceLog): NondominatedSet {
  const store = new MemberStore(dimension);
  const events: OfferEvents = {
    evict(row, by) {
      store.delete(row);
      log?.leave(row, by);
    },
    refuse: (row, by, equal) => log?.refuse(row, by, equal),
  };
  const tree = (): FrontStructure =>
    (!log || log.inAnyOrder) && hasWideTree(dimension)
      ? new WideTree(dimension, events, () => store.copy())
      : new NdTree(dimension, events);
  const structure: FrontStructure = dimension === 2 ? new SortedFront(events) : tree();

  function insert(row: number, data: Float64Array, start: number, clear = false): boolean {
    if (!structure.offer(row, data, start, clear)) return false;
    store.add(row, data, start);
    log?.enter(row);
    return true;
  }

  let isGrowing = false;
  let leastSize = LEAST_SIZE;

  function insertGroup({ rows, points: { data } }: RowSet, from: number, to: number): void {
    const { size } = store;
    const clear =
      isGrowing && size >= leastSize ? structure.scout?.(data.subarray(from * dimension, to * dimension)) : 0;
    if (clear === undefined) leastSize = 2 * size;
    for (let i = from; i < to; i++) insert(rows[i], data, i * dimension, (((clear ?? 0) >> (i - from)) & 1) === 1);
    isGrowing = store.size - size >= LEAST_GROWTH * (to - from);
  }

  return {
    get size() {
      return store.size;
    },
    insert: (row, data, start) => insert(row, data, start),
    insertAll(batch) {
      const { length } = batch.rows;
      for (let from = 0; from < length; from += GROUP) insertGroup(batch, from, Math.min(length, from + GROUP));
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

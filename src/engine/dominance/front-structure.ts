/** What a structure tells its owner about an offer. */
export interface OfferEvents {
  /** The member `row` is dominated by the newcomer `by`, and gone. */
  evict(row: number, by: number): void;
  refuse(row: number, by: number, equal: boolean): void;
}

/** The geometry behind a non-dominated set. Vectors are given as an array and the place where they start. */
export interface FrontStructure {
  /** Adds the vector and evicts what it dominates, unless a member is no worse. Says whether it was added. */
  offer(row: number, data: Float64Array, start: number): boolean;
  /** Takes out the member with this row and vector. */
  remove(row: number, data: Float64Array, start: number): void;
}

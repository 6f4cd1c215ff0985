/** The non-dominated points of many subsets of one set, as a moving limit asks for them. */
import { DominanceIndex } from '../dominance/dominance-index.ts';
import { nondominatedIndices } from '../dominance/nondominated.ts';
import { countOf, gather, type Points } from '../points/points.ts';

/**
 * A member of the whole front is on the front of every subset that has it. Each other point remembers the member that
 * last beat it, and is looked at again only when that one is left out.
 */
export class FrontWithin {
  /** Ascending. Of equal points the first stays, here and in every subset. */
  readonly whole: Int32Array;
  /** For a member of the whole front, itself; −1 while unknown. */
  private readonly witnesses: Int32Array;

  constructor(private readonly points: Points) {
    this.whole = nondominatedIndices(points);
    this.witnesses = new Int32Array(countOf(points)).fill(-1);
    for (const member of this.whole) this.witnesses[member] = member;
  }

  /** The non-dominated ones of the points at which `included` is not 0, ascending. */
  of(included: Uint8Array): Int32Array {
    const { points, witnesses } = this;
    const members = this.whole.filter((member) => included[member]);
    const open: number[] = [];
    let index: DominanceIndex | undefined;
    let query = 0;
    const remember = (found: number): boolean => {
      witnesses[query] = members[found];
      return true;
    };
    for (; query < included.length; query++) {
      if (!included[query] || (witnesses[query] >= 0 && included[witnesses[query]])) continue;
      if (members.length > 0) index ??= new DominanceIndex(gather(points, members));
      if (!index?.covers(points.data, query * points.dimension, remember)) open.push(query);
    }
    const front = Array.from(nondominatedIndices(gather(points, open)), (i) => open[i]);
    return Int32Array.from([...members, ...front]).sort();
  }
}

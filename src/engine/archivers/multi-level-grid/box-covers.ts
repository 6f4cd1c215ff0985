import { MemberList } from '../member-list.ts';

const UNKNOWN = -1;
const bits = new DataView(new ArrayBuffer(8));

/** The least 2ᵇ at which ⌊high/2ᵇ⌋ = ⌊low/2ᵇ⌋. No grid joins values on either side of 0. */
function sharedWidth(high: number, low: number): number {
  if (low < 0 && high >= 0) return Infinity;
  // Clearing the difference's fraction gives a power of two that is not too large.
  bits.setFloat64(0, high - low);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  let width = bits.getFloat64(0) || Number.MIN_VALUE;
  while (Math.floor(high / width) !== Math.floor(low / width)) width *= 2;
  return width;
}

/** The finest grid on which some member's box is weakly dominated by another's. */
export interface Finest {
  /** The side of a box; infinite if there is no such grid. */
  width: number;
  /** The members so dominated, ascending, each with one that does it. */
  covered: { row: number; by: number }[];
}

/**
 * For each of a changing list of mutually non-dominated points, the finest grid on which another's box covers its own,
 * in O(n) a change. When that other leaves, the width stays as a lower bound until it could be the least.
 */
export class BoxCovers {
  protected readonly list: MemberList;
  /** For the members that the others have been compared with: the start of the list. */
  private readonly widths: number[] = [];
  private readonly covers: number[] = [];

  constructor(dimension: number) {
    this.list = new MemberList(dimension);
  }

  push(row: number, source: Float64Array, start: number): void {
    this.list.push(row, source, start);
  }

  /** The sides of a box of this width in the objectives' units: one for all, or one each. */
  cell(width: number): number[] {
    return [width];
  }

  remove(row: number): void {
    const { list, widths, covers } = this;
    const position = list.positionOf(row);
    list.remove(position);
    widths.splice(position, 1);
    covers.splice(position, 1);
    for (let i = 0; i < covers.length; i++) if (covers[i] === row) covers[i] = UNKNOWN;
  }

  finest(): Finest {
    const { list, widths, covers } = this;
    for (let newer = widths.length; newer < list.size; newer++) {
      for (let i = 0; i < newer; i++) this.compare(newer, i);
      widths.push(0);
      covers.push(UNKNOWN);
    }
    let width = Infinity;
    for (let i = 0; i < list.size; i++) if (covers[i] !== UNKNOWN && widths[i] < width) width = widths[i];
    for (let i = 0; i < list.size; i++) {
      if (covers[i] !== UNKNOWN || widths[i] > width || widths[i] === Infinity) continue;
      widths[i] = Infinity;
      for (let other = 0; other < list.size; other++) if (other !== i) this.compare(other, i);
      width = Math.min(width, widths[i]);
    }
    const covered: Finest['covered'] = [];
    for (let i = 0; i < list.size && width < Infinity; i++) {
      if (widths[i] === width) covered.push({ row: list.rows[i], by: covers[i] });
    }
    return { width, covered };
  }

  /** Notes it if the member at `cover` covers the one at `position` on a finer grid than any other does. */
  private compare(cover: number, position: number): void {
    const { data, dimension, rows } = this.list;
    const best = this.widths[position];
    const from = cover * dimension;
    const to = position * dimension;
    // Values in one box of a finer grid differ by at most half this width, which rules out most members cheaply.
    for (let m = 0; m < dimension; m++) if (data[from + m] - data[to + m] > best / 2) return;
    let width = 0;
    for (let m = 0; m < dimension && width < best; m++) {
      if (data[from + m] > data[to + m]) width = Math.max(width, sharedWidth(data[from + m], data[to + m]));
    }
    if (width >= best) return;
    this.widths[position] = width;
    this.covers[position] = rows[cover];
  }
}

import { gatherRows, range, type RowSet } from '../points/points.ts';

const INITIAL_CAPACITY = 16;

/** A growable list of rows with copies of their vectors. Hot loops read `rows` and `data` up to `size`. */
export class MemberList {
  size = 0;
  rows = new Int32Array(INITIAL_CAPACITY);
  data: Float64Array;

  constructor(readonly dimension: number) {
    this.data = new Float64Array(INITIAL_CAPACITY * dimension);
  }

  /** Appends `row`, whose vector starts at `source[start]`. */
  push(row: number, source: Float64Array, start: number): void {
    this.splice(this.size, 0, row, source, start);
  }

  append({ rows, points }: RowSet): void {
    this.reserve(this.size + rows.length);
    this.rows.set(rows, this.size);
    this.data.set(points.data, this.size * this.dimension);
    this.size += rows.length;
  }

  /** Puts `row` in the place of `count` members from `position` on. */
  splice(position: number, count: number, row: number, source: Float64Array, start: number): void {
    const { dimension } = this;
    this.moveTail(position + count, position + 1);
    this.rows[position] = row;
    for (let m = 0; m < dimension; m++) this.data[position * dimension + m] = source[start + m];
  }

  remove(position: number, count = 1): void {
    this.moveTail(position + count, position);
  }

  /** Keeps the members whose position passes, in one sweep. */
  retain(passes: (position: number) => boolean): void {
    const { rows, data, dimension } = this;
    let kept = 0;
    for (let i = 0; i < this.size; i++) {
      if (!passes(i)) continue;
      if (kept < i) {
        rows[kept] = rows[i];
        for (let m = 0; m < dimension; m++) data[kept * dimension + m] = data[i * dimension + m];
      }
      kept++;
    }
    this.size = kept;
  }

  /** Where `row` stands in a list of ascending rows, or −1. */
  positionOf(row: number): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.rows[middle] < row) low = middle + 1;
      else high = middle;
    }
    return low < this.size && this.rows[low] === row ? low : -1;
  }

  /** Valid until the list changes. */
  view(): RowSet {
    const { size, dimension } = this;
    return { rows: this.rows.subarray(0, size), points: { data: this.data.subarray(0, size * dimension), dimension } };
  }

  /** A copy, in ascending rows. */
  copy(): RowSet {
    const { rows, size, dimension } = this;
    let ascending = true;
    for (let i = 1; i < size && ascending; i++) ascending = rows[i - 1] < rows[i];
    if (ascending)
      return { rows: rows.slice(0, size), points: { data: this.data.slice(0, size * dimension), dimension } };
    return gatherRows(
      this.view(),
      range(size).sort((a, b) => rows[a] - rows[b]),
    );
  }

  private moveTail(from: number, to: number): void {
    const { size, dimension } = this;
    this.reserve(size + to - from);
    if (from !== to && from < size) {
      this.rows.copyWithin(to, from, size);
      this.data.copyWithin(to * dimension, from * dimension, size * dimension);
    }
    this.size += to - from;
  }

  private reserve(count: number): void {
    if (count <= this.rows.length) return;
    const { rows, data } = this;
    const capacity = Math.max(count, 2 * rows.length);
    this.rows = new Int32Array(capacity);
    this.rows.set(rows);
    this.data = new Float64Array(capacity * this.dimension);
    this.data.set(data);
  }
}

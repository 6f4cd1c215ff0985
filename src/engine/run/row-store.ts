import { allocate, type Points } from '../points/points.ts';

/** One vector a row, stored once in a flat array. Rows that nothing needs any more can be let go. */
export class RowStore {
  private data: Float64Array;
  /** The rows that outlived the last `retain`, ascending. They fill the first slots. */
  private retained: Int32Array = new Int32Array();
  /** Every row from this one on is present. */
  private firstDense = 0;
  private slots = 0;

  constructor(
    readonly dimension: number,
    capacity = 1024,
  ) {
    this.data = new Float64Array(capacity * dimension);
  }

  /** A store of `count` rows that holds `data` for all of them, or for the ascending `rows` alone. */
  static holding({ data, dimension }: Points, count: number, rows?: Int32Array): RowStore {
    const store = new RowStore(dimension, 0);
    store.data = data;
    store.slots = rows?.length ?? count;
    if (rows) [store.retained, store.firstDense] = [rows, count];
    return store;
  }

  /** How many rows are present. */
  get size(): number {
    return this.slots;
  }

  append(vector: ArrayLike<number>): void {
    const { dimension } = this;
    const start = this.slots++ * dimension;
    if (start + dimension > this.data.length) {
      const larger = new Float64Array(2 * (start + dimension));
      larger.set(this.data);
      this.data = larger;
    }
    const { data } = this;
    for (let i = 0; i < dimension; i++) data[start + i] = vector[i];
  }

  value(row: number, index = 0): number {
    return this.data[this.slotOf(row) * this.dimension + index];
  }

  gather(rows: ArrayLike<number>): Points {
    const { data, dimension } = this;
    const points = allocate(rows.length, dimension);
    for (let i = 0, to = 0; i < rows.length; i++) {
      const from = this.slotOf(rows[i]) * dimension;
      for (let m = 0; m < dimension; m++) points.data[to++] = data[from + m];
    }
    return points;
  }

  /** As `gather`, for the `count` rows from `first` on, which are all present. */
  span(first: number, count: number): Points {
    const { data, dimension } = this;
    const start = count > 0 ? this.slotOf(first) * dimension : 0;
    return { data: data.slice(start, start + count * dimension), dimension };
  }

  /** A view of every row that is present, in order. */
  all(): Points {
    return { data: this.data.subarray(0, this.slots * this.dimension), dimension: this.dimension };
  }

  /** Lets go of all but `rows`, which are distinct and ascending. */
  retain(rows: Int32Array): void {
    const next = this.firstDense + this.slots - this.retained.length;
    const { data, dimension, retained } = this;
    // Rows only move down, so none is overwritten before it is read.
    for (let i = 0, slot = 0, to = 0; i < rows.length; i++) {
      while (slot < retained.length && retained[slot] < rows[i]) slot++;
      const from = (slot < retained.length && retained[slot] === rows[i] ? slot : this.slotOf(rows[i])) * dimension;
      for (let m = 0; m < dimension; m++) data[to++] = data[from + m];
    }
    [this.retained, this.firstDense, this.slots] = [rows, next, rows.length];
  }

  private slotOf(row: number): number {
    const { retained } = this;
    if (row >= this.firstDense) return retained.length + row - this.firstDense;
    let [low, high] = [0, retained.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (retained[middle] < row) low = middle + 1;
      else high = middle;
    }
    if (retained[low] !== row) throw new RangeError(`Row ${row} is no longer stored.`);
    return low;
  }
}

import { lexicographicOrder } from '../points/lexicographic-order.ts';
import { countOf, type Points } from '../points/points.ts';

export const END = -1;

/** The points as a doubly linked list, ascending in one objective and then by index. */
export class LinkedOrder {
  readonly previous: Int32Array;
  readonly next: Int32Array;

  constructor(points: Points, objective: number) {
    const { data, dimension } = points;
    const count = countOf(points);
    const column = new Float64Array(count);
    for (let i = 0; i < count; i++) column[i] = data[i * dimension + objective];
    const order = lexicographicOrder({ data: column, dimension: 1 });
    this.previous = new Int32Array(count);
    this.next = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      this.previous[order[i]] = i > 0 ? order[i - 1] : END;
      this.next[order[i]] = i + 1 < count ? order[i + 1] : END;
    }
  }

  /** The point's own links stay, so that its former neighbours can be found. */
  unlink(index: number): void {
    const { previous, next } = this;
    if (previous[index] !== END) next[previous[index]] = next[index];
    if (next[index] !== END) previous[next[index]] = previous[index];
  }
}

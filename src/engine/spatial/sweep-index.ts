import { sortByCoordinate } from '../points/order.ts';
import { countOf, gather, range, squaredDistance, type Points } from '../points/points.ts';

/**
 * Nearest neighbours in a shrinking set, found by walking outward in the order of f₁ until that gap alone is too wide.
 * A generation builds it for a few hundred queries, too few to pay for a tree.
 */
export class SweepIndex {
  /** The index of the nearest point that the latest query found. */
  closest = -1;
  private readonly sorted: Points;
  private readonly order: Int32Array;
  private readonly places: Int32Array;
  /** At 2p the place before p among the points that are left, and at 2p + 1 the place after; −1 past the ends. */
  private readonly links: Int32Array;

  constructor(points: Points) {
    const count = countOf(points);
    this.order = sortByCoordinate(range(count), points, 0);
    this.sorted = gather(points, this.order);
    this.places = new Int32Array(count);
    this.links = new Int32Array(2 * count);
    for (let place = 0; place < count; place++) {
      this.places[this.order[place]] = place;
      this.links[2 * place] = place - 1;
      this.links[2 * place + 1] = place + 1 < count ? place + 1 : -1;
    }
  }

  /** Fills `least` with the squared distances from point i to its nearest others, ascending; ∞ where they run out. */
  nearest(i: number, least: Float64Array): Float64Array {
    const { links } = this;
    const { data, dimension } = this.sorted;
    const own = this.places[i];
    const last = least.length - 1;
    for (let at = 0; at <= last; at++) least[at] = Infinity;
    let before = links[2 * own];
    let after = links[2 * own + 1];
    for (let side = 0; before >= 0 || after >= 0; side ^= 1) {
      const place = side ? after : before;
      if (place < 0) continue;
      const gap = data[place * dimension] - data[own * dimension];
      const next = gap * gap >= least[last] ? -1 : links[2 * place + side];
      if (side) after = next;
      else before = next;
      const distance = squaredDistance(data, own * dimension, data, place * dimension, dimension);
      if (distance >= least[last]) continue;
      let at = last;
      for (; at > 0 && least[at - 1] > distance; at--) least[at] = least[at - 1];
      least[at] = distance;
      if (at === 0) this.closest = this.order[place];
    }
    return least;
  }

  remove(i: number): void {
    const { links } = this;
    const before = links[2 * this.places[i]];
    const after = links[2 * this.places[i] + 1];
    if (before >= 0) links[2 * before + 1] = after;
    if (after >= 0) links[2 * after] = before;
  }
}

import { square } from '../numbers/math.ts';
import { squaredDistance } from '../points/points.ts';

interface Pair {
  /** Positions in order of arrival; `older` < `newer`. */
  older: number;
  newer: number;
  /** Squared. */
  distance: number;
}

const UNKNOWN = -1;

/**
 * The closest pair of a changing list of points, in O(n) a change. Each point remembers its nearest older point.
 * When that one leaves, the distance stays as a lower bound, and is looked at again only if it could be the least.
 */
export class ClosestPair {
  private size = 0;
  private readonly data: Float64Array;
  private readonly neighbour: Int32Array;
  private readonly bound: Float64Array;
  /** The distance that goes with the last answer of `nearestOlder`. */
  private found = 0;
  /** A closest pair, where `exchange` still knows one. */
  private known?: Pair;

  constructor(
    capacity: number,
    private readonly dimension: number,
  ) {
    this.data = new Float64Array(capacity * dimension);
    this.neighbour = new Int32Array(capacity);
    this.bound = new Float64Array(capacity);
  }

  push(source: Float64Array, start: number): void {
    const { dimension } = this;
    const position = this.size++;
    for (let m = 0; m < dimension; m++) this.data[position * dimension + m] = source[start + m];
    this.neighbour[position] = UNKNOWN;
    this.bound[position] = 0;
    this.known = undefined;
  }

  /** Later points move down by one. */
  remove(position: number): void {
    const { neighbour, bound, dimension } = this;
    this.data.copyWithin(position * dimension, (position + 1) * dimension, this.size * dimension);
    this.size--;
    this.known = undefined;
    for (let i = position; i < this.size; i++) {
      const older = neighbour[i + 1];
      neighbour[i] = older > position ? older - 1 : older === position ? UNKNOWN : older;
      bound[i] = bound[i + 1];
    }
  }

  /**
   * Adds a point, then removes the one whose going leaves the closest pair farthest apart: of the closest pair, and on a
   * tie the older. Returns its position.
   */
  exchange(source: Float64Array, start: number): number {
    const { data, dimension, size } = this;
    const known = (this.known ??= this.closest());
    const least = known.distance;
    const x = source[start];
    let goes = UNKNOWN;
    for (let i = 0, at = 0; i < size; i++, at += dimension) {
      // The first objective rules out most.
      if (square(data[at] - x) >= least || squaredDistance(data, at, source, start, dimension) >= least) continue;
      // Too near to two points: whichever of them went, the newcomer would still make things worse.
      if (goes !== UNKNOWN) return size;
      goes = i;
    }
    this.push(source, start);
    this.bound[size] = least;
    const replaces = goes !== UNKNOWN;
    if (!replaces) {
      const { older, newer } = this.closest();
      goes = this.closest(newer).distance > this.closest(older).distance ? newer : older;
    }
    this.remove(goes);
    if (replaces && goes !== known.older && goes !== known.newer) {
      known.older -= +(known.older > goes);
      known.newer -= +(known.newer > goes);
      this.known = known;
    }
    return goes;
  }

  /** Leaves out the point at `without`. Of equal pairs, the one that was complete first. With no pair, ∞. */
  closest(without = -1): Pair {
    const { neighbour, bound, size } = this;
    const oldest = without === 0 ? 1 : 0;
    let older = UNKNOWN;
    let newer = UNKNOWN;
    let least = Infinity;
    for (let i = oldest + 1; i < size; i++) {
      if ((bound[i] >= least && newer !== UNKNOWN) || i === without) continue;
      if (neighbour[i] === UNKNOWN) {
        neighbour[i] = this.nearestOlder(i, -1);
        bound[i] = this.found;
      }
      const blocked = neighbour[i] === without;
      const partner = blocked ? this.nearestOlder(i, without) : neighbour[i];
      const distance = blocked ? this.found : bound[i];
      if (distance < least || newer === UNKNOWN) {
        least = distance;
        older = partner;
        newer = i;
      }
    }
    return { older, newer, distance: least };
  }

  private nearestOlder(position: number, without: number): number {
    const { data, dimension } = this;
    let nearest = without === 0 ? 1 : 0;
    let least = Infinity;
    for (let i = 0; i < position; i++) {
      const distance = squaredDistance(data, i * dimension, data, position * dimension, dimension);
      if (distance < least && i !== without) {
        least = distance;
        nearest = i;
      }
    }
    this.found = least;
    return nearest;
  }
}

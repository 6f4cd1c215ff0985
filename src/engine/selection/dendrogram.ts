import { countOf, squaredDistance, type Points } from '../points/points.ts';

/** Sums over fewer pairs than this are quicker to redo than to look up. */
const WORTH_REMEMBERING = 256;

/**
 * Clusters as a merge tree: ids below the number of points are single points, and each merge makes the next id.
 * Sums of distances between large clusters are remembered and reused for the clusters that grow out of them.
 */
export class Dendrogram {
  readonly sizes: Int32Array;
  /** The two parts of cluster c, at 2c and 2c + 1. */
  private readonly parts: Int32Array;
  /** A cluster's members are a run of one linked list. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly next: Int32Array;
  private readonly sums = new Map<number, number>();
  private clusters: number;

  constructor(private readonly points: Points) {
    const count = countOf(points);
    this.clusters = count;
    this.sizes = new Int32Array(2 * count).fill(1);
    this.parts = new Int32Array(4 * count);
    this.first = new Int32Array(2 * count).map((_, i) => i);
    this.last = this.first.slice();
    this.next = new Int32Array(count);
  }

  merge(a: number, b: number): number {
    const { sizes, parts, first, last } = this;
    const merged = this.clusters++;
    sizes[merged] = sizes[a] + sizes[b];
    parts[2 * merged] = a;
    parts[2 * merged + 1] = b;
    first[merged] = first[a];
    this.next[last[a]] = first[b];
    last[merged] = last[b];
    return merged;
  }

  /** Ascending. */
  members(cluster: number): Int32Array {
    const members = new Int32Array(this.sizes[cluster]);
    for (let i = 0, at = this.first[cluster]; i < members.length; i++, at = this.next[at]) members[i] = at;
    return members.sort();
  }

  /** The mean distance from a member of one cluster to a member of the other. */
  averageDistance(a: number, b: number): number {
    const { sizes, parts, sums } = this;
    const pairs = sizes[a] * sizes[b];
    if (pairs < WORTH_REMEMBERING) return this.sumDirectly(Math.min(a, b), Math.max(a, b)) / pairs;
    let sum = 0;
    for (const open = [a, b]; open.length > 0; open.length -= 2) {
      // Undoing the later merge first leads to pairs of clusters that once stood side by side.
      for (;;) {
        const top = open.length - 2;
        const older = Math.min(open[top], open[top + 1]);
        const newer = Math.max(open[top], open[top + 1]);
        const small = sizes[older] * sizes[newer] < WORTH_REMEMBERING;
        const known = small ? this.sumDirectly(older, newer) : sums.get(older * sizes.length + newer);
        if (known !== undefined) {
          sum += known;
          break;
        }
        open[top] = older;
        open[top + 1] = parts[2 * newer];
        open.push(older, parts[2 * newer + 1]);
      }
    }
    sums.set(Math.min(a, b) * sizes.length + Math.max(a, b), sum);
    return sum / pairs;
  }

  private sumDirectly(a: number, b: number): number {
    const { sizes, first, next } = this;
    const { data, dimension } = this.points;
    let sum = 0;
    for (let i = sizes[a], p = first[a]; i > 0; i--, p = next[p]) {
      for (let j = sizes[b], q = first[b]; j > 0; j--, q = next[q]) {
        sum += Math.sqrt(squaredDistance(data, p * dimension, data, q * dimension, dimension));
      }
    }
    return sum;
  }
}

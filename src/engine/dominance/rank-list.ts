/**
 * A sorted list of some of the ranks from 1 to `count`, between the fixed ends 0 and `count` + 1. In a sweep, whose keys
 * are all known beforehand, it stands in for a search tree: layers of bit masks find a rank's place in log₃₂ n steps.
 */
export class RankList {
  /** The rank after each listed one. */
  readonly next: Int32Array;
  /** A bit of the first layer marks a rank, and one of a later layer a word below it that has a bit set. */
  private readonly layers: Int32Array[] = [];

  constructor(count: number) {
    this.next = new Int32Array(count + 1);
    this.next[0] = count + 1;
    for (let last = count; last > 0 || this.layers.length === 0; last >>= 5) {
      const layer = new Int32Array((last >> 5) + 1);
      layer[0] = 1;
      this.layers.push(layer);
    }
  }

  /** The greatest listed rank below `rank`. */
  before(rank: number): number {
    const { layers } = this;
    let depth = 0;
    let bits = layers[0][rank >> 5] & ~(-1 << rank);
    while (bits === 0) {
      rank >>= 5;
      bits = layers[++depth][rank >> 5] & ~(-1 << rank);
    }
    rank = (rank & ~31) | (31 - Math.clz32(bits));
    while (depth > 0) rank = (rank << 5) | (31 - Math.clz32(layers[--depth][rank]));
    return rank;
  }

  insertAfter(previous: number, rank: number): void {
    const { layers, next } = this;
    next[rank] = next[previous];
    next[previous] = rank;
    for (let depth = 0; depth < layers.length; depth++, rank >>= 5) layers[depth][rank >> 5] |= 1 << rank;
  }

  removeAfter(previous: number): void {
    const { layers, next } = this;
    let rank = next[previous];
    next[previous] = next[rank];
    for (let depth = 0; (layers[depth][rank >> 5] &= ~(1 << rank)) === 0; depth++) rank >>= 5;
  }
}

import { createNondominatedSet, type NondominatedSet } from '../../dominance/nondominated-set.ts';
import { toShares } from '../../loss/scale.ts';
import { gather, type Box, type Points, type RowSet } from '../../points/points.ts';
import { standIns } from './certificate.ts';
import { representatives } from './representatives.ts';

/** A few points such that one of them weakly dominates each vector that was ever added. */
export class Corners {
  /** The most that there have been at once. */
  peak = 0;
  private set: NondominatedSet;
  private made = 0;

  constructor(private readonly dimension: number) {
    this.set = createNondominatedSet(dimension);
  }

  get size(): number {
    return this.set.size;
  }

  /** Says whether the vector at `data[start]` became a corner, which proves that no earlier one dominates it. */
  add(data: Float64Array, start: number): boolean {
    if (!this.set.insert(this.made, data, start)) return false;
    this.made++;
    this.peak = Math.max(this.peak, this.size);
    return true;
  }

  numbered(): RowSet {
    return this.set.members();
  }

  points(): Points {
    return this.set.members().points;
  }

  /**
   * Leaves at most `count`. The corners that share a stand-in among so many of the `members` become their minimum, which
   * that member covers exactly as well as it did the worst of them.
   */
  merge(members: Points, scale: Box, count: number): void {
    const { dimension } = this;
    const old = this.points();
    const [candidates, targets] = [toShares(members, scale), toShares(old, scale)];
    const centres = gather(candidates, representatives(candidates, targets, count).members);
    const minima = new Float64Array(centres.data.length).fill(Infinity);
    standIns(centres, targets).forEach((centre, corner) => {
      for (let m = 0, at = centre * dimension; m < dimension; m++, at++) {
        minima[at] = Math.min(minima[at], old.data[corner * dimension + m]);
      }
    });
    this.set = createNondominatedSet(dimension);
    for (let at = 0; at < minima.length; at += dimension) if (minima[at] < Infinity) this.add(minima, at);
  }
}

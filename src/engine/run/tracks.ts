/** Indicators that follow a run's sets from one generation to another. */
import type { Follower, MeasuredSet, Measurement } from '../indicators/indicator.ts';
import { matchRows } from '../points/turnover.ts';

/** The feasible members of a set, on the indicators' scale. */
export interface MeasuredRows extends MeasuredSet {
  rows: Int32Array;
}

/** A follower holds about a megabyte, and every place of a dragged goal starts new ones. */
const MOST_TRACKS = 128;

export class Tracks {
  /** The least recently used first. */
  private readonly tracks = new Map<string, { follower: Follower; rows: Int32Array }>();

  /** Measures `set` by what changed since the last one with that `key`. `start` gives the follower of a new key. */
  next(key: string, set: MeasuredRows, start: () => Follower): Measurement {
    const { tracks } = this;
    const { follower, rows } = tracks.get(key) ?? { follower: start(), rows: new Int32Array() };
    tracks.delete(key);
    tracks.set(key, { follower, rows: set.rows });
    if (tracks.size > MOST_TRACKS) tracks.delete([...tracks.keys()][0]);
    return follower({ ...set, ...matchRows(rows, set.rows) });
  }

  has(key: string): boolean {
    return this.tracks.has(key);
  }

  delete(key: string): void {
    this.tracks.delete(key);
  }

  clear(): void {
    this.tracks.clear();
  }
}

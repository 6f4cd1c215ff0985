import { countOf, gather, range, type Points } from '../points/points.ts';
import { renumber, vacanciesOf, type Turnover } from '../points/turnover.ts';
import { approach } from './nearest-distances.ts';

/** Before a long list of candidates, this many of them are tried, so that most of the rest can be ruled out. */
const SCOUTS = 64;

/** The nearest member of a changing set to each of some fixed points, which are best given in a k-d tree's order. */
export class NearestMembers {
  private readonly squares: Float64Array;
  private readonly nearest: Int32Array;
  private readonly everyQuery: Int32Array;

  constructor(
    private readonly queries: Points,
    private readonly metric: 'euclidean' | 'plus',
  ) {
    this.everyQuery = range(countOf(queries));
    this.squares = new Float64Array(countOf(queries)).fill(Infinity);
    this.nearest = new Int32Array(countOf(queries)).fill(-1);
  }

  /** The distances to a set that is not empty. */
  distances(turnover: Turnover): Float64Array {
    const { points, entered } = turnover;
    const { squares, nearest, queries } = this;
    renumber(nearest, turnover);
    // A newcomer that is as near as the member that left is nearest, since none of those that stayed was nearer.
    this.offer(queries, this.everyQuery, points, entered);
    const orphans = Int32Array.from(vacanciesOf(nearest));
    for (const query of orphans) squares[query] = Infinity;
    if (orphans.length > 0) this.offer(gather(queries, orphans), orphans, points, range(countOf(points)));

    const distances = new Float64Array(squares.length);
    for (let i = 0; i < distances.length; i++) distances[i] = Math.sqrt(squares[i]);
    return distances;
  }

  /** `which` numbers the `queries`, and `members` are the candidates among `points`. */
  private offer(queries: Points, which: Int32Array, points: Points, members: Int32Array): void {
    if (members.length === 0) return;
    const stride = Math.floor(members.length / SCOUTS);
    if (stride >= 8) {
      const scouts = range(SCOUTS).map((i) => members[i * stride]);
      this.offer(queries, which, points, scouts);
    }
    const { squares, nearest } = this;
    const known = new Float64Array(which.length);
    for (let i = 0; i < which.length; i++) known[i] = squares[which[i]];
    const result = approach(queries, known, gather(points, members), this.metric);
    for (let i = 0; i < which.length; i++) {
      if (result.found[i] < 0) continue;
      squares[which[i]] = result.squares[i];
      nearest[which[i]] = members[result.found[i]];
    }
  }
}

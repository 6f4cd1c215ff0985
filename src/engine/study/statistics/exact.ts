/**
 * The exact p-values of the rank tests: over all arrangements of the ranks that were seen, so ties are included.
 * Ranks are doubled, which makes the shared ones whole. Each function gives undefined where the work would be too much.
 */
import { square } from '../../numbers/math.ts';
import { EXACT_RUNS } from './limits.ts';

/** In arrangements looked at, so that a table gets the same p on every machine. One of the last row costs less. */
const FRIEDMAN_WORK = { most: 600_000, lastRow: 1 / 16 };
const REMEMBERED = 200;

function total(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

const doubled = (ranks: readonly number[]): number[] => ranks.map((rank) => 2 * rank).sort((a, b) => a - b);

/** A distribution depends on the pattern of ties alone, which most cells of a report share. */
function remembering<Args extends unknown[], T>(compute: (...args: Args) => T): (...args: Args) => T {
  const known = new Map<string, T>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!known.has(key)) {
      if (known.size === REMEMBERED) known.clear();
      known.set(key, compute(...args));
    }
    return known.get(key) as T;
  };
}

/** For each sum, in how many ways `size` of the ascending `ranks` give it. */
const waysBySum = remembering((ranks: number[], size: number): Float64Array => {
  const ways = Array.from({ length: size + 1 }, (_, j) => new Float64Array(total(ranks.slice(ranks.length - j)) + 1));
  const upTo = [0];
  for (const rank of ranks) upTo.push(upTo[upTo.length - 1] + rank);
  ways[0][0] = 1;
  ranks.forEach((rank, i) => {
    for (let j = Math.min(i, size - 1); j >= Math.max(0, size - ranks.length + i); j--) {
      const [from, to] = [ways[j], ways[j + 1]];
      for (let sum = upTo[j]; sum <= upTo[i] - upTo[i - j]; sum++) to[sum + rank] += from[sum];
    }
  });
  return ways[size];
});

/** Two-sided, as twice the smaller tail. The first `size` of `ranks` are one sample's, and the rest the other's. */
export function exactRankSum(ranks: readonly number[], size: number): number | undefined {
  if (Math.max(size, ranks.length - size) > EXACT_RUNS) return undefined;
  const ways = waysBySum(doubled(ranks), size);
  const seen = 2 * total(ranks.slice(0, size));
  const [below, above] = [total(ways.subarray(0, seen + 1)), total(ways.subarray(seen))];
  return Math.min(1, (2 * Math.min(below, above)) / total(ways));
}

/** For each sum, in how many ways any number of the `ranks` give it. */
const waysBySigns = remembering((ranks: number[]): Float64Array => {
  const ways = new Float64Array(total(ranks) + 1);
  ways[0] = 1;
  for (const rank of ranks) for (let sum = ways.length - 1; sum >= rank; sum--) ways[sum] += ways[sum - rank];
  return ways;
});

/** Two-sided, over all signs of the `ranks`. `positive` is the sum of those that were positive. */
export function exactSignedRank(ranks: readonly number[], positive: number): number | undefined {
  if (ranks.length > EXACT_RUNS) return undefined;
  const ways = waysBySigns(doubled(ranks));
  const smaller = 2 * Math.min(positive, total(ranks) - positive);
  return Math.min(1, (2 * total(ways.subarray(0, smaller + 1))) / total(ways));
}

/** How many different orders the ascending `row` has. */
function countOrders(row: readonly number[]): number {
  return row.reduce((count, rank, i) => (count * (i + 1)) / (i + 1 - row.indexOf(rank)), 1);
}

/** Steps to the next order in the lexicographic sequence, and from the last one back to the first. */
function nextOrder(row: number[]): void {
  let pivot = row.length - 2;
  while (pivot >= 0 && row[pivot] >= row[pivot + 1]) pivot--;
  const swap = (i: number, j: number): unknown => ([row[i], row[j]] = [row[j], row[i]]);
  if (pivot >= 0) {
    swap(
      pivot,
      row.findLastIndex((rank) => rank > row[pivot]),
    );
  }
  for (let i = pivot + 1, j = row.length - 1; i < j; i++, j--) swap(i, j);
}

/** The columns' rank sums so far, ascending: the columns are exchangeable, so their order does not matter. */
interface State {
  sums: Int32Array;
  chance: number;
}

/** Calls `visit` with the rank sums and the chance of each state followed by each order of `row`. */
function extend(states: State[], row: number[], visit: (sums: Int32Array, chance: number) => void): void {
  const [orders, next] = [countOrders(row), new Int32Array(row.length)];
  for (let order = 0; order < orders; order++, nextOrder(row)) {
    for (const { sums, chance } of states) {
      for (let j = 0; j < next.length; j++) next[j] = sums[j] + row[j];
      visit(next, chance / orders);
    }
  }
}

function sumOfSquares(sums: ArrayLike<number>): number {
  let squares = 0;
  for (let j = 0; j < sums.length; j++) squares += square(sums[j]);
  return squares;
}

/** As `extend`, for the last row, where only the sum of squares counts. Most of the arrangements are met here. */
function finish(states: State[], row: number[]): Map<number, number> {
  const [orders, width] = [countOrders(row), row.length];
  const sums = Int32Array.from(states.flatMap((state) => [...state.sums]));
  const shares = Float64Array.from(states, ({ chance }) => chance / orders);
  const tallies = new Map<number, { chance: number }>();
  for (let order = 0; order < orders; order++, nextOrder(row)) {
    const ranks = Int32Array.from(row);
    for (let state = 0, at = 0; state < shares.length; state++) {
      let squares = 0;
      for (let j = 0; j < width; j++, at++) squares += (sums[at] + ranks[j]) * (sums[at] + ranks[j]);
      const tally = tallies.get(squares);
      if (tally) tally.chance += shares[state];
      else tallies.set(squares, { chance: shares[state] });
    }
  }
  return new Map([...tallies].map(([squares, { chance }]) => [squares, chance]));
}

/** The chance of each sum of the squared rank sums, of which Friedman's statistic is a rising function. */
const chanceBySquares = remembering((rows: number[][]): Map<number, number> | undefined => {
  const [first, last, ...others] = rows;
  let states: State[] = [{ sums: Int32Array.from(first), chance: 1 }];
  let [spent, ahead] = [0, total(others.map(countOrders)) + FRIEDMAN_WORK.lastRow * countOrders(last)];
  // The states never get fewer, so a hopeless table is known early.
  const hopeless = (): boolean => spent + states.length * ahead > FRIEDMAN_WORK.most;
  for (const row of others) {
    if (hopeless()) return undefined;
    spent += states.length * countOrders(row);
    ahead -= countOrders(row);
    const merged = new Map<string, State>();
    extend(states, row, (sums, chance) => {
      const key = sums.sort().join();
      const known = merged.get(key);
      if (known) known.chance += chance;
      else merged.set(key, { sums: sums.slice(), chance });
    });
    states = [...merged.values()];
  }
  if (hopeless()) return undefined;
  return finish(states, last);
});

/** The chance of a statistic at least as large, if every order within each row of `ranks` is equally likely. */
export function exactFriedman(ranks: readonly number[][]): number | undefined {
  // A row of equals adds the same to every column.
  const telling = ranks.filter((row) => row.some((rank) => rank !== row[0]));
  if (telling.length < 2) return 1;
  // The first row costs nothing and the second least, so they are those with the most orders.
  const rows = telling.map(doubled).sort((a, b) => countOrders(b) - countOrders(a) || (a.join() < b.join() ? -1 : 1));
  const chances = chanceBySquares(rows);
  if (!chances) return undefined;
  const seen = sumOfSquares(telling[0].map((_, j) => 2 * total(telling.map((row) => row[j]))));
  const below = total([...chances].flatMap(([squares, chance]) => (squares < seen ? chance : [])));
  const above = total([...chances].flatMap(([squares, chance]) => (squares < seen ? [] : chance)));
  return above / (below + above);
}

/** Follows the range of the non-dominated solutions, of which a loss is a share, with most of them forgotten. */
import { boundingBox, gather, range, type Box, type Points, type RowSet } from '../../points/points.ts';

/** More guards for one objective cost time and change little. */
const MOST_GUARDS = 32;

const positionsOf = (rows: Int32Array, wanted: ReadonlySet<number>): Int32Array =>
  range(rows.length).filter((position) => wanted.has(rows[position]));

/**
 * The corners have the exact least values. The greatest are those of the `proved` members, since another that lies a
 * little beyond them is mostly dominated by something forgotten. One that doubles the range is mostly a real outlier.
 */
export function scaleOf({ rows, points }: RowSet, proved: ReadonlySet<number>, corners: Points): Box {
  const { lower, upper } = boundingBox(corners);
  const ofProved = boundingBox(gather(points, positionsOf(rows, proved))).upper;
  const ofAll = boundingBox(points).upper;
  return {
    lower,
    upper: lower.map((low, m) => {
      const near = Math.max(upper[m], ofProved[m]);
      const far = Math.max(near, ofAll[m]);
      return (near - low) / (far - low) >= 0.5 ? near : far;
    }),
  };
}

/** The first of `positions` with the highest value in `objective`, or with `sign` −1 the lowest. */
function extremeOf({ data, dimension }: Points, positions: Int32Array, objective: number, sign = 1): number {
  let extreme = positions[0];
  for (const position of positions) {
    if (sign * data[position * dimension + objective] > sign * data[extreme * dimension + objective])
      extreme = position;
  }
  return extreme;
}

/** Moves to the front the positions that beat `rival` in an objective other than `ignored`, and gives those. */
function unbeaten({ data, dimension }: Points, positions: Int32Array, rival: number, ignored: number): Int32Array {
  let count = 0;
  for (const position of positions) {
    let m = 0;
    while (m < dimension && (m === ignored || data[rival * dimension + m] <= data[position * dimension + m])) m++;
    if (m < dimension) positions[count++] = position;
  }
  return positions.subarray(0, count);
}

/**
 * The positions of at most `count` members that keep the range right. For each objective they are the lowest member,
 * the highest proved one, and the highest of those that are non-dominated in the other objectives. These set the range
 * next, and they dominate the outliers that would otherwise enter because what dominated them was dropped.
 */
export function guardsOf({ rows, points }: RowSet, proved: ReadonlySet<number>, count: number): Set<number> {
  const each = Math.min(MOST_GUARDS, Math.floor(count / points.dimension));
  const provedPositions = positionsOf(rows, proved);
  const guards = new Set<number>();
  for (let m = 0; m < points.dimension && each > 0; m++) {
    guards.add(extremeOf(points, range(rows.length), m, -1));
    if (each > 1 && provedPositions.length > 0) guards.add(extremeOf(points, provedPositions, m));
    for (let open = range(rows.length), taken = 2; open.length > 0 && taken < each; taken++) {
      const highest = extremeOf(points, open, m);
      guards.add(highest);
      open = unbeaten(points, open, highest, m);
    }
  }
  return guards;
}

import { countOf, pointAt, type Points } from '../points/points.ts';
import { ROOM, withPoints } from '../points/sweep-kernel.ts';
import { dominatedVolume } from './box-union.ts';
import { insideBox } from './volume.ts';

/** The point's own box, less the part of it that the others, `skip` aside, dominate. */
function gain(point: ArrayLike<number>, others: Points, reference: readonly number[], skip: number): number {
  const { data, dimension } = others;
  let own = 1;
  for (let m = 0; m < reference.length; m++) own *= Math.max(0, reference[m] - point[m]);
  if (own === 0) return 0;
  // The subtraction below could leave a rounding error where the answer is exactly 0.
  for (let at = 0; at < data.length; at += dimension) {
    let m = 0;
    while (m < dimension && data[at + m] <= point[m]) m++;
    if (m === dimension && at !== skip * dimension) return 0;
  }
  return Math.max(0, own - dominatedVolume(data, reference, { floor: point, skip }));
}

/** The hypervolume that `point` adds to `others`. */
export function hypervolumeGain(point: ArrayLike<number>, others: Points, reference: readonly number[]): number {
  return gain(point, others, reference, -1);
}

/**
 * Those of points inside the reference box, as a view that the next sort or sweep overwrites. With `scales`, the points'
 * own box becomes the unit cube first. Undefined unless there are two or three objectives, or if a range overflows.
 */
export function sweptContributions(
  points: Points,
  reference: readonly number[],
  scales = false,
): Float64Array | undefined {
  if (points.dimension !== 2 && points.dimension !== 3) return undefined;
  return withPoints(points, { room: ROOM.toShare, vector: reference }, (kernel, _, memory) => {
    if (scales && !kernel.scaleToUnit()) return undefined;
    const start = kernel.contributions() >>> 3;
    return memory.subarray(start, start + countOf(points));
  });
}

/** For each point, the hypervolume lost if it alone leaves: 0 for a dominated point, and for each of equal ones. */
export function hypervolumeContributions(points: Points, reference: readonly number[]): Float64Array {
  const { indices, inside } = insideBox(points, reference);
  const contributions = new Float64Array(countOf(points));
  const swept = indices.length > 0 ? sweptContributions(inside, reference) : undefined;
  for (let i = 0; i < indices.length; i++) {
    contributions[indices[i]] = swept ? swept[i] : gain(pointAt(inside, i), inside, reference, i);
  }
  return contributions;
}

/** The run's reference point z, as the algorithms that it steers see it. */
import type { Setting } from '../../descriptors/descriptor.ts';
import { boundingBox, countOf, gather, type Points } from '../../points/points.ts';
import { scaledDistances } from '../../points/region.ts';
import { paretoFronts } from '../survival/fronts.ts';

/** The points' range in each objective, or 1 where they have none. */
function rangesOf(points: Points): number[] {
  const { lower, upper } = boundingBox(points);
  return upper.map((high, m) => high - lower[m] || 1);
}

export const distancesTo = (goal: readonly number[], points: Points, units = rangesOf(points)): Float64Array =>
  scaledDistances(goal, points, units);

/**
 * The units of an algorithm whose paper works on raw objectives: ones, unless the preference asks for scaled distances.
 * Then each is the range of the first non-dominated set that has one. A later range would shrink as the search closes in.
 */
export function preferredUnits(setting: Setting): (feasible: Points) => number[] {
  const units = new Array<number>(setting.objectives).fill(setting.preference?.normalize ? 0 : 1);
  return (feasible) => {
    if (units.includes(0) && countOf(feasible) > 1) {
      const { lower, upper } = boundingBox(gather(feasible, paretoFronts(feasible)[0]));
      for (let m = 0; m < units.length; m++) units[m] ||= upper[m] - lower[m];
    }
    return units.map((unit) => unit || 1);
  };
}

import * as z from 'zod';
import { countOf, type Points } from '../points/points.ts';
import { FarthestFirst } from './farthest-first.ts';
import { checkCandidates, distanceLimit } from './limits.ts';
import { defineSelection } from './selection.ts';
import { chooseScaled, subsetSize, type Drop } from './subset.ts';

/** Starts with the largest f₁, then repeatedly adds the point farthest from those chosen. In the order picked. */
export const selectByDistance = (candidates: Points, k: number, drop?: Drop): number[] =>
  chooseScaled(candidates, k, (points) => {
    const { data, dimension } = points;
    checkCandidates(points, distanceLimit(dimension, k));
    const count = countOf(points);
    let next = 0;
    for (let i = 1; i < count; i++) if (data[i * dimension] > data[next * dimension]) next = i;
    const remaining = new FarthestFirst(points);
    const isChosen = new Uint8Array(count);
    const chosen: number[] = [];
    for (; chosen.length < k; next = remaining.farthest) {
      chosen.push(next);
      isChosen[next] = 1;
      remaining.choose(next);
    }
    for (let i = 0; drop && i < count; i++) if (!isChosen[i]) drop(i, remaining.nearest[i]);
    return chosen;
  });

export const distanceSelection = defineSelection({
  id: 'distance',
  label: 'Distance',
  summary: 'Starts at one end of the front and repeatedly adds the solution farthest from those already chosen.',
  citation:
    'Singh, Bhattacharjee and Ray 2019, Distance-Based Subset Selection for Benchmarking in Evolutionary Multi/Many-Objective Optimization',
  parameters: z.strictObject({ k: subsetSize }),
  create:
    ({ k }) =>
    (candidates) =>
      selectByDistance(candidates, k),
});

/** NSGA-III's survival step. */
import type { Random } from '../../numbers/random.ts';
import { countOf, pointAt, squaredDistance, type Points } from '../../points/points.ts';
import { nearestSiteFinder } from '../../spatial/neighbours.ts';
import { toUnitLength } from '../decomposition/weights.ts';
import { objectivesOf, type Survival } from '../evolution/evolution.ts';
import { paretoFronts } from './fronts.ts';
import { Hyperplane } from './hyperplane.ts';

/** A member of the last front, with its reference line and how far from that it lies. */
interface Applicant {
  index: number;
  niche: number;
  distance: number;
}

/**
 * Picks `count` applicants, always from a random one of the least crowded niches: the nearest to the line if the niche
 * is empty, else any. `crowds` holds the members that each niche has already.
 */
export function fillNiches(
  applicants: readonly Applicant[],
  crowds: Int32Array,
  count: number,
  random: Random,
): number[] {
  const queues = new Array<Applicant[] | undefined>(crowds.length);
  let open: Applicant[][] = [];
  for (const applicant of applicants) {
    const queue = queues[applicant.niche];
    if (queue) queue.push(applicant);
    else open.push((queues[applicant.niche] = [applicant]));
  }
  const picked: number[] = [];
  for (let level = 0; picked.length < count; level++) {
    const due = open.filter((queue) => crowds[queue[0].niche] <= level);
    if (picked.length + due.length > count) random.shuffle(due).length = count - picked.length;
    for (const queue of due) {
      let at = level === 0 ? 0 : random.below(queue.length);
      for (let i = 1; level === 0 && i < queue.length; i++) if (queue[i].distance < queue[at].distance) at = i;
      picked.push(queue[at].index);
      queue[at] = queue[queue.length - 1];
      queue.pop();
    }
    open = open.filter((queue) => queue.length > 0);
  }
  return picked;
}

export function nicheSurvival(weights: Points, random: Random): Survival {
  const { dimension } = weights;
  const lines = { data: weights.data.slice(), dimension };
  for (let i = 0; i < countOf(lines); i++) toUnitLength(pointAt(lines, i));
  const nearestLine = nearestSiteFinder(lines);
  const plane = new Hyperplane(dimension);
  const direction = new Float64Array(dimension);

  function associate({ data }: Points, index: number): Applicant {
    for (let m = 0; m < dimension; m++) direction[m] = (data[index * dimension + m] - plane.ideal[m]) / plane.sides[m];
    const length = toUnitLength(direction);
    const niche = nearestLine(direction);
    // A squared chord c of the unit sphere spans an angle whose squared sine is c(1 − c/4).
    const chord = squaredDistance(direction, 0, lines.data, niche * dimension, dimension);
    return { index, niche, distance: length * Math.sqrt(chord * (1 - chord / 4)) };
  }

  return (candidates, count) => {
    const points = objectivesOf(candidates);
    const fronts = paretoFronts(points);
    plane.update(points, fronts[0]);
    const crowds = new Int32Array(countOf(lines));
    let kept: number[] = [];
    for (const front of fronts) {
      if (kept.length === count) break;
      if (kept.length + front.length > count) {
        for (const i of kept) crowds[associate(points, i).niche]++;
        const applicants = front.map((i) => associate(points, i));
        kept = kept.concat(fillNiches(applicants, crowds, count - kept.length, random));
        break;
      }
      for (const i of front) kept.push(i);
    }
    // Equal standing makes mating random, as in the paper.
    return kept.map((i) => ({ solution: candidates[i], rank: 0, merit: 0 }));
  };
}

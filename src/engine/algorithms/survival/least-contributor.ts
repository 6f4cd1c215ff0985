/** SMS-EMOA's survival step, which takes one child and removes one member. */
import { hypervolumeContributions, sweptContributions } from '../../hypervolume/contributions.ts';
import { boundingBox, scaleToUnit, type Box, type Points } from '../../points/points.ts';
import type { Solution } from '../algorithm.ts';
import { isFeasible, objectivesOf } from '../evolution/evolution.ts';
import { ContributionEstimates } from './contribution-estimates.ts';
import { paretoFronts } from './fronts.ts';

/** The hypervolume contribution of each member of a front, up to a common factor. */
type Contributions = (front: readonly Solution[]) => ArrayLike<number>;

/** The reference point lies `offset` times the front's range beyond its worst values. */
export function exactContributions(offset: number): Contributions {
  let reference: number[] | undefined;
  return (front) => {
    const points = objectivesOf(front);
    reference ??= front[0].objectives.map(() => 1 + offset);
    const swept = 1 + offset > 1 ? sweptContributions(points, reference, true) : undefined;
    return swept ?? hypervolumeContributions(scaleToUnit(points), reference);
  };
}

/** Estimates are kept up to date on one scale, until a side of the front's box has moved by this share of its length. */
const DRIFT = 0.1;

const hasDrifted = (box: Box, now: Box): boolean =>
  box.lower.some((low, m) => {
    const high = box.upper[m];
    return Math.max(Math.abs(now.lower[m] - low), Math.abs(now.upper[m] - high)) > DRIFT * (high - low);
  });

export function estimatedContributions(offset: number, rays: Points): Contributions {
  const reference = new Array<number>(rays.dimension).fill(1 + offset);
  // The small fronts that a child pushes back have a state of their own, which leaves the population's intact.
  const states: { box: Box; estimates: ContributionEstimates }[] = [];
  let largest = 0;
  return (front) => {
    const points = objectivesOf(front);
    const box = boundingBox(points);
    largest = Math.max(largest, front.length);
    const slot = Number(2 * front.length > largest);
    if (!states[slot] || hasDrifted(states[slot].box, box)) {
      states[slot] = { box, estimates: new ContributionEstimates(rays, reference) };
    }
    const rows = front.map(({ row }) => row);
    return states[slot].estimates.of(scaleToUnit(points, states[slot].box), rows);
  };
}

/** The one with the least merit; of equals, the newest. */
function worstOf(members: readonly Solution[], merits: ArrayLike<number>): Solution {
  let worst = 0;
  for (let i = 1; i < members.length; i++) {
    if (merits[i] < merits[worst] || (merits[i] === merits[worst] && members[i].row > members[worst].row)) worst = i;
  }
  return members[worst];
}

/** The second front of mutually non-dominated `members` and `child`; empty if there is none. */
function secondFront(members: readonly Solution[], child: Solution): Solution[] {
  const own = child.objectives;
  const beaten: Solution[] = [];
  for (const member of members) {
    const { objectives } = member;
    let better = 0;
    let worse = 0;
    for (let m = 0; m < own.length; m++) {
      better |= +(own[m] < objectives[m]);
      worse |= +(own[m] > objectives[m]);
    }
    if (worse > better) return [child];
    if (better > worse) beaten.push(member);
  }
  return beaten;
}

/**
 * Gives the step that adds a child to `population`, which nothing else may change. Then the most infeasible member
 * leaves, or else the least contributor of the worst front.
 */
export function steadyState(population: Solution[], contributions: Contributions): (child: Solution) => void {
  /** All members are known to be feasible and in one front, as in most of a run, so sorting is not needed. */
  let oneFront = false;

  function worstFront(child: Solution): Solution[] {
    if (oneFront) {
      const second = secondFront(population, child);
      oneFront = second.length <= 1;
      return second.length > 0 ? second : population;
    }
    const fronts = paretoFronts(objectivesOf(population));
    oneFront = fronts[0].length >= population.length - 1;
    return fronts[fronts.length - 1].map((i) => population[i]);
  }

  function loser(child: Solution): Solution {
    if (oneFront ? !isFeasible(child) : !population.every(isFeasible)) {
      const merits = population.map(({ violation }) => -violation);
      return worstOf(population, merits);
    }
    const front = worstFront(child);
    return front.length === 1 ? front[0] : worstOf(front, contributions(front));
  }

  return (child) => {
    population.push(child);
    population.splice(population.indexOf(loser(child)), 1);
  };
}

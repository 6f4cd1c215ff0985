import type { Points } from '../../points/points.ts';
import type { Solution } from '../algorithm.ts';
import { isFeasible } from '../evolution/evolution.ts';
import type { Scalarization } from './scalarization.ts';

/** A population in which member i is the best found for weight i. */
export class Subproblems {
  readonly members: Solution[];
  /** z*: the best feasible value of each objective so far, and +∞ before there is one. */
  readonly ideal: number[];
  weights: Points;
  /** Objectives are measured from this point, by default `ideal`, */
  origin: readonly number[];
  /** and then divided by these. */
  units: readonly number[];
  private readonly scalarize: Scalarization;
  private readonly offset: Float64Array;

  constructor(members: Solution[], weights: Points, scalarize: Scalarization) {
    this.members = members;
    this.weights = weights;
    this.scalarize = scalarize;
    this.ideal = new Array<number>(weights.dimension).fill(Infinity);
    this.origin = this.ideal;
    this.units = this.ideal.map(() => 1);
    this.offset = new Float64Array(weights.dimension);
    for (const member of members) this.observe(member);
  }

  /** Comes before a solution is offered. */
  observe(solution: Solution): void {
    if (!isFeasible(solution)) return;
    for (let m = 0; m < this.ideal.length; m++) this.ideal[m] = Math.min(this.ideal[m], solution.objectives[m]);
  }

  /** Makes `child` member i if it violates less, or if both are feasible and it scores better. */
  offer(child: Solution, i: number): boolean {
    const member = this.members[i];
    const better =
      isFeasible(child) && isFeasible(member)
        ? this.score(child, i) < this.score(member, i)
        : child.violation < member.violation;
    if (better) this.members[i] = child;
    return better;
  }

  private score({ objectives }: Solution, i: number): number {
    const { offset, origin, units } = this;
    for (let m = 0; m < offset.length; m++) offset[m] = (objectives[m] - origin[m]) / units[m];
    return this.scalarize(offset, this.weights.data, i * offset.length);
  }
}

import { clamp } from '../../numbers/math.ts';
import { Random } from '../../numbers/random.ts';
import { HeaviestCover, MOST_ENTRIES } from './heaviest-cover.ts';
import { gapBetween, type CoverProblem } from './problem.ts';
import type { Witnesses } from './witnesses.ts';

/** How many of the members nearest to an uncovered witness may move to it. */
const NEIGHBOURS = 3;
/** How many uncovered witnesses a move takes into account: the nearest to the one that it is for. */
const CONSIDERED = 48;
/** So that the weights of all entries add up within 32 bits. */
const MOST_WEIGHT = 1_000_000;
/** What a step costs besides its comparisons. */
const STEP_WORK = 100;
const NONE = -1;

/**
 * A weighted local search for members that cover all witnesses within a limit. Each step covers one uncovered witness by
 * the swap that leaves the least weight uncovered, and then the uncovered gain weight, which leads out of local optima.
 */
export class SwapSearch {
  /** A member goes by its position here, its seat. */
  members: number[] = [];
  private limit = 0;
  /** By seat: the witnesses that it covers, and the weight of those that nothing else does. */
  private covered: number[][] = [];
  private stakes: number[] = [];
  /** By target: how many points cover it, and the XOR of their seats, which names the one where there is only one. */
  private readonly counts: Int32Array;
  private readonly seats: Int32Array;
  private readonly uncovered: number[] = [];
  private readonly placeInUncovered: Int32Array;
  private lastSeat = NONE;
  private lastRemoved = NONE;
  private readonly finder: HeaviestCover;
  /** The result depends on no seed of the user's. */
  private readonly random = new Random(1, 'cover');

  constructor(
    private readonly problem: CoverProblem,
    private readonly witnesses: Witnesses,
  ) {
    this.counts = new Int32Array(problem.targetCount);
    this.seats = new Int32Array(problem.targetCount);
    this.placeInUncovered = new Int32Array(problem.targetCount);
    this.finder = new HeaviestCover(problem);
  }

  get coversAll(): boolean {
    return this.uncovered.length === 0;
  }

  /** Goes on from these members and with this limit. The weights stay. */
  restart(members: readonly number[], limit: number): void {
    const { problem, witnesses, counts } = this;
    this.limit = limit;
    this.members = [...members];
    this.covered = members.map(() => []);
    this.stakes = members.map(() => 0);
    this.lastSeat = NONE;
    this.uncovered.length = 0;
    for (const target of witnesses.targets) {
      this.seats[target] = 0;
      // What a pinned point covers is never at stake.
      counts[target] = problem.pinnedGap(target) <= limit ? 2 : 0;
      if (counts[target] === 0) this.uncover(target);
    }
    members.forEach((member, seat) => this.seat(seat, member));
  }

  /** Makes witnesses of targets that nothing covers. */
  admit(missed: readonly number[]): void {
    for (const target of missed) {
      this.witnesses.add(target);
      this.uncover(target);
    }
  }

  /** The members without the `count` that matter least. A restart must follow. */
  without(count: number): number[] {
    const { stakes } = this;
    const gone = new Set<number>();
    while (gone.size < count) {
      const seat = this.lightest();
      this.vacate(seat);
      stakes[seat] = Infinity;
      gone.add(seat);
    }
    return this.members.filter((_, seat) => !gone.has(seat));
  }

  step(): void {
    const { problem, finder, uncovered, counts, stakes, random } = this;
    const { weights } = this.witnesses;
    const aim = uncovered[random.below(uncovered.length)];
    const nearby = this.uncoveredNear(aim);
    nearby.forEach((target, i) => finder.setEntry(i, target, weights[target]));
    finder.aim(aim, this.limit, this.lastRemoved, random.bits());

    let [bestSeat, bestCandidate, bestGain] = [NONE, NONE, -Infinity];
    for (const seat of this.seatsToTry(aim)) {
      let entries = nearby.length;
      const own = this.covered[seat];
      for (let i = 0; i < own.length && entries < MOST_ENTRIES; i++) {
        if (counts[own[i]] === 1) finder.setEntry(entries++, own[i], weights[own[i]]);
      }
      problem.work += own.length >> 2;
      const candidate = finder.search(entries, clamp(bestGain + stakes[seat], -1, MOST_ENTRIES * MOST_WEIGHT));
      if (candidate !== NONE) [bestSeat, bestCandidate, bestGain] = [seat, candidate, finder.weight - stakes[seat]];
    }
    this.lastSeat = bestSeat;
    this.lastRemoved = bestSeat === NONE ? NONE : this.members[bestSeat];
    if (bestSeat !== NONE) {
      this.vacate(bestSeat);
      this.seat(bestSeat, bestCandidate);
    }
    for (const target of uncovered) if (weights[target] < MOST_WEIGHT) weights[target]++;
    problem.work += STEP_WORK + uncovered.length;
  }

  private uncoveredNear(aim: number): number[] {
    const { uncovered, problem } = this;
    if (uncovered.length <= CONSIDERED) return uncovered;
    const { data, dimension } = problem.targets;
    const at = aim * dimension;
    problem.work += 2 * uncovered.length;
    return leastOf(uncovered.length, CONSIDERED, (i) => {
      const other = uncovered[i] * dimension;
      return gapBetween(data, at, data, other, dimension) + gapBetween(data, other, data, at, dimension);
    }).map((i) => uncovered[i]);
  }

  /** The member that has just moved stays. */
  private seatsToTry(aim: number): number[] {
    const { members, problem, lastSeat } = this;
    if (members.length === 1) return [0];
    problem.work += members.length;
    const gapOf = (seat: number): number => (seat === lastSeat ? Infinity : problem.gap(members[seat], aim));
    const seats = leastOf(members.length, NEIGHBOURS, gapOf);
    const lightest = this.lightest();
    return seats.includes(lightest) ? seats : [...seats, lightest];
  }

  private lightest(): number {
    const { stakes, lastSeat } = this;
    let lightest = lastSeat === 0 && stakes.length > 1 ? 1 : 0;
    for (let seat = 1; seat < stakes.length; seat++) {
      if (stakes[seat] < stakes[lightest] && seat !== lastSeat) lightest = seat;
    }
    this.problem.work += stakes.length >> 3;
    return lightest;
  }

  private seat(seat: number, candidate: number): void {
    const { counts, seats, stakes, uncovered, placeInUncovered, witnesses } = this;
    const { data, dimension } = this.problem.candidates;
    this.members[seat] = candidate;
    this.covered[seat] = witnesses.coveredBy(data, candidate * dimension, this.limit);
    for (const target of this.covered[seat]) {
      if (counts[target] === 1) stakes[seats[target]] -= witnesses.weights[target];
      else if (counts[target] === 0) {
        stakes[seat] += witnesses.weights[target];
        const last = uncovered[uncovered.length - 1];
        uncovered[(placeInUncovered[last] = placeInUncovered[target])] = last;
        uncovered.pop();
      }
      counts[target]++;
      seats[target] ^= seat;
    }
    this.problem.work += this.covered[seat].length;
  }

  private vacate(seat: number): void {
    const { counts, seats, stakes } = this;
    for (const target of this.covered[seat]) {
      seats[target] ^= seat;
      if (--counts[target] === 1) stakes[seats[target]] += this.witnesses.weights[target];
      else if (counts[target] === 0) this.uncover(target);
    }
    stakes[seat] = 0;
  }

  private uncover(target: number): void {
    this.placeInUncovered[target] = this.uncovered.push(target) - 1;
  }
}

/** Of the indices below `count`, the few with the least finite values, in order. */
function leastOf(count: number, most: number, valueOf: (index: number) => number): number[] {
  const indices: number[] = [];
  const values: number[] = [];
  for (let i = 0, bar = Infinity; i < count; i++) {
    const value = valueOf(i);
    if (value >= bar) continue;
    let place = Math.min(indices.length, most - 1);
    for (; place > 0 && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      indices[place] = indices[place - 1];
    }
    values[place] = value;
    indices[place] = i;
    if (indices.length === most) bar = values[most - 1];
  }
  return indices;
}

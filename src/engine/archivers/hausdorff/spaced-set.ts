import type { Random } from '../../numbers/random.ts';
import type { Reason } from '../archiver.ts';
import type { MemberList } from '../member-list.ts';

export const WITHIN_DELTA: Reason = 'within Δ of {row}';
export const CLOSEST_PAIR: Reason = 'one of the closest pair, with {row}';

/** A newcomer has jumped if it improves on a member by more than Δ, in some objective of two or in all of more. */
export type Outcome = 'refused' | 'entered' | 'jumped';

export interface PruningRule {
  /** Each objective is multiplied by its weight before distances are taken. A change comes as a new list. */
  weights: readonly number[];
  keepExtremes: boolean;
  random: Random;
}

/**
 * Non-dominated members kept apart by Δ: the core of ArchiveUpdateTight2 and ArchiveUpdateHD.
 *
 * The papers accept p if no member ε-dominates it, or if none dominates it and none lies within Δ. A member that
 * dominates p or lies within Δ of it also ε-dominates it, so the second condition alone decides.
 */
export interface SpacedSet {
  readonly list: MemberList;
  /** Accepts or refuses the vector at `source[start]`, and logs the outcome. */
  offer(row: number, source: Float64Array, start: number, spacing: Float64Array, delta: Float64Array): Outcome;
  /** The members' extent in each objective, written into `sides`. */
  measure(sides: Float64Array): void;
  /** Removes one of the closest pair among three or more members. */
  prune(rule: PruningRule): void;
}

/**
 * How many candidates the costly methods take. Each limit is about a minute's work on an evenly filled front, the worst
 * shape measured. They count candidates, not seconds, so the same input is refused on every machine.
 */
import { InputError } from '../messages/errors.ts';
import { formatCount } from '../messages/text.ts';
import { pow } from '../numbers/math.ts';
import { countOf, type Points } from '../points/points.ts';

export interface Limit {
  most: number;
  /** "clustering takes at most 50,000 with 5 objectives" */
  statement: string;
  /** The ways out. */
  advice: string;
}

const OTHER_METHODS = 'use the distance or the crowding method';

const limit = (method: string, most: number, setting: string, advice = OTHER_METHODS): Limit => ({
  most,
  statement: `${method} takes at most ${formatCount(most)} with ${setting}`,
  advice,
});

export function clusteringLimit(objectives: number): Limit {
  const most = objectives <= 3 ? 100_000 : objectives <= 8 ? 50_000 : objectives <= 12 ? 20_000 : 10_000;
  return limit('clustering', most, `${objectives} objectives`);
}

/** Above eight objectives the k-d tree saves little, and the work is candidates × k. */
export function distanceLimit(objectives: number, k: number): Limit {
  const most = objectives <= 8 ? Infinity : Math.max(k, Math.floor(2e9 / k));
  const setting = `${objectives} objectives and ${formatCount(k)} to keep`;
  return limit('distance selection', most, setting, 'lower k, or use the crowding method');
}

/** From four objectives on. */
const MOST_REMOVAL = [200_000, 25_000, 4000, 1200, 450, 240, 140, 100, 80, 64, 54, 48, 42, 38, 34, 32, 30];

export const removalLimit = (objectives: number): Limit =>
  limit('hypervolume removal', MOST_REMOVAL[objectives - 4] ?? Infinity, `${objectives} objectives`);

/** Up to so many objectives, a candidate costs (k / scale)^growth milliseconds. */
const INCLUSION_COSTS = [
  { upTo: 5, scale: 2700, growth: 0.6 },
  { upTo: 6, scale: 270, growth: 1.2 },
  { upTo: 7, scale: 90, growth: 1.4 },
  { upTo: 8, scale: 85, growth: 2.1 },
  { upTo: 9, scale: 38, growth: 3.2 },
  { upTo: 10, scale: 28, growth: 3.5 },
  { upTo: 12, scale: 22, growth: 5 },
  { upTo: 15, scale: 17, growth: 6 },
];
const COSTLIEST_INCLUSION = { scale: 13, growth: 7 };

export function inclusionLimit(objectives: number, k: number): Limit {
  const { scale, growth } = INCLUSION_COSTS.find(({ upTo }) => objectives <= upTo) ?? COSTLIEST_INCLUSION;
  const affordable = Number((60_000 / pow(k / scale, growth)).toPrecision(2));
  return limit(
    'hypervolume selection',
    objectives <= 4 ? Infinity : Math.max(k, Math.floor(affordable)),
    `${objectives} objectives and k = ${formatCount(k)}`,
    `lower k, ${OTHER_METHODS}, or set anySize and wait`,
  );
}

export function checkCandidates(candidates: Points, { most, statement, advice }: Limit): void {
  const count = countOf(candidates);
  if (count > most) throw new InputError(`There are ${formatCount(count)} candidates, but ${statement}; ${advice}.`);
}

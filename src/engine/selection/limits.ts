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

/** Where the work is candidates × k, of which `affordable` take a minute. */
function productLimit(method: string, affordable: number, objectives: number, k: number, advice: string): Limit {
  const setting = `${objectives} objectives and ${formatCount(k)} to keep`;
  return limit(method, Math.max(k, Math.floor(affordable / k)), setting, advice);
}

/** Above eight objectives the k-d tree saves little. */
export const distanceLimit = (objectives: number, k: number): Limit =>
  productLimit(
    'distance selection',
    objectives <= 8 ? Infinity : 2e9,
    objectives,
    k,
    'lower k, or use the crowding method',
  );

export const coverLimit = (objectives: number, k: number): Limit =>
  productLimit('cover', objectives <= 8 ? Infinity : 1e9, objectives, k, `ask for fewer rows, or ${OTHER_METHODS}`);

export const optimalLimit = (k: number): Limit =>
  productLimit('hypervolume-optimal', 1e9, 2, k, 'lower k, or use the hypervolume method');

export function kneeLimit(objectives: number, k: number): Limit {
  const bounded = productLimit('knee', 1e10, objectives, k, 'lower k, or thin the set with another method first');
  const most = objectives <= 5 ? Infinity : objectives <= 8 ? 200_000 : 50_000;
  return most < bounded.most
    ? limit('knee', most, `${objectives} objectives`, 'thin the set with another method first')
    : bounded;
}

/** Each candidate holds 4 bytes a direction. */
const MOST_RAYS = 1.2e8;

export function estimateLimit(objectives: number, k: number, directions: number): Limit {
  const most = Math.min(MOST_RAYS / directions, 1e12 / (directions * objectives * k));
  const setting = `${objectives} objectives, ${formatCount(directions)} directions and k = ${formatCount(k)}`;
  return limit(
    'hypervolume-estimate',
    Math.max(k, Math.floor(most)),
    setting,
    `lower k or directions, or ${OTHER_METHODS}`,
  );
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
    'use hypervolume-estimate, lower k, or set anySize and wait',
  );
}

export function checkCandidates(candidates: Points, { most, statement, advice }: Limit): void {
  const count = countOf(candidates);
  if (count > most) throw new InputError(`There are ${formatCount(count)} candidates, but ${statement}; ${advice}.`);
}

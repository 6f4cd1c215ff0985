/** How complete a set is: the measured distance to it from the non-dominated solutions found, and Δ beside that. */
import { farthestOf } from '../indicators/distances.ts';
import { atMost } from '../messages/bounds.ts';
import { formatCount, formatNumber, plural } from '../messages/text.ts';
import { countOf, scaleToUnit, type Points } from '../points/points.ts';
import type { ArchiveStatus, Series } from '../run/recording.ts';
import type { Scale } from '../run/yardstick.ts';

/** Ranges within this factor of each other count as equal, since those of a true front come from a sample. */
const LIKE_RANGES = 1.05;
/** Up to this many objectives, a share of the range is also given in each one's units. */
const LISTED_OBJECTIVES = 4;

/** What a distance of 1 is in each objective. Without it, distances are in the objectives' own units. */
type Ranges = readonly number[] | undefined;

/** Those that the indicators are scaled by, unless they are equal and so one plain distance says it all. */
export function rangesOf({ normalized, ideal, nadir }: Scale): Ranges {
  const ranges = nadir.map((worst, m) => Math.abs(worst - ideal[m]) || 1);
  return normalized && Math.max(...ranges) > LIKE_RANGES * Math.min(...ranges) ? ranges : undefined;
}

/** The least distance, in the maximum norm, within which each of `found` has one of `members`. Neither is empty. */
export function gapOf(found: Points, members: Points, ranges: Ranges): number {
  const box = ranges && { lower: ranges.map(() => 0), upper: [...ranges] };
  const [from, to] = [found, members].map((points) => (box ? scaleToUnit(points, box) : points));
  return farthestOf(from, to, 'max');
}

const each = (values: string[], names: readonly string[]): string =>
  values.map((value, m) => `${names[m]} ${value}`).join(', ');

/** `gap` is from `gapOf`. */
export function describeGap(gap: number, found: Points, ranges: Ranges, names: readonly string[]): string {
  const count = countOf(found);
  const solutions = `${count === 1 ? 'The' : 'Each of the'} ${plural(count, 'non-dominated solution')} found`;
  if (gap === 0) return `${solutions} is a member.`;
  if (!Number.isFinite(gap)) return 'The objective values are too large to measure how complete it is.';
  if (!ranges) return `${solutions} has a member within ${atMost(gap)} in every objective.`;
  const own = ranges.map((range) => atMost(gap * range));
  const listed = ranges.length <= LISTED_OBJECTIVES ? ` (${each(own, names)})` : '';
  return `${solutions} has a member within ${atMost(100 * gap)}% of the range in every objective${listed}.`;
}

/** Δ counts as settled once it has changed by no more than this factor, with no reset, for long enough. */
const SETTLED_CHANGE = 1.1;
/** "Long enough" is this share of the generations so far, and at least `SETTLED_GENERATIONS`. */
const SETTLED_SHARE = 0.2;
const SETTLED_GENERATIONS = 10;

/** The generation since which Δ has been settled as of `generation`, if it has. */
function settledSince(statuses: Series<ArchiveStatus>, generation: number): number | undefined {
  const now = statuses.at(generation).estimates;
  if (!now) return undefined;
  const isLikeNow = ({ size, estimates }: ArchiveStatus): boolean =>
    size > 0 &&
    estimates?.resets === now.resets &&
    estimates.delta.every(
      (value, m) => now.delta[m] <= value * SETTLED_CHANGE && value <= now.delta[m] * SETTLED_CHANGE,
    );
  let since = generation;
  while (since > statuses.first && isLikeNow(statuses.at(since - 1))) since--;
  return generation - since >= Math.max(SETTLED_GENERATIONS, SETTLED_SHARE * generation) ? since : undefined;
}

/** What an archiver believes of its gap, in the same terms. It is right only in the limit, and often far off. */
export function describeDelta(statuses: Series<ArchiveStatus>, generation: number, ranges: Ranges): string | undefined {
  const { estimates, size } = statuses.at(generation);
  if (!estimates || size === 0) return undefined;
  const values = estimates.delta.map((value, m) => (ranges ? (100 * value) / ranges[m] : value));
  const [least, most] = [Math.min(...values), Math.max(...values)].map(
    (value) => formatNumber(value, 2) + (ranges ? '%' : ''),
  );
  const own = `Its own estimate Δ is ${least === most ? most : `${least} to ${most}`}`;
  if (statuses.first > 1) return `${own}.`;

  const since = settledSince(statuses, generation);
  if (since !== undefined) return `${own}, settled since generation ${formatCount(since)}.`;
  const lastReset = statuses.values.findIndex((status) => status.estimates?.resets === estimates.resets) + 1;
  const cause = estimates.resets > 0 ? `: it was last reset in generation ${formatCount(lastReset)}` : '';
  return `${own}, and has not settled${cause}.`;
}

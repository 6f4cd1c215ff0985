import { formatCount, formatNumber, listOf } from '../messages/text.ts';
import type { ArchiveStatus, Series } from '../run/recording.ts';

/** Δ counts as settled once it has grown by no more than this factor, with no reset, for long enough. */
const SETTLED_GROWTH = 1.1;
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
    estimates.delta.every((value, m) => now.delta[m] <= value * SETTLED_GROWTH);
  let since = generation;
  while (since > statuses.first && isLikeNow(statuses.at(since - 1))) since--;
  return generation - since >= Math.max(SETTLED_GENERATIONS, SETTLED_SHARE * generation) ? since : undefined;
}

/** What Δ says of how complete an archive is. It speaks of what the search has reached, and is no guarantee. */
export function describeCompleteness(
  statuses: Series<ArchiveStatus>,
  generation: number,
  objectiveNames: readonly string[],
): string | undefined {
  const { estimates, size } = statuses.at(generation);
  if (!estimates || size === 0) return undefined;
  const values = estimates.delta.map((value) => formatNumber(value, 2));
  const distance = values.every((value) => value === values[0])
    ? values[0]
    : listOf(
        values.map((value, m) => `${value} in ${objectiveNames[m]}`),
        'and',
      );
  if (statuses.first > 1)
    return `Δ ended at ${distance}. Without the history there is no telling whether it had settled.`;

  const since = settledSince(statuses, generation);
  if (since !== undefined) {
    return `Every part of the front found so far is within about ${distance} of a kept point; settled since generation ${formatCount(since)}.`;
  }
  const lastReset = statuses.values.findIndex((status) => status.estimates?.resets === estimates.resets) + 1;
  const cause = estimates.resets > 0 ? `; its last reset was in generation ${formatCount(lastReset)}` : '';
  return `Δ has not settled, so it cannot yet say how complete the archive is (now ${distance}${cause}).`;
}

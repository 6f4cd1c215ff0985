import { Tournament } from './tournament.ts';

/**
 * Takes `count` indices, each time the one of least cost. Taking one never lowers another's cost, so old costs are lower
 * bounds and only the least is worked out again. `initial` holds the exact costs at the start.
 */
export function takeLazily(
  initial: Float64Array,
  count: number,
  costOf: (index: number) => number,
  take: (index: number) => void,
): void {
  const least = new Tournament(initial);
  const exactAt = new Int32Array(initial.length);
  for (let taken = 0; taken < count;) {
    const index = least.winner;
    if (exactAt[index] === taken) {
      least.remove(index);
      take(index);
      taken++;
    } else {
      exactAt[index] = taken;
      least.update(index, costOf(index));
    }
  }
}

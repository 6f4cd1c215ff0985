/** Makes curves readable in a small chart. */
import type { Line } from '../../plots/lines.ts';
import type { Range } from '../state/view.ts';

/** More teeth than this merge into a block of colour. */
const MOST_TEETH = 110;

/** A saw-tooth too fine to see becomes a pale band over the line of the sizes after maintenance. */
export function withVisibleTeeth(line: Line): Line[] {
  const isAfter = (_: unknown, i: number): boolean => line.x[i] !== line.x[i + 1];
  const after = { ...line, x: line.x.filter(isAfter), y: line.y.filter(isAfter) };
  return line.x.length - after.x.length > MOST_TEETH ? [{ ...line, faint: true }, after] : [line];
}

const valuesOf = (lines: Pick<Line, 'y'>[]): number[] => lines.flatMap(({ y }) => y.filter((value) => value !== null));

/** Whether the values span so much that a linear axis would flatten most of them. */
export function wantsLog(lines: Pick<Line, 'y'>[]): boolean {
  const values = valuesOf(lines);
  return (
    values.every((value) => value > 0) && values.some((value) => value > 20 * values.reduce((a, b) => Math.min(a, b)))
  );
}

export const secondHalves = (lines: Line[]): Pick<Line, 'y'>[] => lines.map(({ y }) => ({ y: y.slice(y.length >> 1) }));

/** The range of the run's second half, with room on the side that the curves come from. */
export function lateRange(lines: Line[], better: 'lower' | 'higher' | undefined): Range | undefined {
  const values = valuesOf(secondHalves(lines)).sort((a, b) => a - b);
  const [low, high] = [values[0], values[values.length - 1]];
  // A hypervolume that is still 0 would get an axis from −1 to 1.
  if (valuesOf(lines).every((value) => value === 0)) return [0, 1];
  if (!(high > low)) return undefined;
  const [below, above] = (better === 'higher' ? [0.8, 0.1] : [0.1, 0.8]).map((share) => share * (high - low));
  return [Math.max(low - below, Math.min(0, low)), high + above];
}

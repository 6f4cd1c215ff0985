/** Which curves of the ticked runs to draw, and how to tell them apart. */
import type { RunSummary } from '../../workers/lab/files/file-protocol.ts';
import type { Dash } from '../plots/Mark.tsx';
import type { Line } from '../plots/lines.ts';
import type { Style } from '../plots/palette.ts';

export interface NamedRun {
  name: string;
  summary: Pick<RunSummary, 'quantities' | 'checkpoints' | 'sets'>;
}

const DASHES: Dash[] = ['solid', 'dash', 'dot'];

export const measures = ({ summary }: NamedRun, key: string): boolean =>
  summary.quantities.some((quantity) => quantity.key === key);

/** Those that most runs have come first. */
export function quantitiesOf(runs: NamedRun[]): RunSummary['quantities'] {
  const all = new Map(runs.flatMap(({ summary }) => summary.quantities).map((quantity) => [quantity.key, quantity]));
  const countOf = (key: string): number => runs.filter((run) => measures(run, key)).length;
  return [...all.values()].sort((a, b) => countOf(b.key) - countOf(a.key));
}

/**
 * A colour a run and a dash a set, or where the sets are too many for the dashes, a colour a curve and a dash a run.
 * `label` picks one set of each run. `styleAt` counts from 0.
 */
export function linesOf(
  runs: NamedRun[],
  key: string,
  label: string | undefined,
  styleAt: (index: number) => Style,
): Line[] {
  const curves = runs.flatMap(({ name, summary }, run) => {
    const isAmbiguous = runs.some((other, i) => i !== run && other.name === name);
    const title = isAmbiguous ? `${name} (${run + 1})` : name;
    return summary.sets
      .filter((set) => (label === undefined || set.label === label) && key in set.curves)
      .toSorted((a, b) => Number(a.set === 0) - Number(b.set === 0))
      .map((set, place) => ({
        run,
        place,
        name: `${title}: ${set.label}`,
        x: summary.checkpoints,
        y: set.curves[key],
      }));
  });
  const byRun = runs.length > 1 && curves.every(({ place }) => place < DASHES.length);
  return curves.map(({ run, place, ...curve }, i) => ({
    ...curve,
    ...styleAt(byRun ? run : i),
    dash: DASHES[byRun ? place : run % DASHES.length],
  }));
}

/** Which curves of the ticked runs to draw. */
import type { RunSummary } from '../../workers/lab/files/file-protocol.ts';
import type { Line } from '../plots/lines.ts';
import type { Palette } from '../plots/palette.ts';
import { lookOf, setsShown, titlesOf, type Look, type NamedRun, type Showing } from './looks.ts';

export const measures = ({ summary }: NamedRun, key: string): boolean =>
  summary.quantities.some((quantity) => quantity.key === key);

/** A run is stored before its curves are measured. */
export const awaits = (run: NamedRun, key: string): boolean =>
  measures(run, key) && run.summary.sets.every(({ curves }) => !curves[key]?.length);

/** Those that most runs have come first. */
export function quantitiesOf(runs: NamedRun[]): RunSummary['quantities'] {
  const all = new Map(runs.flatMap(({ summary }) => summary.quantities).map((quantity) => [quantity.key, quantity]));
  const countOf = (key: string): number => runs.filter((run) => measures(run, key)).length;
  return [...all.values()].sort((a, b) => countOf(b.key) - countOf(a.key));
}

export function linesOf(palette: Palette, runs: NamedRun[], key: string, showing: Showing): (Line & Look)[] {
  const titles = titlesOf(runs);
  return runs.flatMap((run, position) =>
    setsShown(run, showing).flatMap(({ set, label, curves }) => {
      const y = curves[key] ?? [];
      // A single value is the final one.
      const x = y.length === 1 ? run.summary.checkpoints.slice(-1) : run.summary.checkpoints.slice(0, y.length);
      const look = lookOf(palette, showing.colourBy, position, set);
      return y.some((value) => value !== null) ? { name: `${titles[position]}: ${label}`, x, y, ...look } : [];
    }),
  );
}

/** How the sets of several runs are told apart. */
import type { RunSummary } from '../../workers/lab/files/file-protocol.ts';
import { styleOfSet, type Palette, type Style } from '../plots/palette.ts';

export interface NamedRun {
  name: string;
  summary: Pick<RunSummary, 'quantities' | 'checkpoints' | 'sets'>;
}

/** What the user has chosen for all plots of the overlay. */
export interface Showing {
  /** The one set of each run to show. */
  label?: string;
  colourBy: 'set' | 'run';
}

export interface Look extends Style {
  /** Lengths of dashes and gaps in pixels; none for a solid line. */
  pattern: number[];
}

const PATTERNS = [[], [7, 3], [2, 2], [9, 3, 2, 3], [14, 4], [2, 6], [7, 2, 2, 2, 2, 2], [4, 4], [12, 3, 5, 3]];

/** Beyond this many, runs repeat their looks. */
export const DISTINCT_RUNS = 8;

/**
 * By set, a set has its colour and marker of the Lab, and the run gives the dashes. By run, the run gives the colour,
 * and the set keeps its marker and gives the dashes, the first archive's line being solid.
 */
export function lookOf(palette: Palette, colourBy: Showing['colourBy'], run: number, set: number): Look {
  const style = styleOfSet(palette, set);
  if (colourBy === 'set') return { ...style, pattern: PATTERNS[run % DISTINCT_RUNS] };
  return { ...style, colour: styleOfSet(palette, run + 1).colour, pattern: PATTERNS[set < 2 ? 1 - set : set] };
}

/** As Plotly takes it. */
export const dashOf = (pattern: number[]): string => pattern.map((length) => `${length}px`).join() || 'solid';

/** Runs of one name are numbered. */
export const titlesOf = (runs: readonly Pick<NamedRun, 'name'>[]): string[] =>
  runs.map(({ name }, run) =>
    runs.some((other, i) => i !== run && other.name === name) ? `${name} (${run + 1})` : name,
  );

export const setsShown = ({ summary }: NamedRun, { label }: Showing): RunSummary['sets'] =>
  summary.sets.filter((set) => label === undefined || set.label === label);

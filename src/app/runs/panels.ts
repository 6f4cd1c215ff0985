/** Which final sets go into which plot. */
import type { RunFronts } from '../../workers/lab/files/fronts.ts';
import { styleOfSet, type Palette, type Shape } from '../plots/palette.ts';
import { axesOf, type Axis, type Cloud } from './front-figures.ts';
import { lookOf, setsShown, type NamedRun, type Showing } from './looks.ts';

interface ReadRun extends NamedRun {
  id: string;
  /** Its position among the ticked runs. */
  position: number;
  fronts: RunFronts;
}

export interface Panel {
  key: string;
  title: string;
  clouds: (Cloud & { size?: number })[];
  axes: Axis[];
}

/** Runs can share axes if they are of one problem, or of files with the same columns. */
const spaceOf = ({ fronts }: ReadRun): string => JSON.stringify([fronts.problem, fronts.objectives, fronts.maximize]);

export const canShare = (runs: ReadRun[]): boolean => new Set(runs.map(spaceOf)).size < runs.length;

/** The population's marker is open wherever it can be. */
const OPEN: Partial<Record<Shape, Shape>> = { circle: 'circle-open', square: 'square-open', diamond: 'diamond-open' };

function cloudsOf(palette: Palette, run: ReadRun, showing: Showing, shared: boolean): Panel['clouds'] {
  return setsShown(run, showing).flatMap(({ set, label }) => {
    const { points = [], size } = run.fronts.sets.find((stored) => stored.set === set) ?? {};
    const look = shared ? lookOf(palette, showing.colourBy, run.position, set) : lookOf(palette, 'set', 0, set);
    // In a shared plot, whichever of the two does not give the colour gives the marker.
    const shape = shared && showing.colourBy === 'set' ? styleOfSet(palette, run.position + 1).shape : look.shape;
    const marker = set === 0 ? (OPEN[shape] ?? shape) : shape;
    return { name: shared ? `${run.name}: ${label}` : label, points, size, ...look, shape: marker };
  });
}

/** A panel for each run, or with `together` for each space. The panels of one space have the same axes. */
export function panelsOf(palette: Palette, runs: ReadRun[], showing: Showing, together: boolean): Panel[] {
  return [...new Set(runs.map(spaceOf))].flatMap((space) => {
    const alike = runs.filter((run) => spaceOf(run) === space);
    const { objectives, maximize, trueFront } = alike[0].fronts;
    const backdrop: Cloud[] = trueFront
      ? [{ name: 'True front', points: trueFront, colour: palette.front, shape: 'circle', pattern: [], backdrop: true }]
      : [];
    const panels = (together ? [alike] : alike.map((run) => [run])).map((group) => ({
      key: group.map(({ id }) => id).join(),
      title: group.map(({ name }) => name).join('; '),
      clouds: [...group.flatMap((run) => cloudsOf(palette, run, showing, group.length > 1)), ...backdrop],
    }));
    const titles = objectives.map((name, m) => (maximize[m] ? `${name} (max)` : name));
    const axes = axesOf(
      titles,
      panels.flatMap(({ clouds }) => clouds),
    );
    return panels.map((panel) => ({ ...panel, axes }));
  });
}

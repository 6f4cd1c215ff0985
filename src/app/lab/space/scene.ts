/** What one plot of the objective space shows. */
import type { Columns } from '../../../engine/run/subject.ts';
import type { Frame, Layer } from '../../../workers/lab/views/frame-protocol.ts';
import { wrapped, type Margin } from '../../plots/figure.ts';
import type { Palette } from '../../plots/palette.ts';
import type { Size } from '../../ui/useSize.ts';
import type { Projection, Range, View } from '../state/view.ts';

/** A counterexample's points, as far as they have arrived. */
export interface Marks {
  points: number[][];
  names: string[];
  /** The latest row of each distinct point so far. */
  seen: number[];
  /** At the step that shows the fault: the rows that the archive is compared with, and whether by dominance. */
  witnesses?: { name: string; rows: number[]; dominate: boolean };
}

export interface Contents
  extends Pick<Frame, 'front' | 'preference'>, Pick<View, 'camera' | 'mechanisms' | 'markLost'> {
  palette: Palette;
  projection: Projection;
  columns: Columns;
  /** The objectives shown. */
  axes: number[];
  layers: Layer[];
  selected?: { row: number; name?: string; values: number[] };
  marks?: Marks;
  /** The earlier reference point that the search followed at this generation. */
  followed?: number[];
  /** The key of the set that stands out while the others fade. */
  spotlit?: string;
  /** One of several plots side by side. */
  small: boolean;
  /** Whether the axes frame the region of interest by default, rather than the whole front. */
  closeUp: boolean;
  webGl: boolean;
}

/** Where the axes lie in a plot, and what each spans. */
export interface Framing {
  size: Size;
  /** Around a plane's axes. */
  margin: Margin;
  ranges: Range[];
}

export type Scene = Contents & Framing;

export const titleOf = ({ objectives, maximize }: Columns, m: number): string =>
  maximize[m] ? `${objectives[m]} (maximised)` : objectives[m];

/** Of an average character of an axis's title, in pixels. */
const TITLE_CHARACTER = 6.2;

/** The title of a plane's axis `a`, on two lines where one is longer than the plot. */
export function titleLines({ columns, axes, palette }: Contents, a: number, { width, height }: Size): string[] {
  // A title is centred on its axis, which the margins push off the plot's centre.
  const room = (a === 0 ? width - 70 : height - 36) / palette.textScale;
  return wrapped(titleOf(columns, axes[a]), Math.max(12, Math.floor(room / TITLE_CHARACTER)), 2);
}

/** What one plot of the objective space shows, and the parts of drawing it that all projections share. */
import type { Columns } from '../../../engine/run/subject.ts';
import type { Frame, Layer } from '../../../workers/lab/views/frame-protocol.ts';
import { asText } from '../../plots/figure.ts';
import type { Palette } from '../../plots/palette.ts';
import type { Size } from '../../ui/useSize.ts';
import type { Range, View } from '../state/view.ts';
import { styleOf } from '../styleOf.ts';

export interface Scene extends Pick<Frame, 'front' | 'preference'>, Pick<View, 'camera' | 'mechanisms'> {
  palette: Palette;
  size: Size;
  columns: Columns;
  /** The objectives shown, and the range of each. */
  axes: number[];
  ranges: Range[];
  layers: Layer[];
  selected?: { row: number; values: number[] };
  /** One of several plots side by side. */
  small: boolean;
  webGl: boolean;
}

/** Points to draw alike. */
export interface Cloud {
  name: string;
  /** Row-major, with every objective. */
  values: ArrayLike<number>;
  rows?: ArrayLike<number>;
  colour: string;
  shape: string;
  size: number;
  opacity?: number;
  role: 'front' | 'set' | 'subset' | 'mark';
}

export const FRONT_NAMES = { true: 'True front', 'best-known': 'Best known front' };
export const LOST_NAME = 'Dominated';

/** A set with more members than this reads as a surface, so it goes beneath the others. */
const DENSE = 400;

export const titleOf = ({ objectives, maximize }: Columns, m: number): string =>
  maximize[m] ? `${objectives[m]} (maximised)` : objectives[m];

export function coordinates({ values }: Pick<Cloud, 'values'>, dimension: number, m: number): Float64Array {
  return new Float64Array(values.length / dimension).map((_, i) => values[i * dimension + m]);
}

export function hoverOf({ columns, axes }: Scene, { name, rows }: Cloud): object {
  if (!rows) return { hoverinfo: 'skip' };
  const lines = axes.map((m, i) => `${asText(columns.objectives[m])} = %{${'xyz'[i]}:.5~g}`);
  return {
    customdata: Array.from(rows),
    hovertemplate: [`${asText(name)}, row %{customdata}`, ...lines].join('<br>') + '<extra></extra>',
  };
}

function partOf({ rows, values }: Layer, positions: Int32Array): Pick<Cloud, 'rows' | 'values'> {
  const dimension = values.length / rows.length;
  return {
    rows: positions.map((i) => rows[i]),
    values: Array.from(positions).flatMap((i) => Array.from(values.subarray(i * dimension, (i + 1) * dimension))),
  };
}

function cloudsOfLayer({ palette, small }: Scene, layer: Layer): Cloud[] {
  const { label, count, kind, infeasible } = layer;
  const size = (count > 5000 ? 3 : count > DENSE ? 4 : count > 60 ? 6.5 : 8.5) * (small ? 0.8 : 1);
  const role = kind === 'subset' ? 'subset' : 'set';
  const look = {
    name: label,
    ...styleOf(palette, layer),
    size: { population: Math.min(size, 6), archive: size, subset: count > 60 ? size : size + 2 }[kind],
    role,
  } as const;
  if (infeasible.length === 0) return [{ ...look, rows: layer.rows, values: layer.values }];
  const excluded = new Set(infeasible);
  const feasible = Int32Array.from(layer.rows.keys()).filter((i) => !excluded.has(i));
  return [
    { ...look, ...partOf(layer, infeasible), name: `${label} (infeasible)`, shape: 'x', opacity: 0.45 },
    { ...look, ...partOf(layer, feasible) },
  ];
}

/** From the bottom up. */
export function cloudsOf(scene: Scene): Cloud[] {
  const { palette, front, layers, selected } = scene;
  const depth = ({ kind, count }: Layer): number =>
    kind === 'subset' ? 3 : count > DENSE ? 0 : kind === 'population' ? 1 : 2;
  const ring = { shape: 'circle-open', role: 'mark' } as const;
  const clouds: (Cloud | undefined)[] = [
    front && {
      name: FRONT_NAMES[front.kind],
      values: front.values,
      colour: palette.front,
      shape: 'circle',
      size: 2.5,
      role: 'front',
    },
    ...layers.toSorted((a, b) => depth(a) - depth(b)).flatMap((layer) => cloudsOfLayer(scene, layer)),
    ...layers.map((layer) => ({
      ...ring,
      ...partOf(layer, layer.lost),
      name: LOST_NAME,
      colour: palette.lost,
      size: layer.count > DENSE ? 7 : 12,
    })),
    selected && { ...ring, name: `Row ${selected.row}`, values: selected.values, colour: palette.ink, size: 18 },
  ];
  return clouds.filter((cloud) => cloud !== undefined).filter(({ values }) => values.length > 0);
}

/** Lays a scatter plot out as a plane, a matrix or a cube: where its designs go, and the lines and words around them. */
import type { Dots, Panel } from '../../../workers/explore/pictures/picture-protocol.ts';
import type { Column } from '../../../workers/explore/protocol.ts';
import type { Axis } from '../../../workers/explore/scale.ts';
import type { Size } from '../../ui/useSize.ts';
import type { View } from '../state/view.ts';
import { CHARACTER, clipped, ticksOn } from './ticks.ts';

export type Spot = [x: number, y: number];

export interface Words {
  at: Spot;
  text: string;
  anchor: 'start' | 'middle' | 'end';
  title?: boolean;
  /** Said after a title, more quietly. */
  aside?: string;
  upright?: boolean;
}

export interface Scene extends Size, Dots {
  /** Paths. */
  grid: string;
  edges: string;
  words: Words[];
  /** In a flat plot, each panel has one step across and one up. */
  flat: boolean;
}

interface Setting extends Size {
  axes: Axis[];
  columns: readonly Column[];
  /** Of the type. */
  scale: number;
}

/** Between a frame and the outermost dots. */
export const INSET = 7;

export const spotOf = ({ origin, steps }: Panel, shares: readonly number[]): Spot =>
  steps.reduce<Spot>(([x, y], step) => [x + step.x * shares[step.axis], y + step.y * shares[step.axis]], origin);

const line = (from: Spot, to: Spot): string => `M${from.map((v) => v.toFixed(1))}L${to.map((v) => v.toFixed(1))}`;

/** `arrows` point to lower and to higher values. */
function titleOf(
  { columns, scale }: Setting,
  axis: Axis,
  room: number,
  arrows: string,
): Pick<Words, 'text' | 'aside' | 'title'> {
  const { name, better } = columns[axis.column];
  const characters = room / scale / CHARACTER;
  // Where the name needs the room, the arrow has to do.
  const word = characters > 1.1 * name.length + 10 ? ' better' : '';
  const aside = [axis.log && 'log', better && arrows[better === 'lower' ? 0 : 1] + word].filter(Boolean).join(', ');
  return { text: clipped(name, (CHARACTER * (characters - aside.length)) / 1.1), aside, title: true };
}

/** Every pair of the axes, as a lower triangle. With two axes that is one plot, which has its titles at its sides. */
function flatScene(setting: Setting): Scene {
  const { axes, columns, scale, width, height } = setting;
  const count = axes.length - 1;
  const single = count === 1;
  const gap = single ? 0 : 5;
  const [top, bottom] = [single ? 4 : 16 * scale, (single ? 36 : 20) * scale];
  const high = (height - top - bottom + gap) / count - gap;
  const ups = axes.slice(1).map((axis) => ticksOn(axis, columns[axis.column], (high - 2 * INSET) / scale, 34, true));
  const longest = Math.max(2, ...ups.flat().map(({ text }) => text.length));
  const [left, right] = [
    (CHARACTER * longest + (single ? 28 : 12)) * scale,
    single ? 14 : Math.min(width / 5, 140 * scale),
  ];
  const wide = (width - left - right + gap) / count - gap;
  const acrosses = axes.map((axis) => ticksOn(axis, columns[axis.column], (wide - 2 * INSET) / scale, 76));

  const scene: Scene = { width, height, axes, panels: [], grid: '', edges: '', words: [], flat: true };
  for (let row = 0; row < count; row++) {
    for (let column = 0; column <= row; column++) {
      const [x, y] = [left + column * (wide + gap), top + row * (high + gap) + high];
      const [across, up] = [wide - 2 * INSET, 2 * INSET - high];
      const steps = [
        { axis: column, x: across, y: 0 },
        { axis: row + 1, x: 0, y: up },
      ];
      scene.panels.push({ origin: [x + INSET, y - INSET], steps });
      scene.edges += line([x, y - high], [x, y]) + line([x, y], [x + wide, y]);
      for (const { share, text } of acrosses[column]) {
        const at = x + INSET + share * across;
        scene.grid += line([at, y], [at, y - high]);
        if (row === count - 1) scene.words.push({ at: [at, y + 10 * scale], text, anchor: 'middle' });
      }
      for (const { share, text } of ups[row]) {
        const at = y - INSET + share * up;
        scene.grid += line([x, at], [x + wide, at]);
        if (column === 0) scene.words.push({ at: [x - 5, at], text, anchor: 'end' });
      }
    }
  }
  const titles: Words[] = single
    ? [
        { at: [left + wide / 2, height - 10 * scale], anchor: 'middle', ...titleOf(setting, axes[0], wide, '←→') },
        {
          at: [11 * scale, top + high / 2],
          anchor: 'middle',
          upright: true,
          ...titleOf(setting, axes[1], high + 30, '←→'),
        },
      ]
    : // On the diagonal, a title names the column below it and the row to its left.
      axes.map((axis, a): Words => {
        const x = left + a * (wide + gap) + 3;
        const y =
          top +
          a * (high + gap) -
          gap -
          (a === 0 ? 3 : Math.min(high / 2, a === count ? high : 8)) * (a === 0 ? scale : 1);
        return { at: [x, y], anchor: 'start', ...titleOf(setting, axis, width - x - 8, '↓↑') };
      });
  return { ...scene, words: [...scene.words, ...titles] };
}

/** Seen without perspective, so that the worker places a design as it does in a plane. */
function cubeScene(setting: Setting, { yaw, pitch }: View['turn']): Scene {
  const { axes, columns, scale, width, height } = setting;
  const up = (height - 44 * scale) / (Math.cos(pitch) + Math.SQRT2 * Math.sin(pitch));
  const across = Math.min((width - 170 * scale) / Math.SQRT2, 1.7 * up);
  const steps = [
    { axis: 0, x: across * Math.cos(yaw), y: up * Math.sin(pitch) * Math.sin(yaw) },
    { axis: 1, x: across * Math.sin(yaw), y: -up * Math.sin(pitch) * Math.cos(yaw) },
    { axis: 2, x: 0, y: -up * Math.cos(pitch) },
  ];
  const centre: Spot = [width / 2 + 8, height / 2 - 12 * scale];
  const panel = { origin: spotOf({ origin: centre, steps }, [-0.5, -0.5, -0.5]), steps };
  const at = (shares: number[]): Spot => spotOf(panel, shares);
  // The floor and the two far walls have a grid.
  const far = [Number(Math.sin(yaw) < 0), Number(Math.cos(yaw) > 0), 0];
  const leftmost = [Number(steps[0].x < 0), Number(steps[1].x < 0), 0];
  const scene: Scene = { width, height, axes, panels: [panel], grid: '', edges: '', words: [], flat: false };
  axes.forEach((axis, a) => {
    const edge = a === 2 ? leftmost : far.with(1 - a, 1 - far[1 - a]);
    const length = Math.hypot(steps[a].x, steps[a].y) / scale;
    const side = a === 2 ? -1 : Math.sign(at(edge.with(a, 0.5))[0] - centre[0]);
    const words = (share: number, [out, down]: Spot): Pick<Words, 'at' | 'anchor'> => {
      const [x, y] = at(edge.with(a, share));
      return { at: [x + side * out * scale, y + (a === 2 ? 0 : down * scale)], anchor: side < 0 ? 'end' : 'start' };
    };
    const ticks = ticksOn(axis, columns[axis.column], length, a === 2 ? 36 : 64, a === 2);
    for (const { share, text } of [{ share: 0, text: '' }, ...ticks, { share: 1, text: '' }]) {
      const corner = far.with(a, share);
      for (const other of [0, 1, 2])
        if (other !== a) scene.grid += line(at(corner), at(corner.with(other, 1 - far[other])));
      if (text) scene.words.push({ ...words(share, [5, 8]), text });
    }
    scene.edges += line(at(edge.with(a, 0)), at(edge.with(a, 1)));
    const widest = CHARACTER * Math.max(...ticks.map(({ text }) => text.length));
    scene.words.push(
      a === 2
        ? { ...words(0.5, [widest + 18, 0]), anchor: 'middle', upright: true, ...titleOf(setting, axis, height, '←→') }
        : { ...words(0.5, [22, 27]), ...titleOf(setting, axis, width / 2.6, steps[a].x > 0 ? '←→' : '→←') },
    );
  });
  return scene;
}

/** The columns that a view's scatter plot shows. */
export const plottedBy = ({ mode, scatter, matrix }: Pick<View, 'mode' | 'scatter' | 'matrix'>): number[] =>
  mode === 'matrix' ? matrix : scatter.slice(0, mode === '3d' ? 3 : 2);

export const sceneOf = (setting: Setting, { mode, turn }: Pick<View, 'mode' | 'turn'>): Scene =>
  mode === '3d' && setting.axes.length === 3 ? cubeScene(setting, turn) : flatScene(setting);

/** The colours of designs, and what a legend says of them. */
import type { Colouring } from '../../../workers/explore/pictures/picture-protocol.ts';
import type { Column } from '../../../workers/explore/protocol.ts';
import type { Axis } from '../../../workers/explore/scale.ts';
import type { Palette } from '../../plots/palette.ts';
import { briefText } from '../designs/texts.ts';
import { labelText } from '../limits/limits.ts';

const STEPS = 24;

function rampOf(stops: readonly string[]): string[] {
  return Array.from({ length: STEPS }, (_, step) => {
    const place = (step / (STEPS - 1)) * (stops.length - 1);
    const from = Math.min(Math.floor(place), stops.length - 2);
    const channels = [1, 3, 5].map((at) => {
      const [a, b] = [stops[from], stops[from + 1]].map((stop) => Number.parseInt(stop.slice(at, at + 2), 16));
      return Math.round(a + (b - a) * (place - from));
    });
    return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  });
}

export function colouringOf({ series, ramp, population }: Palette, axis?: Axis): Colouring {
  const count = axis ? (axis.labels ?? Infinity) : 1;
  return { axis, colours: count <= series.length ? series.slice(0, count) : rampOf(ramp), neutral: population };
}

export interface ColourKey {
  title: string;
  /** Labels, each with its colour. */
  swatches: { name: string; colour: string }[];
  ramp?: { colours: string[]; ends: string[] };
}

export function colourKeyOf({ axis, colours, neutral }: Colouring, columns: readonly Column[]): ColourKey | undefined {
  if (!axis) return undefined;
  const { name, labels, gaps } = columns[axis.column];
  const title = axis.log ? `${name}, log scale` : name;
  if (labels?.length === colours.length && labels.length < STEPS) {
    return { title, swatches: labels.map((label, i) => ({ name: labelText(label), colour: colours[i] })) };
  }
  const ends = [axis.low, axis.high].map((end) => (labels ? labelText(labels[end]) : briefText(end)));
  return { title, swatches: gaps ? [{ name: 'No value', colour: neutral }] : [], ramp: { colours, ends } };
}

/** The labels along an axis of any kind. */
import type { Column } from '../../../workers/explore/protocol.ts';
import { placer, type Axis } from '../../../workers/explore/scale.ts';
import { ticksOf } from '../../plots/ticks.ts';
import { abridged } from '../../ui/abridged.ts';
import { briefText } from '../designs/texts.ts';
import { labelText } from '../limits/limits.ts';

export interface Tick {
  share: number;
  text: string;
}

/** Of an average character of small type, in pixels. */
export const CHARACTER = 6;

/** From here on, a number in full is wider than the gap between two parallel axes. */
const LEAST_LONG = 1e7;

export const clipped = (text: string, pixels: number): string =>
  abridged(text, Math.max(3, Math.floor(pixels / CHARACTER)));

function logValues({ low, high }: Axis, most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const decades = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const valuesOf = (digits: number[], stride = 1): number[] =>
    decades
      .filter((decade) => decade % stride === 0)
      .flatMap((decade) => digits.map((digit) => Number(`${digit}e${decade}`)))
      .filter((value) => value >= low && value <= high);
  const fine = [
    [1, 2, 5],
    [1, 3],
  ]
    .map((digits) => valuesOf(digits))
    .find(({ length }) => length <= most);
  return fine ?? valuesOf([1], Math.ceil((decades.length - 2) / most) || 1);
}

function numberTicks(axis: Axis, { whole }: Column, most: number): { value: number; text: string }[] {
  const { low, high, log } = axis;
  const plain = (values: number[]): { value: number; text: string }[] =>
    values.map((value) => ({ value, text: briefText(value).replace('.0e', 'e') }));
  if (!(high - low > 1e-11 * Math.abs(high)) || high - low === Infinity) return plain([...new Set([low, high])]);
  const powers = log ? logValues(axis, most) : [];
  if (powers.length >= 2) return plain(powers);
  // Round numbers may all fall outside a short axis.
  const tries = [most, most + 1, most + 3].map((count) =>
    ticksOf([low, high], count).filter(({ value }) => !whole || Number.isInteger(value)),
  );
  const round = tries.find(({ length }) => length >= 2) ?? plain([low, high]);
  const isLong = Math.max(-low, high) >= LEAST_LONG;
  return round.map(({ value, text }) => ({
    value,
    text: isLong && value !== 0 ? value.toExponential().replace('+', '').replace(/^-/, '−') : text,
  }));
}

/** For an axis of `length` pixels, with about `spacing` between numbers. Words up an `upright` one need only a line each. */
export function ticksOn(axis: Axis, column: Column, length: number, spacing: number, upright = false): Tick[] {
  const place = placer(axis);
  const { labels } = column;
  if (labels) {
    const stride = Math.ceil(labels.length / Math.max(1, Math.floor(length / (upright ? 12 : 44))));
    const room = upright ? 84 : (stride * length) / labels.length - 4;
    return Array.from({ length: Math.ceil(labels.length / stride) }, (_, i) => ({
      share: place(i * stride),
      text: clipped(labelText(labels[i * stride]), room),
    }));
  }
  const ticks = numberTicks(axis, column, Math.max(2, Math.floor(length / spacing))).map(({ value, text }) => ({
    share: place(value),
    text,
  }));
  const least = upright ? 11 : CHARACTER * (1 + Math.max(...ticks.map(({ text }) => text.length)));
  // Each must be clear of the last one that is kept.
  return [...(axis.gaps ? [{ share: 0, text: 'none' }] : []), ...ticks].reduce<Tick[]>(
    (kept, tick) => ((tick.share - (kept.at(-1)?.share ?? -Infinity)) * length >= least ? [...kept, tick] : kept),
    [],
  );
}
